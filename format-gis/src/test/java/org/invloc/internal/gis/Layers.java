package org.invloc.internal.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.Warning;
import org.invloc.formats.ClientFile;
import org.invloc.formats.ClientReader;

/** What the tests of both formats share. */
public final class Layers {
    public static final String WGS_84 = "GEOGCS[\"WGS 84\",PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925]]";

    private Layers() {}

    public static ClientFile read(Path file) {
        return ClientReader.builder().build().read(file);
    }

    public static AbstractThrowableAssert<?, ?> assertRefused(Path file) {
        return assertThatThrownBy(() -> read(file)).isInstanceOf(InvalidInputException.class);
    }

    /** Returns "id x y weight" for each client, joined by " / ". */
    public static String spell(ClientFile file) {
        Clients clients = file.clients();
        return IntStream.range(0, clients.size())
                .mapToObj(i -> clients.id(i) + " " + Numbers.brief(clients.x(i)) + " " + Numbers.brief(clients.y(i))
                        + " " + Numbers.brief(clients.weight(i)))
                .collect(Collectors.joining(" / "));
    }

    public static String codes(ClientFile file) {
        return file.warnings().stream().map(Warning::code).collect(Collectors.joining(" "));
    }

    /** Damages a part in many seeded ways. Each time, the file must give clients or a clear error. */
    public static void assertSurvivesMutations(Path file, Path part, int tries) throws IOException {
        byte[] sound = Files.readAllBytes(part);
        int[] filled =
                IntStream.range(0, sound.length).filter(at -> sound[at] != 0).toArray();
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < tries; trial++) {
            byte[] bytes = sound.clone();
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                // Most of a database's pages are empty, and nothing reads those bytes.
                int at = Math.min(bytes.length - 1, filled[random.nextInt(filled.length)] + random.nextInt(4));
                bytes[at] = (byte) (random.nextBoolean() ? random.nextInt(256) : -random.nextInt(2));
            }
            Files.write(part, random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
            try {
                assertThat(read(file).clients().size()).isPositive();
            } catch (InvalidInputException refusal) {
                assertThat(refusal.getMessage()).startsWith(file.toString()).doesNotContainPattern("\\p{Cc}");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
