package org.invloc.internal.core.planning;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.invloc.api.InvalidInputException;
import org.invloc.api.ProviderException;
import org.invloc.api.spi.Provider;
import org.invloc.api.spi.Support;
import org.invloc.internal.api.Spelling;
import org.invloc.internal.core.discovery.InstalledProviders;
import org.invloc.internal.core.discovery.ProviderGuard;
import org.invloc.internal.core.discovery.ProviderKind;

/** Picks one provider of a kind, and words the refusal when there is none. */
public final class ProviderSelector<P extends Provider> {
    /** A provider, and the index of the first task that it takes. */
    public record Match<P>(P provider, int task) {}

    private final InstalledProviders installed;
    private final ProviderKind kind;
    private final List<P> providers;

    /** Starts from all installed providers of a kind. */
    public ProviderSelector(InstalledProviders installed, ProviderKind kind, Class<P> type) {
        this.installed = installed;
        this.kind = kind;
        providers = installed.of(type);
    }

    P named(String id) {
        for (P provider : providers) {
            if (provider.id().equals(id) || provider.aliases().contains(id)) {
                return provider;
            }
        }
        throw unknown(id);
    }

    InvalidInputException unknown(String id) {
        List<String> ids = providers.stream().map(Provider::id).toList();
        String families = providers.stream()
                .filter(provider -> provider.id().contains("<"))
                .map(family -> " " + family.id() + " stands for a family. " + family.description() + ".")
                .collect(Collectors.joining());
        return new InvalidInputException(Spelling.unknown(kind.noun(), id, ids) + families + failures());
    }

    /** Returns the named provider, or for {@code auto} the best one, on the earliest task that can be done. */
    public <T> Match<P> pick(String id, List<T> tasks, BiFunction<P, T, Support> supports) {
        boolean auto = id.equals(Settings.AUTO);
        List<P> candidates = auto ? providers : List.of(named(id));
        // Of many refusals, that of the last and most general provider tells what is missing.
        String lastRefusal = "";
        Set<String> reasons = new HashSet<>();
        for (int task = 0; task < tasks.size(); task++) {
            for (P candidate : candidates) {
                Optional<String> refusal = refusal(candidate, tasks.get(task), supports, auto);
                if (refusal.isEmpty()) {
                    return new Match<>(candidate, task);
                }
                lastRefusal = kind.the(candidate.id()) + " " + refusal.get() + ". ";
                reasons.add(refusal.get());
            }
        }
        if (candidates.size() > 1 && reasons.size() == 1) {
            String reason = reasons.iterator().next();
            throw new InvalidInputException("Every installed " + kind.noun() + " " + reason + "."
                    + (hasRemedy(reason) ? "" : " Change the settings, or add one.") + failures());
        }
        List<String> able = providers.stream()
                .filter(other -> tasks.stream()
                        .anyMatch(task -> refusal(other, task, supports, true).isEmpty()))
                .map(Provider::id)
                .toList();
        String remedy = able.isEmpty()
                ? "No installed " + kind.noun() + " can do it"
                        + (hasRemedy(lastRefusal) ? "." : "; change the settings or add one.")
                : "These can: " + String.join(", ", able) + ".";
        throw new InvalidInputException(lastRefusal + remedy + failures());
    }

    /** A provider that knows a remedy gives it after a semicolon. */
    private static boolean hasRemedy(String refusal) {
        return refusal.contains("; ");
    }

    /** A provider that throws while merely being considered is passed over. */
    private <T> Optional<String> refusal(P provider, T task, BiFunction<P, T, Support> supports, boolean lenient) {
        try {
            return new ProviderGuard(kind.the(provider.id()))
                    .ask(() -> supports.apply(provider, task)
                            .refusal()
                            .or(() -> provider.availability().refusal()));
        } catch (ProviderException e) {
            if (!lenient) {
                throw e;
            }
            return Optional.of("failed: " + e.getCause());
        }
    }

    private String failures() {
        return installed.failures().stream()
                .map(failure -> " " + failure.message())
                .collect(Collectors.joining());
    }
}
