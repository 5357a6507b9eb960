package org.invloc.formats;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.internal.formats.io.Sightings;

/**
 * What a reader saw of a file, as far as it got. It lets a user check the reading, or settle what was refused as
 * ambiguous. Immutable and thread-safe.
 *
 * @param sheets the sheets or layers to choose among
 * @param sheet the one that was read
 * @param headings one for each column, which is empty if the column has none. A format of fixed columns has none at all
 * @param firstRows a few rows, with a cell for each heading
 * @param roles for each role of {@link ClientReader.Builder#column} that was settled, its column from zero
 */
public record FileOutline(
        List<String> sheets,
        Optional<String> sheet,
        List<String> headings,
        List<List<String>> firstRows,
        Map<String, Integer> roles) {
    /** The outline of a file that could not be opened. */
    public static final FileOutline NONE = new FileOutline(List.of(), Optional.empty(), List.of(), List.of(), Map.of());

    /** Copies the lists and the map. */
    public FileOutline {
        sheets = List.copyOf(sheets);
        headings = List.copyOf(headings);
        firstRows = firstRows.stream().map(List::copyOf).toList();
        roles = Map.copyOf(roles);
    }

    static FileOutline of(Sightings seen) {
        return new FileOutline(seen.sheets(), seen.sheet(), seen.headings(), seen.firstRows(), seen.roles());
    }
}
