package org.invloc.internal.study.inputs;

import java.util.Locale;
import org.invloc.api.OptionType;

/** The numbers that an inverse question changes. */
public enum Varied {
    WEIGHTS,
    OPENING_COSTS;

    static final OptionType<Varied> TYPE = OptionType.of(
            OptionType.Kind.TEXT,
            "WHAT",
            "weights or opening-costs",
            text -> valueOf(text.strip().toUpperCase(Locale.ROOT).replace('-', '_')));

    /** Returns it as the option is written. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
