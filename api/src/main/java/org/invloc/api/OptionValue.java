package org.invloc.api;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One value of an option, and where it came from.
 *
 * @param option the option that has it
 * @param value what the text means
 * @param text as it was written
 * @param sharedAt its place in a configuration that serves many questions, or null if it was given for this one
 */
public record OptionValue<T>(
        Option<T> option, T value, String text, @Nullable String sharedAt) {
    /**
     * Checks the value.
     *
     * @throws InvalidInputException if it is out of the option's range
     */
    public OptionValue {
        if (!option.type().range().test(value)) {
            throw unfit(place(option, sharedAt), text, option.type().remedy());
        }
    }

    static <T> OptionValue<T> parse(Option<T> option, String text, @Nullable String sharedAt) {
        OptionType<T> type = option.type();
        T value;
        try {
            value = type.parser().apply(text);
        } catch (InvalidInputException e) {
            throw placed(e, option, sharedAt);
        } catch (IllegalArgumentException | ArithmeticException e) {
            boolean hasComma = type.kind() == OptionType.Kind.NUMBER && text.contains(",");
            String hint = hasComma ? ". Write it without commas, and with a point as the decimal mark" : "";
            throw unfit(place(option, sharedAt), text, type.remedy() + hint);
        }
        return new OptionValue<>(option, value, text, sharedAt);
    }

    /** Tells whether it was given for this very question, and not in a configuration. */
    public boolean isOwn() {
        return sharedAt == null;
    }

    /** Returns the refusal of this value, with what to give instead. */
    public InvalidInputException unfit(String remedy) {
        return unfit(place(option, sharedAt), text, remedy);
    }

    /** Does work that rests on this value, and starts any refusal with where the value was given. */
    public <R> R blamedFor(Supplier<R> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw placed(e, option, sharedAt);
        }
    }

    private static InvalidInputException placed(InvalidInputException e, Option<?> option, @Nullable String sharedAt) {
        String complaint = String.valueOf(e.getMessage());
        boolean named = sharedAt == null && SettingNames.in(complaint).contains(option.key());
        return named ? e : new InvalidInputException(place(option, sharedAt) + ": " + complaint, e);
    }

    private static InvalidInputException unfit(String place, String text, String remedy) {
        return new InvalidInputException(place + ": \"" + text + "\" does not fit. Give " + remedy + ".");
    }

    private static String place(Option<?> option, @Nullable String sharedAt) {
        return sharedAt == null ? option.toString() : sharedAt;
    }
}
