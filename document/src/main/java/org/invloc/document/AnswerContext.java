package org.invloc.document;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Nouns;
import org.invloc.api.Score;
import org.invloc.api.SettingNames;
import org.invloc.api.Warning;
import org.invloc.api.spi.Recasting;
import org.invloc.internal.api.UniqueIds;

/**
 * What is known beside an answer: its clients, what reading them gave, and the words that its reader knows. Immutable
 * and thread-safe.
 */
public final class AnswerContext {
    /** Never changed once a context holds it. */
    private final Parts parts;

    private static final class Parts {
        private final Clients clients;
        private List<Warning> warnings = List.of();
        private UnaryOperator<String> settingNames = setting -> "`" + setting + "`";
        private Map<String, Object> settings = Map.of();
        private String weightName;
        private Optional<Location> bestToday = Optional.empty();
        private Optional<Score> targetToday = Optional.empty();
        private Optional<Appraisal> existing = Optional.empty();
        private Optional<Appraisal> target = Optional.empty();
        private InputColumns clientColumns = InputColumns.NONE;
        private InputColumns siteColumns = InputColumns.NONE;
        private boolean showsProof;

        Parts(Clients clients) {
            this.clients = clients;
            weightName = Nouns.of(clients).weight();
        }

        Parts(Parts other) {
            clients = other.clients;
            warnings = other.warnings;
            settings = other.settings;
            settingNames = other.settingNames;
            weightName = other.weightName;
            bestToday = other.bestToday;
            targetToday = other.targetToday;
            existing = other.existing;
            target = other.target;
            clientColumns = other.clientColumns;
            siteColumns = other.siteColumns;
            showsProof = other.showsProof;
        }
    }

    private AnswerContext(Parts parts) {
        this.parts = parts;
    }

    private AnswerContext with(Consumer<Parts> change) {
        Parts copy = new Parts(parts);
        change.accept(copy);
        return new AnswerContext(copy);
    }

    /** Starts from the clients that were solved, with their weights before any change. */
    public static AnswerContext of(Clients clients) {
        return new AnswerContext(new Parts(namedAsCandidates(clients)));
    }

    /** Clients that share an id are numbered where they are candidates, and must read the same in both roles. */
    private static Clients namedAsCandidates(Clients clients) {
        return clients.attachment(Candidates.class)
                .map(candidates -> clients.toBuilder()
                        .ids(client -> {
                            String numbered = UniqueIds.numbered(clients.id(client), client);
                            return candidates.indexOf(numbered).isPresent() ? numbered : clients.id(client);
                        })
                        .build())
                .orElse(clients);
    }

    /** Returns this with more warnings about the input, before those that it has. They are listed with the answer's. */
    public AnswerContext plusWarnings(List<Warning> more) {
        return with(copy -> copy.warnings =
                Stream.concat(more.stream(), warnings().stream()).toList());
    }

    /** Returns this with settings about the input for a stored answer to record: texts, numbers, truth values or lists. */
    public AnswerContext withSettings(Map<String, Object> byKey) {
        return with(copy -> copy.settings = Collections.unmodifiableMap(new LinkedHashMap<>(byKey)));
    }

    /** Returns this with a way to {@linkplain SettingNames#reword reword} the settings that messages name. */
    public AnswerContext withSettingNames(UnaryOperator<String> wording) {
        return with(copy -> copy.settingNames = wording);
    }

    /** Returns this with what the weights count, such as "population". */
    public AnswerContext withWeightName(String name) {
        return with(copy -> copy.weightName = name);
    }

    /** Returns this with the best site under today's weights, for an answer that does not know it. */
    public AnswerContext withToday(Location best) {
        return withToday(best, Optional.empty());
    }

    /** Returns this with the best site under today's weights, and what the target scores under them. */
    public AnswerContext withToday(Location best, Score target) {
        return withToday(best, Optional.of(target));
    }

    private AnswerContext withToday(Location best, Optional<Score> target) {
        return with(copy -> {
            copy.bestToday = Optional.of(best);
            copy.targetToday = target;
        });
    }

    /** Returns this with how the existing sites do, which a best set is then compared with. */
    public AnswerContext withExisting(Appraisal network) {
        return with(copy -> copy.existing = Optional.of(network));
    }

    /** Returns this with how a set that is the target does, for an answer that does not know whom it serves. */
    public AnswerContext withTarget(Appraisal set) {
        return with(copy -> copy.target = Optional.of(set));
    }

    /** Returns this with the other columns of the clients and of the candidates, for tables to keep. */
    public AnswerContext withColumns(InputColumns ofClients, InputColumns ofSites) {
        return with(copy -> {
            copy.clientColumns = ofClients;
            copy.siteColumns = ofSites;
        });
    }

    /** Returns this with whether a result is shown and stored with its {@linkplain org.invloc.api.Result#proof() proof}. */
    public AnswerContext withProof(boolean shown) {
        return with(copy -> copy.showsProof = shown);
    }

    /** Tells whether a result's proof is shown and stored, which it is not by default. */
    public boolean showsProof() {
        return parts.showsProof;
    }

    /** Returns the clients. */
    public Clients clients() {
        return parts.clients;
    }

    /** Returns those who are served: the clients, unless a network's sites stand in their place. */
    public Clients served() {
        return clients()
                .attachment(Recasting.class)
                .map(recast -> namedAsCandidates(recast.original()))
                .orElse(clients());
    }

    /** Returns the warnings about the input. */
    public List<Warning> warnings() {
        return parts.warnings;
    }

    /** Returns the settings about the input, by the keys under which they are stored. */
    public Map<String, Object> settings() {
        return parts.settings;
    }

    /** Returns a message with its settings named as the reader knows them. */
    public String worded(String message) {
        return SettingNames.reword(message, parts.settingNames);
    }

    /** Returns what the weights count, which is "weight" by default. */
    public String weightName() {
        return parts.weightName;
    }

    /** Returns the best site under today's weights, if it was given. */
    public Optional<Location> bestToday() {
        return parts.bestToday;
    }

    /** Returns what the target scores under today's weights, if it was given. */
    public Optional<Score> targetToday() {
        return parts.targetToday;
    }

    /** Returns how the existing sites do, if that was given. */
    public Optional<Appraisal> existing() {
        return parts.existing;
    }

    /** Returns how the target does, if that was given. */
    public Optional<Appraisal> target() {
        return parts.target;
    }

    /** Returns the clients' other columns. */
    public InputColumns clientColumns() {
        return parts.clientColumns;
    }

    /** Returns the candidates' other columns. */
    public InputColumns siteColumns() {
        return parts.siteColumns;
    }
}
