package org.invloc.internal.report.content;

import java.util.List;
import java.util.stream.Stream;
import org.invloc.api.Detail;

/** Picks one kind from an answer's details. */
public final class Details {
    private Details() {}

    public static <D extends Detail> Stream<D> of(Class<D> kind, List<Detail> details) {
        return details.stream().filter(kind::isInstance).map(kind::cast);
    }
}
