package org.invloc.internal.document.stored;

import java.util.AbstractList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.invloc.api.Warning;

/**
 * Named values in their order, as in an object of JSON. A value is a string, a number, a boolean, {@code Values}, a
 * list of values, {@code Members}, or an {@code Optional} of one. What is empty or not finite does not exist.
 */
public final class Members {
    private final Map<String, Object> values = new LinkedHashMap<>();

    /** Returns a list whose elements are made as they are read, so that a million take no room. */
    public static List<Object> each(int size, IntFunction<Object> element) {
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return element.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** Returns the code and the message of each warning. */
    public static List<Members> ofWarnings(List<Warning> warnings, UnaryOperator<String> wording) {
        return warnings.stream()
                .map(warning ->
                        new Members().put("code", warning.code()).put("message", wording.apply(warning.message())))
                .toList();
    }

    public Members put(String key, Object value) {
        values.put(key, value);
        return this;
    }

    public Members putIf(boolean wanted, String key, Object value) {
        return wanted ? put(key, value) : this;
    }

    public Members putIfPresent(String key, Optional<?> value) {
        return putIf(value.isPresent(), key, value);
    }

    public Members putIfPresent(String key, OptionalDouble value) {
        return value.isPresent() ? put(key, value.getAsDouble()) : this;
    }

    public Members putAll(Map<String, ?> others) {
        values.putAll(others);
        return this;
    }

    public Members putAll(Members others) {
        return putAll(others.values);
    }

    public Map<String, Object> asMap() {
        return Collections.unmodifiableMap(values);
    }
}
