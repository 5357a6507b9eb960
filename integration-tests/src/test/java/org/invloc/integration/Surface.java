package org.invloc.integration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.invloc.internal.cli.Run;
import org.invloc.internal.cli.options.Command;

/** Lists what programs can rely on today, one fact a line. */
final class Surface {
    private Surface() {}

    static Set<String> options() {
        Set<String> lines = new TreeSet<>();
        Stream<String> words = Command.ALL.stream().map(Command::word);
        for (String command : Stream.concat(Stream.of(""), words).toList()) {
            Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+)")
                    .matcher(Run.invloc(command + " --help").out())
                    .results()
                    .forEach(option -> lines.add(("invloc " + command).strip() + " " + option.group(1)));
        }
        for (JsonNode provider : Run.invloc("providers --json").json().get("providers")) {
            String choice = "--" + provider.get("kind").asText() + " "
                    + provider.get("id").asText();
            lines.add(choice);
            provider.findValuesAsText("key").forEach(key -> lines.add(choice + " --set " + key));
        }
        return lines;
    }

    /** Runs commands that between them write every key and every column. */
    static Set<String> keys(Path folder) throws IOException {
        Set<String> lines = new TreeSet<>();
        addKeys("providers json ", Run.invloc("providers --json").json(), lines);
        for (String line : List.of(
                "solve --target 3,5 --method paper",
                "solve --target 3,5 --objective minimax",
                "solve --target 3,5 --objective covering --radius 2",
                "solve --target 20,5",
                "solve --target 3,5 --method paper --max-iterations 2",
                "locate --set ortools.backend=glop",
                "verify --target 3,5 --set ortools.backend=glop --weights " + Run.PAPER,
                "map --grid 3 --set ortools.backend=glop",
                "solve --target 3,5 --within 5% --relative --keep-total-by id",
                "solve --target 3,5 --budget 10",
                "solve --target 3,5 --proof",
                "solve --target 3,5 --keep-total-by cost_increase --within 20% --proof",
                "solve --target 20,5 --proof",
                "solve --target-sites 1,2 --fixed-sites 1 --keep-total",
                "locate --count 2",
                "locate --count 2-3",
                "locate --count 2 --margins --opening-cost 5 --capacity 30",
                "solve --target-sites 1,2 --opening-cost 5 --vary opening-costs",
                "verify --target-sites 1,2 --within 5% --weights " + Run.PAPER,
                "tradeoff --target 3,5 --steps 3",
                "risk --target 3,5 --within 50%",
                "risk --target-sites 1,2",
                "distances",
                "move --target 2,2",
                "move --target 20,5 --max-move 1")) {
            String command = line.split(" ")[0];
            for (String format : List.of("json", "geojson", "csv")) {
                Path out = folder.resolve("out." + format);
                Files.deleteIfExists(out);
                Run.invloc(line + " ? --out ?", Run.PAPER, out);
                String prefix = command + " " + format + " ";
                if (format.equals("csv")) {
                    Stream.of(Files.readAllLines(out)
                                    .get(0)
                                    .replace("\uFEFF", "")
                                    .split(","))
                            .forEach(column -> lines.add(prefix + column));
                } else {
                    addKeys(prefix, new ObjectMapper().readTree(out.toFile()), lines);
                }
            }
        }
        return lines;
    }

    private static void addKeys(String path, JsonNode node, Set<String> lines) {
        if (path.endsWith(".margins")) {
            return; // Its keys are the user's ids.
        }
        if (node.isArray()) {
            node.forEach(element -> addKeys(path + "[]", element, lines));
        }
        node.properties().forEach(property -> {
            lines.add(path + "." + property.getKey());
            addKeys(path + "." + property.getKey(), property.getValue(), lines);
        });
    }
}
