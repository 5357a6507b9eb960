package org.invloc.internal.formats.matrix;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.jspecify.annotations.Nullable;

/**
 * What a matrix is read for, and what the user said about it.
 *
 * @param siteIds the candidates, or null if they are to be the matrix's own
 * @param key which table of a JSON answer or which sheet to read, or null
 */
public record MatrixRequest(
        Clients clients,
        @Nullable List<String> siteIds,
        Map<MatrixRole, String> columns,
        @Nullable String key) {
    List<String> clientIds() {
        return IntStream.range(0, clients.size()).mapToObj(clients::id).toList();
    }
}
