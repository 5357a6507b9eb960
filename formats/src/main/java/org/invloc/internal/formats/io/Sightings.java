package org.invloc.internal.formats.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What has been seen of a file so far. It outlasts a refusal, so that the user can be offered the choices. */
public final class Sightings {
    private List<String> sheets = List.of();
    private Optional<String> sheet = Optional.empty();
    private List<String> headings = List.of();
    private Supplier<List<List<String>>> firstRows = List::of;
    private Map<String, Integer> roles = Map.of();

    public List<String> sheets() {
        return sheets;
    }

    public Optional<String> sheet() {
        return sheet;
    }

    public List<String> headings() {
        return headings;
    }

    public List<List<String>> firstRows() {
        return firstRows.get();
    }

    public Map<String, Integer> roles() {
        return roles;
    }

    public void sawSheets(List<String> names) {
        sheets = names;
    }

    public void readSheet(int index) {
        sheet = sheets.stream().skip(index).findFirst();
    }

    /** The rows are spelled only if someone asks. */
    public void sawColumns(List<String> names, Supplier<List<List<String>>> rows) {
        headings = names;
        firstRows = rows;
    }

    public void settledRoles(Map<String, Integer> columns) {
        roles = columns;
    }
}
