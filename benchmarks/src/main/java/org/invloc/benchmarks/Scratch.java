package org.invloc.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.invloc.api.Clients;

/** The files that a run writes, all under the module's build directory. */
final class Scratch {
    private static final int MOST_BYTES_READ = 1 << 20;

    private Scratch() {}

    static Path file(String name) {
        try {
            return Files.createDirectories(Path.of("benchmarks", "target", "scratch"))
                    .resolve(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the first megabyte of a file. */
    static String read(String name) {
        try (InputStream in = Files.newInputStream(file(name))) {
            return new String(in.readNBytes(MOST_BYTES_READ), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes uniform clients as a CSV, in place of the last one, and returns its path. */
    static String table(int size) {
        Clients clients = Layout.UNIFORM.clients(size);
        Path path = file("clients.csv");
        try (Writer out = Files.newBufferedWriter(path)) {
            out.write("id,x,y,weight,cost_increase,cost_decrease,max_increase\n");
            for (int i = 0; i < size; i++) {
                out.write(String.join(
                        ",",
                        "c" + (i + 1),
                        rounded(clients.x(i), 4),
                        rounded(clients.y(i), 4),
                        rounded(clients.weight(i), 2),
                        rounded(clients.costIncrease(i), 2),
                        rounded(clients.costDecrease(i), 2),
                        rounded(clients.maxIncrease(i), 2)));
                out.write('\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return path.toString();
    }

    /** Writes a country's places as a CSV, and returns its path. */
    static String table(Country country) {
        return table(country.lines());
    }

    /** Writes the lines of a CSV, and returns its path. */
    static String table(List<String> lines) {
        return table("places.csv", lines);
    }

    /** Does the same under a name. */
    static String table(String name, List<String> lines) {
        try {
            return Files.write(file(name), lines).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String rounded(double number, int decimals) {
        return BigDecimal.valueOf(Math.round(number * Math.pow(10, decimals)), decimals)
                .toPlainString();
    }
}
