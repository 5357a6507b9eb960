package org.invloc.internal.study.questions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.Option;
import org.invloc.api.OptionType;
import org.invloc.api.Provenance;
import org.invloc.api.Site;
import org.invloc.api.SiteSet;
import org.invloc.api.SolverOptions;
import org.invloc.api.Values;
import org.invloc.api.Verdict;
import org.invloc.api.Warning;
import org.invloc.document.AnswerContext;
import org.invloc.internal.study.inputs.IdList;
import org.invloc.internal.study.inputs.StudyOptions;
import org.invloc.internal.study.inputs.Varied;
import org.invloc.internal.study.roads.RoadOptions;

/** Compares the settings that a JSON result records with those under which {@code verify} has judged its weights. */
final class RecordedSettings {
    private static final String CODE = "other-settings";
    private static final String PARAMETER = "parameters.";

    /** What a result records as its norm where a matrix gave the distances. */
    private static final String MATRIX = "matrix";

    /** Numbers that differ by less are one number, written and read again. */
    private static final double SAME_NUMBER = 1e-9;

    private final Map<String, String> recorded;
    private final List<String> toRepeat = new ArrayList<>();
    private final List<String> toLeaveOut = new ArrayList<>();

    private RecordedSettings(Map<String, String> recorded) {
        this.recorded = recorded;
    }

    /**
     * Returns a warning that names the options to repeat, if any differ.
     *
     * @param recorded the members of the result, with nested keys joined by dots; empty for any other file
     * @param taken tells whether {@code verify} takes an option
     */
    static Optional<Warning> compare(
            Map<String, String> recorded, Predicate<Option<?>> taken, Verdict verdict, AnswerContext context) {
        if (!recorded.containsKey("costKind")) {
            return Optional.empty();
        }
        RecordedSettings settings = new RecordedSettings(recorded);
        settings.compareTarget(verdict.target(), context.clients());
        settings.compareProblem(verdict.provenance());
        SolverOptions.all().stream()
                .filter(taken)
                .forEach(option -> settings.compareRecorded(option, verdict.provenance()));
        settings.compare(
                StudyOptions.KEEP_TOTAL_BY,
                "keepTotalBy",
                verdict.provenance().totalsKeptBy().orElse(""));
        StudyOptions.all().stream()
                .filter(option -> !SolverOptions.all().contains(option))
                .forEach(option -> settings.compareInput(option, context.settings(), verdict.target()));
        settings.compareShare(verdict.provenance());
        return settings.differences().or(() -> settings.otherPrices(verdict)).map(text -> new Warning(CODE, text));
    }

    /** Refuses a result whose numbers are not of the kind that is to be judged. */
    static void refuseOtherKind(Map<String, String> recorded, AnswerContext context) {
        String key = StudyOptions.VARY.recordedAs().orElseThrow();
        String then = recorded.getOrDefault(key, Varied.WEIGHTS.toString());
        if (recorded.containsKey("costKind")
                && !then.equals(context.settings().getOrDefault(key, Varied.WEIGHTS.toString()))) {
            throw new InvalidInputException("The result in `weights` has new " + then.replace('-', ' ')
                    + ". To judge them, give `vary " + then + "`.");
        }
    }

    /** Compares an option about the sites. A result lists the existing ones, but does not name their file. */
    private void compareInput(Option<?> option, Map<String, Object> given, Site target) {
        option.recordedAs().ifPresent(key -> {
            Object now = given.getOrDefault(key, "");
            String text = now instanceof List<?> ids
                    ? asRecorded(ids.stream().map(String::valueOf).collect(Collectors.joining(",")))
                    : now.toString();
            if (same(member(key), text)) {
                return;
            }
            if (member(key).isEmpty()) {
                toLeaveOut.add(option.toString());
            } else if (option.type().kind() == OptionType.Kind.SWITCH) {
                toRepeat.add(option.toString());
            } else if (option.namesFile()) {
                repeat(option, "FILE");
            } else if (option.equals(StudyOptions.EXCLUDED_SITES) && target instanceof SiteSet set) {
                compareIds(
                        option,
                        key,
                        set.candidates().excluded().ids(),
                        set.candidates().ids());
            } else {
                repeat(option, member(key));
            }
        });
    }

    private void compareTarget(Site target, Clients clients) {
        if (recorded.containsKey("targetSites")) {
            SiteSet set = target instanceof SiteSet given ? given : null;
            List<String> known = set == null ? List.of() : set.candidates().ids();
            compareIds(StudyOptions.TARGET_SITES, "targetSites", set == null ? List.of() : set.ids(), known);
            compareIds(
                    StudyOptions.FIXED_SITES,
                    "fixedSites",
                    set == null ? List.of() : set.candidates().fixed().ids(),
                    known);
            return;
        }
        String[] then = member("target").split(",", -1);
        Values now = target.coordinates();
        boolean unchanged = then.length == now.size()
                && IntStream.range(0, then.length).allMatch(k -> number(then[k]) == now.get(k));
        if (unchanged || then.length < 2) {
            return;
        }
        if (clients.isGeographic()) {
            repeat(StudyOptions.LAT, then.length == 4 ? then[1] + "," + then[3] : then[1]);
            repeat(StudyOptions.LON, then.length == 4 ? then[0] + "," + then[2] : then[0]);
        } else {
            repeat(StudyOptions.TARGET, member("target"));
        }
    }

