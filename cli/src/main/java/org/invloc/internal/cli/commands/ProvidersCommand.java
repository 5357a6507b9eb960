package org.invloc.internal.cli.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.invloc.api.Options;
import org.invloc.api.Warning;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.MoveSolver;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Provider;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.core.Catalog;
import org.invloc.formats.spi.FileFormat;
import org.invloc.internal.cli.options.CommandOptions;
import org.invloc.internal.cli.options.FlagWording;
import org.invloc.internal.cli.terminal.ExitCode;
import org.invloc.internal.cli.terminal.Terminal;
import org.invloc.internal.core.discovery.InstalledProviders;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.formats.detection.FormatCatalog;
import org.invloc.internal.formats.output.JsonWriter;

/** {@code invloc providers}. */
final class ProvidersCommand {
    private record Kind(String key, String heading, Class<? extends Provider> type) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("objective", "Objectives", Objective.class),
            new Kind("norm", "Norms", Distance.class),
            new Kind("subproblem", "Subproblem solvers", SubproblemSolver.class),
            new Kind("master", "Masters", MasterSolver.class),
            new Kind("mover", "Movers", MoveSolver.class));

    private ProvidersCommand() {}

    static ExitCode run(Options options, Catalog catalog, PluginLoader plugins, Terminal terminal) throws IOException {
        List<Warning> failures = new ArrayList<>(plugins.failures());
        failures.addAll(catalog.failures());
        FormatCatalog formats = FormatCatalog.load(plugins.loader());
        failures.addAll(formats.failures());
        if (options.get(CommandOptions.JSON)) {
            writeJson(catalog, formats.formats(), failures, terminal.out());
        } else {
            terminal.printLines(lines(catalog, formats.formats(), failures));
        }
        return ExitCode.DONE;
    }

    private static List<String> lines(Catalog catalog, List<FileFormat> formats, List<Warning> failures) {
        List<String> lines = new ArrayList<>();
        for (Kind kind : KINDS) {
            lines.add(kind.heading());
            for (Provider provider : catalog.providers(kind.type())) {
                lines.add("  " + provider.id() + " (" + Catalog.origin(provider) + ", priority " + provider.priority()
                        + ")");
                lines.add("      " + provider.description());
                for (Parameter parameter : provider.parameters()) {
                    lines.add("      --set " + parameter.key() + "=…  " + parameter.description()
                            + parameter
                                    .fallback()
                                    .map(value -> " (default: " + value + ")")
                                    .orElse(" (required)"));
                }
                unavailability(provider).ifPresent(reason -> lines.add("      Unavailable: it " + reason + "."));
            }
        }
        lines.add("File formats");
        for (FileFormat format : formats) {
            lines.add("  " + format.id() + " (" + InstalledProviders.origin(format.getClass()) + ")");
            lines.add("      " + format.description());
        }
        if (!failures.isEmpty()) {
            lines.add("Not loaded");
            failures.forEach(failure -> lines.add("  " + FlagWording.of(failure.message())));
        }
        return lines;
    }

    private static void writeJson(Catalog catalog, List<FileFormat> formats, List<Warning> failures, OutputStream out)
            throws IOException {
        List<Members> providers = KINDS.stream()
                .flatMap(kind -> catalog.providers(kind.type()).stream().map(provider -> describe(kind, provider)))
                .toList();
        List<Members> described = formats.stream()
                .map(format -> new Members().put("id", format.id()).put("description", format.description()))
                .toList();
        JsonWriter.write(
                JsonWriter.versioned()
                        .put("providers", providers)
                        .put("formats", described)
                        .put("warnings", Members.ofWarnings(failures, UnaryOperator.identity())),
                out);
    }

    private static Members describe(Kind kind, Provider provider) {
        List<Members> parameters = provider.parameters().stream()
                .map(parameter -> new Members()
                        .put("key", parameter.key())
                        .put("description", parameter.description())
                        .put("default", parameter.fallback()))
                .toList();
        return new Members()
                .put("kind", kind.key())
                .put("id", provider.id())
                .put("description", provider.description())
                .put("jar", Catalog.origin(provider))
                .put("priority", provider.priority())
                .put("unavailable", unavailability(provider))
                .put("parameters", parameters);
    }

    private static Optional<String> unavailability(Provider provider) {
        try {
            return provider.availability().refusal();
        } catch (RuntimeException | LinkageError e) {
            return Optional.of("failed: " + e);
        }
    }
}
