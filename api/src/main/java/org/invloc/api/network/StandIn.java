package org.invloc.api.network;

import java.util.List;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Provider;

/** A provider that takes the place of the chosen one, and goes by its id and parameters. */
interface StandIn extends Provider {
    Provider chosen();

    @Override
    default String id() {
        return chosen().id();
    }

    @Override
    default String description() {
        return chosen().description();
    }

    @Override
    default List<Parameter> parameters() {
        return chosen().parameters();
    }
}
