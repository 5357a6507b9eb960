package org.invloc.api.spi;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A setting that a provider reads. Keys are shared by all providers, so prefix one that is yours alone with your id. */
public final class Parameter {
    private final String key;
    private final String description;
    private final @Nullable String fallback;

    private Parameter(String key, String description, @Nullable String fallback) {
        this.key = key;
        this.description = description;
        this.fallback = fallback;
    }

    /** Declares a setting that the user must give. The description is a phrase in lower case. */
    public static Parameter required(String key, String description) {
        return new Parameter(key, description, null);
    }

    /** Declares a setting with a default. The description is a phrase in lower case. */
    public static Parameter optional(String key, String description, String fallback) {
        return new Parameter(key, description, fallback);
    }

    /** Returns the key under which users set it. */
    public String key() {
        return key;
    }

    /** Returns what it sets. */
    public String description() {
        return description;
    }

    /** Returns the default, unless the setting is required. */
    public Optional<String> fallback() {
        return Optional.ofNullable(fallback);
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return fallback == null ? key : key + " (by default " + fallback + ")";
    }
}
