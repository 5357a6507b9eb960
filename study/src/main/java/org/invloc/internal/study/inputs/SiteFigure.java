package org.invloc.internal.study.inputs;

import org.invloc.api.OptionType;

/** Where a number for each site comes from: it is one for all, or a column of the sites' files, or there is none. */
public sealed interface SiteFigure {
    /** Returns the type of an option that gives one. */
    static OptionType<SiteFigure> type() {
        return new OptionType<>(
                OptionType.Kind.NUMBER,
                "VALUE",
                "a number of zero or more, the name of a column of the sites, or none",
                SiteFigure::parse,
                figure -> !(figure instanceof Same same) || same.number() >= 0);
    }

    /** One number for all sites. */
    record Same(double number) implements SiteFigure {}

    /** A column, by its name. */
    record Named(String column) implements SiteFigure {}

    /** No site has one, whatever its columns hold. */
    record None() implements SiteFigure {}

    /** Returns it as a stored answer has it: a number or a text. */
    default Object recorded() {
        if (this instanceof Same same) {
            return same.number();
        }
        return this instanceof Named named ? named.column() : "none";
    }

    /** Text without letters, but for an exponent's, was meant as a number. */
    private static SiteFigure parse(String text) {
        String word = text.strip();
        if (word.matches("[\\P{L}]*([eE][-+]?\\d+)?") && !word.matches("[eE]\\d+")) {
            return new Same(OptionType.decimal(word));
        }
        return word.equals("none") ? new None() : new Named(word);
    }
}