    /** A recorded list does not show which commas are within an id, so the known ids tell. */
    private void compareIds(Option<?> option, String key, List<String> given, List<String> known) {
        if (member(key).equals(asRecorded(String.join(",", given)))) {
            return;
        }
        if (member(key).isEmpty()) {
            toLeaveOut.add(option.toString());
            return;
        }
        String list = "," + member(key) + ",";
        for (String id : known) {
            if (id.contains(",")) {
                list = list.replace("," + asRecorded(id) + ",", "," + IdList.escape(id) + ",");
            }
        }
        repeat(option, list.substring(1, list.length() - 1));
    }

    private static String asRecorded(String ids) {
        return ids.replace(", ", ",");
    }

    private void compareProblem(Provenance given) {
        compare(
                SolverOptions.OBJECTIVE,
                "providers.objective",
                given.providers().getOrDefault("objective", ""));
        String norm = given.providers().getOrDefault("norm", "");
        boolean hadMatrix = member("providers.norm").equals(MATRIX);
        if (hadMatrix && !norm.equals(MATRIX)) {
            repeat(StudyOptions.MATRIX, "FILE");
        } else {
            if (!hadMatrix && norm.equals(MATRIX)) {
                toLeaveOut.add(StudyOptions.MATRIX.toString());
            }
            // Roads are recorded under their own option, which takes the norm's place.
            if (!recorded.containsKey(RoadOptions.ROADS.recordedAs().orElseThrow())) {
                compare(SolverOptions.NORM, "providers.norm", norm);
            }
        }
        given.parameters().keySet().stream()
                .filter(name -> !recorded.containsKey(PARAMETER + name) && !name.contains("."))
                .forEach(name -> toLeaveOut.add("`set " + name + "`"));
        for (String key : new TreeSet<>(recorded.keySet())) {
            String name = key.startsWith(PARAMETER) ? key.substring(PARAMETER.length()) : "";
            if (!name.isEmpty()
                    && !isMasters(name)
                    && !same(member(key), given.parameters().getOrDefault(name, ""))) {
                repeat(SolverOptions.SET, name + "=" + member(key));
            }
        }
    }

    /** A master's parameters carry its id, as in {@code dual.sampling}. They do not change the problem. */
    private boolean isMasters(String parameter) {
        return parameter.startsWith(member("providers.master") + ".");
    }

    /** Compares an option whose row says where a result records it. One that is not recorded had its default. */
    private void compareRecorded(Option<?> option, Provenance given) {
        option.recordedAs().ifPresent(key -> {
            String fallback = option.fallback().orElse("");
            String then = recorded.getOrDefault(key, fallback);
            if (same(then, String.valueOf(given.recorded().getOrDefault(key, fallback)))) {
                return;
            }
            if (then.equals(fallback)) {
                toLeaveOut.add(option.toString());
            } else if (option.type().kind() == OptionType.Kind.SWITCH) {
                toRepeat.add(option.toString());
            } else {
                repeat(option, then);
            }
        });
    }

    /** The share is the one that the result reached, which a budget chose. */
    private void compareShare(Provenance given) {
        double share = number(member("within"));
        if (share > 0 && Double.isFinite(share) && !same(share, given.within())) {
            repeat(
                    SolverOptions.WITHIN,
                    BigDecimal.valueOf(share).movePointRight(2).toPlainString() + "%");
        } else if (!(share > 0) && given.within() > 0) {
            toLeaveOut.add(SolverOptions.WITHIN.toString());
        }
    }

    /** An empty value stands for an option that was not given. */
    private void compare(Option<?> option, String key, String given) {
        if (member(key).isEmpty() && !given.isEmpty()) {
            toLeaveOut.add(option.toString());
        } else if (!member(key).equals(given)) {
            repeat(option, member(key));
        }
    }

    private void repeat(Option<?> option, String value) {
        toRepeat.add("`" + option.key() + " " + quoted(value) + "`");
    }

    /** Quotes a value so that it can be typed back. Double quotes serve on Windows too, but a POSIX shell expands some characters within them. */
    private static String quoted(String value) {
        if (value.matches("[\\p{L}\\p{N}_.,:=%+/@-]*")) {
            return value;
        }
        return value.matches("[^\"$`!]*") ? "\"" + value + "\"" : "'" + value.replace("'", "'\\''") + "'";
    }

    private Optional<String> differences() {
        List<String> remedies = new ArrayList<>();
        if (!toRepeat.isEmpty()) {
            remedies.add("give " + String.join(" ", toRepeat));
        }
        if (!toLeaveOut.isEmpty()) {
            remedies.add("leave out " + String.join(" ", toLeaveOut));
        }
        return remedies.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The weights were solved under other settings than those given. To judge them as they were"
                                + " solved, " + String.join(" and ", remedies) + ".");
    }

    /** A result does not record prices, but its cost shows that they were others. */
    private Optional<String> otherPrices(Verdict verdict) {
        double cost = number(member("cost"));
        return Double.isNaN(cost) || same(cost, verdict.cost())
                ? Optional.empty()
                : Optional.of("The result gives its cost as " + Numbers.brief(cost) + ", so its prices or weights were"
                        + " others. Repeat any `cost-increase`, `cost-decrease` or `column` that solve was given.");
    }

    private String member(String key) {
        return recorded.getOrDefault(key, "");
    }

    private static boolean same(String one, String other) {
        return one.equals(other) || same(number(one), number(other));
    }

    private static boolean same(double one, double other) {
        return Math.abs(one - other) <= SAME_NUMBER * Math.abs(one);
    }

    /** Returns NaN for text that is no number. */
    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
