package org.invloc.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table of options. The command line, its help, configuration files, {@code configure} and the settings
 * that a result records all come from such rows. Only Invloc makes rows: a provider declares {@code Parameter}s.
 * Immutable; a row equals only itself.
 */
public final class Option<T> {
    /** The sections of the help, in order. A question mostly takes whole sections. */
    public enum Section {
        /** The site that is to be optimal. */
        TARGET("The target"),
        /** What only some questions ask. */
        QUESTION("The question"),
        /** What a set of sites is chosen from. */
        CANDIDATES("Candidate sites"),
        /** How a site is scored, and the best one found. */
        PROBLEM("The problem"),
        /** The prices and bounds of weights. */
        CHANGES("The allowed changes"),
        /** The prices and bounds of moves. */
        MOVES("The allowed moves"),
        /** How the cheapest weights are found. */
        METHOD("The method"),
        /** The files that are read. */
        READING("Reading"),
        /** The files that are written. */
        WRITING("Writing"),
        /** Where the server listens. */
        SERVING("The server"),
        /** Where options and providers come from. */
        SETUP("Setup");

        private final String heading;

        Section(String heading) {
            this.heading = heading;
        }

        /** Returns its heading in the help. */
        public String heading() {
            return heading;
        }
    }

    private final String key;
    private final Section section;
    private final OptionType<T> type;
    private final String help;
    private final @Nullable String fallback;
    private final @Nullable T defaultValue;
    private final @Nullable String matter;
    private final @Nullable String recordedAs;
    private final @Nullable Option<Map.Entry<String, String>> longForm;
    private final boolean repeatable;

    private Option(Builder<T> row) {
        key = row.key;
        section = row.section;
        type = row.type;
        help = row.help;
        fallback = row.fallback;
        defaultValue = fallback == null ? null : type.parser().apply(fallback);
        matter = row.matter;
        recordedAs = row.recordedAs;
        longForm = row.longForm;
        repeatable = row.repeatable || type.kind() == OptionType.Kind.PAIR;
    }

    /** Starts a row. The key is the long option without its dashes, and the help is one or two sentences. */
    public static <T> Builder<T> of(String key, Section section, OptionType<T> type, String help) {
        return new Builder<>(key, section, type, help);
    }

    /** Returns its name, such as {@code keep-total}. */
    public String key() {
        return key;
    }

    /** Returns its section of the help. */
    public Section section() {
        return section;
    }

    /** Tells whether it lies in one of these sections. */
    public boolean isIn(Section... sections) {
        return List.of(sections).contains(section);
    }

    /** Returns the values that it takes. */
    public OptionType<T> type() {
        return type;
    }

    /** Returns what it means, without its default. */
    public String help() {
        return help;
    }

    /** Returns its default, as text. */
    public Optional<String> fallback() {
        return Optional.ofNullable(fallback);
    }

    /** Returns the key under which a result records it. */
    public Optional<String> recordedAs() {
        return Optional.ofNullable(recordedAs);
    }

    /** Returns what it settles. Options that settle one matter are alternatives. */
    public Optional<String> matter() {
        return Optional.ofNullable(matter);
    }

    /** Tells whether it may have several values. */
    public boolean isRepeatable() {
        return repeatable;
    }

    /** Tells whether its value names a file. */
    public boolean namesFile() {
        return type.kind() == OptionType.Kind.FILE;
    }

    /** Tells whether a value of this option replaces those that the other has in a configuration. */
    boolean replaces(Option<?> other) {
        return matter != null ? matter.equals(other.matter) : equals(other) && !repeatable;
    }

    Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    Optional<Option<Map.Entry<String, String>>> longForm() {
        return Optional.ofNullable(longForm);
    }

    /** Returns its key as messages {@linkplain SettingNames name a setting}. */
    @Override
    public String toString() {
        return "`" + key + "`";
    }

    /** Collects what only some rows have. */
    public static final class Builder<T> {
        private final String key;
        private final Section section;
        private final OptionType<T> type;
        private final String help;
        private @Nullable String fallback;
        private @Nullable String matter;
        private @Nullable String recordedAs;
        private @Nullable Option<Map.Entry<String, String>> longForm;
        private boolean repeatable;

        private Builder(String key, Section section, OptionType<T> type, String help) {
            this.key = key;
            this.section = section;
            this.type = type;
            this.help = help;
            fallback = type.kind() == OptionType.Kind.SWITCH ? "false" : null;
        }

        /** Sets the default, as a user would write it. */
        public Builder<T> byDefault(String text) {
            fallback = text;
            return this;
        }

        /** Names what it settles. Options that settle one matter are alternatives. */
        public Builder<T> settles(String matter) {
            this.matter = matter;
            return this;
        }

        /** Has results record it under this key, and {@code verify} compare it. */
        public Builder<T> recordedAs(String key) {
            recordedAs = key;
            return this;
        }

        /** Makes {@code KEY VALUE} short for the pair {@code KEY=VALUE} of another option. */
        public Builder<T> shortFor(Option<Map.Entry<String, String>> pairs) {
            longForm = pairs;
            return this;
        }

        /** Lets it have several values, as an option of pairs always may. */
        public Builder<T> repeatable() {
            repeatable = true;
            return this;
        }

        /** Makes the row, and adds it to its table. */
        public Option<T> addTo(List<Option<?>> table) {
            Option<T> option = new Option<>(this);
            table.add(option);
            return option;
        }
    }
}
