package org.invloc.tck;

import org.invloc.api.spi.Provider;

/** Gives the providers of these tests a name. */
interface Named extends Provider {
    @Override
    default String id() {
        return "sample";
    }

    @Override
    default String description() {
        return "A provider for the kit's own tests";
    }
}
