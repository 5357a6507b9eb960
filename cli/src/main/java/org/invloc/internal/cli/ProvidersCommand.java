package org.invloc.internal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Warning;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Provider;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.core.Catalog;

/** {@code invloc providers}. */
final class ProvidersCommand {
    private record Kind(String key, String heading, Class<? extends Provider> type) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("objective", "Objectives", Objective.class),
            new Kind("norm", "Norms", Distance.class),
            new Kind("subproblem", "Subproblem solvers", SubproblemSolver.class),
            new Kind("master", "Masters", MasterSolver.class));

    private ProvidersCommand() {}

    static Exit run(Job job) throws IOException {
        Catalog catalog = Catalog.discover(job.plugins().loader());
        List<Warning> failures = new ArrayList<>(job.warnings());
        failures.addAll(catalog.failures());
        if (job.arguments().isOn(Option.JSON)) {
            writeJson(catalog, failures, job.terminal().out());
        } else {
            job.terminal().printLines(lines(catalog, failures));
        }
        return Exit.DONE;
    }

    private static List<String> lines(Catalog catalog, List<Warning> failures) {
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
        if (!failures.isEmpty()) {
            lines.add("Not loaded");
            failures.forEach(failure -> lines.add("  " + failure.message()));
        }
        return lines;
    }

    private static void writeJson(Catalog catalog, List<Warning> failures, OutputStream out) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out);
        json.writeStartObject();
        json.writeNumberField("formatVersion", 1);
        json.writeArrayFieldStart("providers");
        for (Kind kind : KINDS) {
            for (Provider provider : catalog.providers(kind.type())) {
                writeProvider(json, kind, provider);
            }
        }
        json.writeEndArray();
        json.writeArrayFieldStart("warnings");
        for (Warning failure : failures) {
            json.writeStartObject();
            json.writeStringField("code", failure.code());
            json.writeStringField("message", failure.message());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private static void writeProvider(JsonGenerator json, Kind kind, Provider provider) throws IOException {
        json.writeStartObject();
        json.writeStringField("kind", kind.key());
        json.writeStringField("id", provider.id());
        json.writeStringField("description", provider.description());
        json.writeStringField("jar", Catalog.origin(provider));
        json.writeNumberField("priority", provider.priority());
        json.writeStringField("unavailable", unavailability(provider).orElse(null));
        json.writeArrayFieldStart("parameters");
        for (Parameter parameter : provider.parameters()) {
            json.writeStartObject();
            json.writeStringField("key", parameter.key());
            json.writeStringField("description", parameter.description());
            json.writeStringField("default", parameter.fallback().orElse(null));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static Optional<String> unavailability(Provider provider) {
        try {
            return provider.availability().refusal();
        } catch (RuntimeException | LinkageError e) {
            return Optional.of("failed: " + e);
        }
    }
}
