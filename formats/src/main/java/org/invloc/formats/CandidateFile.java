package org.invloc.formats;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Candidates;
import org.invloc.api.Groups;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.document.InputColumns;
import org.invloc.internal.formats.sites.JoinedColumns;
import org.jspecify.annotations.Nullable;

/** What the files of candidate sites and distances held. Immutable and thread-safe. */
public final class CandidateFile {
    private final Candidates candidates;
    private final Map<SiteColumn, Values> numbers = new EnumMap<>(SiteColumn.class);
    private final @Nullable Groups groups;
    private final InputColumns otherColumns;
    private final List<Warning> warnings;

    CandidateFile(Candidates candidates, JoinedColumns columns, List<Warning> warnings) {
        for (SiteColumn column : SiteColumn.values()) {
            columns.numbers(column.role()).ifPresent(found -> numbers.put(column, found));
        }
        groups = columns.groups().orElse(null);
        otherColumns = columns.others();
        this.candidates = candidates;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the candidates. None is fixed. As many are to be chosen as exist, or as the clients' graph says, or one. */
    public Candidates candidates() {
        return candidates;
    }

    /** Returns a number for each candidate, if the reader was asked for the column and the files have it. */
    public Optional<Values> column(SiteColumn column) {
        return Optional.ofNullable(numbers.get(column));
    }

    /** Returns the groups of the candidates, if {@link CandidateReader.Builder#groupBy} named their column. */
    public Optional<Groups> groups() {
        return Optional.ofNullable(groups);
    }

    /** Returns the other columns of the sites' files, if {@link ClientReader.Builder#otherColumns} had them read. */
    public InputColumns otherColumns() {
        return otherColumns;
    }

    /** Returns what was assumed or left unused in reading them, and how many pairs are unreachable. */
    public List<Warning> warnings() {
        return warnings;
    }
}
