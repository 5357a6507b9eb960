package org.invloc.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.invloc.api.Clients;

/** The files that a run writes, all under the module's build directory. */
final class Scratch {
    private Scratch() {}

    static Path file(String name) throws IOException {
        return Files.createDirectories(Path.of("benchmarks", "target", "scratch"))
                .resolve(name);
    }

    /** Writes uniform clients as a CSV, with four decimals in the coordinates and two elsewhere, and returns its path. */
    static String table(int size) {
        Clients clients = Layout.UNIFORM.clients(size);
        try {
            Path path = file("clients-" + size + ".csv");
            try (Writer out = Files.newBufferedWriter(path)) {
                out.write("id,x,y,weight,cost_increase,cost_decrease,max_increase\n");
                for (int i = 0; i < size; i++) {
                    out.write(String.format(
                            Locale.ROOT,
                            "c%d,%.4f,%.4f,%.2f,%.2f,%.2f,%.2f\n",
                            i + 1,
                            clients.x(i),
                            clients.y(i),
                            clients.weight(i),
                            clients.costIncrease(i),
                            clients.costDecrease(i),
                            clients.maxIncrease(i)));
                }
            }
            return path.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
