package org.invloc.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Collects figures, and writes them as Markdown tables. */
final class ResultTables {
    private static final MathContext DIGITS = new MathContext(3);
    private static final List<String> RATIOS = List.of("Measure", "Invloc", "Yardstick", "Ratio");

    private final Map<String, List<String>> tables = new LinkedHashMap<>();
    private final Consumer<String> progress;

    ResultTables(Consumer<String> progress) {
        this.progress = progress;
    }

    /** Adds how many times as long as the yardstick Invloc took. */
    void against(String measure, double seconds, double yardstick) {
        ratio(measure, seconds, time(yardstick), number(seconds / yardstick) + "×");
    }

    /** Adds how many times faster Invloc was than a yardstick, which may have been cut off. */
    void faster(String measure, double seconds, double yardstick, boolean cutOff) {
        String over = cutOff ? "over " : "";
        ratio(measure, seconds, over + time(yardstick), over + number(yardstick / seconds) + "× faster");
    }

    /** Adds a run that had no proof at its limit. */
    void unproved(String measure, double limit) {
        add(RATIOS, List.of(measure, "unproved at " + time(limit), "", ""));
    }

    private void ratio(String measure, double seconds, String yardstick, String ratio) {
        add(RATIOS, List.of(measure, time(seconds), yardstick, ratio));
    }

    /** Adds a row to the table with this heading. */
    void add(List<String> heading, List<String> cells) {
        String top = line(heading) + "|---".repeat(heading.size()) + "|\n";
        tables.computeIfAbsent(top, key -> new ArrayList<>()).add(line(cells));
        progress.accept(line(cells).strip());
    }

    String markdown() {
        return tables.entrySet().stream()
                .map(table -> table.getKey() + String.join("", table.getValue()))
                .collect(Collectors.joining("\n"));
    }

    private static String line(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    static String time(double seconds) {
        return seconds >= 1 ? number(seconds) + " s" : number(seconds * 1e3) + " ms";
    }

    static String clients(int size) {
        return String.format(Locale.ROOT, "%,d clients", size);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }
}
