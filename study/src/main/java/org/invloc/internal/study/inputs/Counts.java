package org.invloc.internal.study.inputs;

import org.invloc.api.OptionType;

/** The size of a set, or a range of sizes such as {@code 3-8}. */
public record Counts(int fewest, int most) {
    static final OptionType<Counts> TYPE = new OptionType<>(
            OptionType.Kind.NUMBER,
            "P",
            "the number of sites, such as 3, or a range, such as 3-8",
            Counts::parse,
            counts -> counts.fewest >= 1 && counts.fewest <= counts.most);

    private static Counts parse(String text) {
        String[] ends = text.split("[-–]", 2);
        return new Counts(Integer.parseInt(ends[0].strip()), Integer.parseInt(ends[ends.length - 1].strip()));
    }

    public boolean isRange() {
        return fewest < most;
    }

    @Override
    public String toString() {
        return isRange() ? fewest + "-" + most : Integer.toString(most);
    }
}
