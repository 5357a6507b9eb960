package org.invloc.api;

/**
 * Something about an answer or its input that the user should know.
 *
 * @param code a stable name for programs, such as {@code all-weights-zero}; later releases may add more
 * @param message what it means and what to do about it, with any {@linkplain SettingNames settings} that would help
 */
public record Warning(String code, String message) {
    /** The code of an optimum under which every site ties. */
    public static final String ALL_WEIGHTS_ZERO = "all-weights-zero";

    /** The code of moves after which another site still beats the target. */
    public static final String TARGET_BEATEN = "target-beaten";
}
