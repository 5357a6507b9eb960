package org.invloc.internal.core.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.invloc.api.InvalidInputException;
import org.invloc.api.SolverOptions;
import org.invloc.api.Warning;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Provider;
import org.invloc.internal.api.Spelling;

/** Compares the parameters that the user gave with those that providers declare. */
public final class GivenParameters {
    /** The code of the warnings about parameters that nobody reads. */
    public static final String UNUSED = "unused-parameter";

    private final Map<String, String> given;

    public GivenParameters(Map<String, String> given) {
        this.given = given;
    }

    void refuseUnknown(List<Provider> installed) {
        Set<String> known = keysOf(installed);
        for (String key : given.keySet()) {
            if (known.contains(key)) {
                continue;
            }
            if (SolverOptions.withKey(key).isPresent()) {
                throw new InvalidInputException(
                        "The key \"" + key + "\" is no provider's parameter, but an option. Give it as `" + key + "`.");
            }
            SolverOptions.all().stream()
                    .filter(option -> !option.isRepeatable())
                    .forEach(option -> known.add(option.key()));
            throw new InvalidInputException(Spelling.unknown("key", key, known));
        }
    }

    public void refuseMissing(List<Provider> chosen) {
        Parameters values = Parameters.of(given);
        for (Provider provider : chosen) {
            for (Parameter parameter : provider.parameters()) {
                values.text(parameter); // Throws for a required one that is not given.
            }
        }
    }

    public Map<String, String> usedBy(List<Provider> chosen) {
        Map<String, String> used = new TreeMap<>(given);
        used.keySet().retainAll(keysOf(chosen));
        return used;
    }

    /** Warns of each parameter that no chosen provider reads, and names those of the other objectives that would. */
    public List<Warning> unusedBy(List<Provider> chosen, List<Provider> otherObjectives) {
        Set<String> used = keysOf(chosen);
        List<Warning> warnings = new ArrayList<>();
        for (String key : given.keySet()) {
            if (!used.contains(key)) {
                List<String> readers = otherObjectives.stream()
                        .filter(objective -> keysOf(List.of(objective)).contains(key))
                        .map(objective -> "`objective " + objective.id() + "`")
                        .toList();
                String hint = readers.isEmpty() ? "" : " It is for " + String.join(" or ", readers) + ".";
                warnings.add(new Warning(
                        UNUSED, "None of the providers chosen reads the parameter \"" + key + "\"." + hint));
            }
        }
        return warnings;
    }

    static Set<String> keysOf(List<Provider> providers) {
        Set<String> keys = new TreeSet<>();
        for (Provider provider : providers) {
            for (Parameter parameter : provider.parameters()) {
                keys.add(parameter.key());
            }
        }
        return keys;
    }
}
