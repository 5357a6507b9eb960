package org.invloc.document;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Nouns;
import org.invloc.api.Score;
import org.invloc.api.SettingNames;
import org.invloc.api.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What is known beside an answer: its clients, what reading them gave, and the words that its reader knows. Immutable
 * and thread-safe.
 *
 * @since 2.0
 */
public final class AnswerContext {
    private final Clients clients;
    private final List<Warning> warnings;
    private final Map<String, Object> settings;
    private final UnaryOperator<String> settingNames;
    private final String weightName;
    private final @Nullable Location bestToday;
    private final @Nullable Score targetToday;

    private AnswerContext(
            Clients clients,
            List<Warning> warnings,
            Map<String, Object> settings,
            UnaryOperator<String> settingNames,
            String weightName,
            @Nullable Location bestToday,
            @Nullable Score targetToday) {
        this.clients = clients;
        this.warnings = List.copyOf(warnings);
        this.settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        this.settingNames = settingNames;
        this.weightName = weightName;
        this.bestToday = bestToday;
        this.targetToday = targetToday;
    }

    /** Starts from the clients that were solved, with their weights before any change. */
    public static AnswerContext of(Clients clients) {
        return new AnswerContext(
                clients,
                List.of(),
                Map.of(),
                setting -> "`" + setting + "`",
                Nouns.of(clients).weight(),
                null,
                null);
    }

    /** Returns this with warnings about the input, which are listed with the answer's own. */
    public AnswerContext withWarnings(List<Warning> inputWarnings) {
        return new AnswerContext(clients, inputWarnings, settings, settingNames, weightName, bestToday, targetToday);
    }

    /** Returns this with settings about the input for a stored answer to record: texts, numbers, truth values or lists. */
    public AnswerContext withSettings(Map<String, Object> byKey) {
        return new AnswerContext(clients, warnings, byKey, settingNames, weightName, bestToday, targetToday);
    }

    /** Returns this with a way to {@linkplain SettingNames#reword reword} the settings that messages name. */
    public AnswerContext withSettingNames(UnaryOperator<String> wording) {
        return new AnswerContext(clients, warnings, settings, wording, weightName, bestToday, targetToday);
    }

    /** Returns this with what the weights count, such as "population". */
    public AnswerContext withWeightName(String name) {
        return new AnswerContext(clients, warnings, settings, settingNames, name, bestToday, targetToday);
    }

    /** Returns this with the best site under today's weights, for an answer that does not know it. */
    public AnswerContext withToday(Location best) {
        return new AnswerContext(clients, warnings, settings, settingNames, weightName, best, null);
    }

    /** Returns this with the best site under today's weights, and what the target scores under them. */
    public AnswerContext withToday(Location best, Score target) {
        return new AnswerContext(clients, warnings, settings, settingNames, weightName, best, target);
    }

    /** Returns the clients. */
    public Clients clients() {
        return clients;
    }

    /** Returns the warnings about the input. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns the settings about the input, by the keys under which they are stored. */
    public Map<String, Object> settings() {
        return settings;
    }

    /** Returns a message with its settings named as the reader knows them. */
    public String worded(String message) {
        return SettingNames.reword(message, settingNames);
    }

    /** Returns what the weights count, which is "weight" by default. */
    public String weightName() {
        return weightName;
    }

    /** Returns the best site under today's weights, if it was given. */
    public Optional<Location> bestToday() {
        return Optional.ofNullable(bestToday);
    }

    /** Returns what the target scores under today's weights, if it was given. */
    public Optional<Score> targetToday() {
        return Optional.ofNullable(targetToday);
    }
}
