package org.invloc.benchmarks;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the sections named, or all, and prints their tables. Progress goes to standard error. */
public final class Benchmarks {
    private static final String TRIAL = "--trial";

    private Benchmarks() {}

    public static void main(String[] arguments) {
        List<String> names = new ArrayList<>(List.of(arguments));
        Scale scale = names.remove(TRIAL) ? Scale.TRIAL : Scale.FULL;
        ResultTables report = new ResultTables(System.err::println);
        Map<String, Runnable> sections = sections(scale, report);
        if (!sections.keySet().containsAll(names)) {
            System.err.println("Usage: benchmarks/run [" + TRIAL + "] [SECTION...], where the sections are "
                    + String.join(", ", sections.keySet()) + ".");
            System.exit(2);
        }
        sections.forEach((name, section) -> {
            if (names.isEmpty() || names.contains(name)) {
                section.run();
            }
        });
        System.out.writeBytes(report.markdown().getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }

    private static Map<String, Runnable> sections(Scale scale, ResultTables report) {
        LibraryTargets library = new LibraryTargets(scale, report);
        CommandLineTargets commandLine = new CommandLineTargets(scale, report);
        SiteSetTargets siteSets = new SiteSetTargets(scale, report);
        Map<String, Runnable> sections = new LinkedHashMap<>();
        sections.put("general", library::generalSolvers);
        sections.put("passes", library::passes);
        sections.put("plans", library::plans);
        sections.put("curve", library::curve);
        sections.put("equations", library::equations);
        sections.put("growth", library::growth);
        sections.put("forward", library::forward);
        sections.put("launcher", commandLine::launcher);
        sections.put("server", commandLine::server);
        sections.put("minimax", library::minimax);
        sections.put("shapes", commandLine::shapes);
        sections.put("map", commandLine::map);
        sections.put("countries", commandLine::countries);
        sections.put("moves", commandLine::moves);
        sections.put("survey", () -> new SpeedSurvey(scale, report).everyQuestion());
        sections.put("towns", () -> new SpeedSurvey(scale, report).towns());
        sections.put("largest", commandLine::largest);
        sections.put("largest-moves", commandLine::largestMoves);
        sections.put("sets", siteSets::againstScip);
        sections.put("rents", siteSets::withOpeningCosts);
        sections.put("capacities", siteSets::withCapacities);
        sections.put("site-risk", commandLine::risk);
        sections.put("set-risk", new SetRiskTargets(scale, report)::againstForward);
        sections.put("roads", new RoadTargets(scale, report)::againstSingleRoutes);
        sections.put("all-towns", new ForwardNetworkTargets(scale, report)::allTowns);
        sections.put("many-clients", new ForwardNetworkTargets(scale, report)::manyClients);
        sections.put("poor-target", new InverseNetworkTargets(scale, report)::poorTarget);
        sections.put("largest-towns", new InverseNetworkTargets(scale, report)::largestTowns);
        sections.put("largest-sets", siteSets::largest);
        return sections;
    }
}
