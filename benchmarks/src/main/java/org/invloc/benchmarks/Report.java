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
final class Report {
    private static final MathContext DIGITS = new MathContext(3);

    private final Map<String, List<String>> tables = new LinkedHashMap<>();
    private final Consumer<String> progress;

    Report(Consumer<String> progress) {
        this.progress = progress;
    }

    /** Adds a target that Invloc take at most so many times as long as the yardstick. */
    void atMost(double times, String measure, double seconds, double yardstick) {
        double ratio = seconds / yardstick;
        target(measure, seconds, time(yardstick), number(ratio) + "×", "≤ " + number(times) + "×", ratio <= times);
    }

    /** Adds a target that Invloc be so many times faster than a yardstick, which may have been cut off. */
    void faster(double times, String measure, double seconds, double yardstick, boolean cutOff) {
        double ratio = yardstick / seconds;
        String over = cutOff ? "over " : "";
        String reached = over + number(ratio) + "× faster";
        target(measure, seconds, over + time(yardstick), reached, "≥ " + number(times) + "×", ratio >= times);
    }

    private void target(String measure, double seconds, String yardstick, String reached, String target, boolean met) {
        add(
                List.of("Measure", "Invloc", "Yardstick", "Reached", "Target", "Met"),
                List.of(measure, time(seconds), yardstick, reached, target, met ? "yes" : "**no**"));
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
