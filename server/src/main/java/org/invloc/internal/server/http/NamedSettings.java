package org.invloc.internal.server.http;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.invloc.api.SettingNames;
import org.invloc.internal.document.stored.Members;

/** Words the settings that messages name, and remembers them, so that a caller can offer each. Not thread-safe. */
public final class NamedSettings implements UnaryOperator<String> {
    private final UnaryOperator<String> wording;
    private final Set<String> named = new LinkedHashSet<>();

    public NamedSettings(UnaryOperator<String> wording) {
        this.wording = wording;
    }

    @Override
    public String apply(String setting) {
        named.add(setting);
        return wording.apply(setting);
    }

    /** Returns those that were worded so far, with their values, such as {@code cost quadratic}. */
    public List<String> all() {
        return List.copyOf(named);
    }

    /** Returns a refusal as callers get it. */
    public Members refusal(int status, String message) {
        return new Members()
                .put("error", SettingNames.reword(message, this))
                .put("code", status)
                .put("options", SettingNames.in(message))
                .put("settings", all());
    }
}
