package org.invloc.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values that some options were given. Each is checked as it is added, and one that does not fit is an {@link
 * InvalidInputException}. Immutable and thread-safe.
 */
public final class Options {
    /** No option has a value. */
    public static final Options NONE = new Options(Stream.empty());

    private final List<OptionValue<?>> values;

    private Options(Stream<OptionValue<?>> values) {
        this.values = values.toList();
    }

    /** Returns these with a value in place of the option's own, or after them if it is repeatable. */
    public <T> Options with(Option<T> option, T value) {
        String text = value instanceof Double number ? Numbers.brief(number) : String.valueOf(value);
        return (option.isRepeatable() ? this : without(option)).plus(new OptionValue<>(option, value, text, null));
    }

    /** Returns these with a value as a user wrote it. A second value is refused, unless the option is repeatable. */
    public Options withText(Option<?> option, String text) {
        OptionValue<?> added = parse(option, text, null);
        if (values.stream().anyMatch(earlier -> earlier.isOwn() && clash(earlier, added))) {
            String name = option.type().kind() == OptionType.Kind.PAIR
                    ? "`" + option.key() + " " + keyOf(added) + "`"
                    : option.toString();
            throw new InvalidInputException("The option " + name + " is given twice. Remove one.");
        }
        return plus(added);
    }

    /** Returns these with a value from a configuration that serves many questions. Messages name its place there. */
    public Options withShared(Option<?> option, String text, String place) {
        return plus(parse(option, text, place));
    }

    /** Returns these without any value of the option. */
    public Options without(Option<?> option) {
        return only(other -> !other.equals(option));
    }

    /** Returns the values of some of the options. */
    public Options only(Predicate<Option<?>> kept) {
        return new Options(values.stream().filter(value -> kept.test(value.option())));
    }

    /** Returns these values, after those of the others that they do not {@linkplain #settle settle}. */
    public Options over(Options others) {
        return new Options(Stream.concat(others.only(option -> !settle(option)).values.stream(), values.stream()));
    }

    /** Tells whether these settle what an option would: they have an alternative, or the one value that it takes. */
    public boolean settle(Option<?> option) {
        return values.stream().anyMatch(value -> value.option().replaces(option));
    }

    /** Returns the options that have a value. */
    public List<Option<?>> given() {
        return values.stream().<Option<?>>map(OptionValue::option).distinct().toList();
    }

    /** Tells whether the option has a value, its default aside. */
    public boolean has(Option<?> option) {
        return !valuesOf(option).isEmpty();
    }

    /** Tells whether the option has a value that is not from a configuration. */
    public boolean hasOwn(Option<?> option) {
        return valuesOf(option).stream().anyMatch(OptionValue::isOwn);
    }

    /**
     * Returns the option's value, or else its default.
     *
     * @throws java.util.NoSuchElementException if it has neither
     */
    public <T> T get(Option<T> option) {
        return find(option).or(option::defaultValue).orElseThrow();
    }

    /** Returns the option's value, if it was given one. */
    public <T> Optional<T> find(Option<T> option) {
        return valueOf(option).map(OptionValue::value);
    }

    /** Returns all values of a repeatable option, in order. */
    public <T> List<T> all(Option<T> option) {
        return valuesOf(option).stream().map(OptionValue::value).toList();
    }

    /** Returns the last value of each key. */
    public Map<String, String> pairs(Option<Map.Entry<String, String>> option) {
        Map<String, String> pairs = new LinkedHashMap<>();
        all(option).forEach(pair -> pairs.put(pair.getKey(), pair.getValue()));
        return pairs;
    }

    /** Returns the option's value with its origin, if it was given one. */
    public <T> Optional<OptionValue<T>> valueOf(Option<T> option) {
        return valuesOf(option).stream().reduce((earlier, later) -> later);
    }

    /** Returns all values of a repeatable option, with their origins. */
    @SuppressWarnings("unchecked") // A value has the type of its option.
    public <T> List<OptionValue<T>> valuesOf(Option<T> option) {
        return values.stream()
                .filter(value -> value.option().equals(option))
                .map(value -> (OptionValue<T>) value)
                .toList();
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return values.stream()
                .map(value -> value.option().key() + "=" + value.text())
                .toList()
                .toString();
    }

    private Options plus(OptionValue<?> value) {
        return new Options(Stream.concat(values.stream(), Stream.of(value)));
    }

    private static OptionValue<?> parse(Option<?> option, String text, @Nullable String sharedAt) {
        return option.longForm().isPresent()
                ? OptionValue.parse(option.longForm().get(), option.key() + "=" + text, sharedAt)
                : OptionValue.parse(option, text, sharedAt);
    }

    private static boolean clash(OptionValue<?> one, OptionValue<?> other) {
        Option<?> option = one.option();
        return option.equals(other.option())
                && (option.type().kind() == OptionType.Kind.PAIR
                        ? keyOf(one).equals(keyOf(other))
                        : !option.isRepeatable());
    }

    private static Object keyOf(OptionValue<?> pair) {
        return ((Map.Entry<?, ?>) pair.value()).getKey();
    }
}
