package org.invloc.internal.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.internal.roads.extract.WayOfTravel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class RoadImportTest {
    private static final byte[] VALLEY = MadeUpMap.valley().bytes();

    @TempDir
    Path cache;

    private Trip trip(byte[] extract) {
        Trip trip = new Trip(extract).from("West", 0, 0).to("East", 6, 0);
        trip.cache = Optional.of(cache);
        return trip;
    }

    /** Checks the time, and tells whether it took an import. */
    private static boolean importsFor(double minutes, Trip trip) {
        assertThat(trip.minutes().get(0, 0)).isCloseTo(minutes, within(1e-3));
        return trip.hasImported();
    }

    private void assertRefused(byte[] extract, String words) {
        assertThatThrownBy(trip(extract)::minutes)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("map.osm.pbf", words);
    }

    private static byte[] replacing(String text, String other) {
        return new String(VALLEY, StandardCharsets.ISO_8859_1)
                .replace(text, other)
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    @Test
    void cacheGoesByContentAndWayOfTravel() {
        assertThat(importsFor(4, trip(VALLEY))).isTrue();
        assertThat(importsFor(4, trip(VALLEY))).isFalse();
        assertThat(importsFor(72, trip(VALLEY).by(WayOfTravel.FOOT))).isTrue();
        assertThat(importsFor(10, trip(replacing("100", "040")))).isTrue();
        assertThat(importsFor(4, trip(VALLEY))).isFalse();
    }

    @Test
    void damagedCacheIsMadeAgain() throws IOException {
        trip(VALLEY).minutes();
        try (Stream<Path> files = Files.walk(cache)) {
            Path edges =
                    files.filter(file -> file.endsWith("edges")).findFirst().orElseThrow();
            byte[] bytes = Files.readAllBytes(edges);
            bytes[120] ^= 1;
            Files.write(edges, bytes);
        }
        assertThat(importsFor(4, trip(VALLEY))).isTrue();
        assertThat(importsFor(4, trip(VALLEY))).isFalse();
    }

    @Test
    void interruptedImportIsNotKept() {
        Thread caller = Thread.currentThread();
        Trip trip = trip(VALLEY);
        trip.listener = line -> {
            if (line.contains("step 2")) {
                caller.interrupt();
            }
        };
        assertThatThrownBy(trip::minutes).isInstanceOf(LimitReachedException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(importsFor(4, trip(VALLEY))).isTrue();
    }

    @Test
    void lackOfMemoryOnAThreadOfTheImportIsNotBlamedOnTheExtract() {
        Trip trip = trip(VALLEY);
        trip.listener = line -> {
            if (line.contains("step 2")) {
                Thread worker = new Thread(() -> {
                    throw new OutOfMemoryError();
                });
                worker.start();
                // As GraphHopper does, this waits for a thread that will never answer.
                while (!Thread.currentThread().isInterrupted()) {
                    LockSupport.park();
                }
            }
        };
        assertThatThrownBy(trip::minutes).isInstanceOf(OutOfMemoryError.class);
        assertThat(importsFor(4, trip(VALLEY))).isTrue();
    }

    @Test
    void ofTwoAtOnceOneImportsAndTheOtherWaits() {
        List<CompletableFuture<Boolean>> runs = Stream.of(trip(VALLEY), trip(VALLEY))
                .map(trip -> CompletableFuture.supplyAsync(() -> importsFor(4, trip), task -> new Thread(task).start()))
                .toList();
        assertThat(runs).map(CompletableFuture::join).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void cacheThatCannotBeWrittenIsDoneWithout() throws IOException {
        Trip trip = trip(VALLEY);
        trip.cache = Optional.of(Files.createFile(cache.resolve("no folder")));
        assertThat(importsFor(4, trip)).isTrue();
    }

    @Test
    void cacheThatFailsWhileItIsWrittenIsDoneWithout() {
        Trip trip = trip(VALLEY);
        trip.listener = line -> {
            if (line.contains("step 3")) {
                cache.resolve(cache.toFile().list()[0])
                        .resolve("edges")
                        .toFile()
                        .mkdir();
            }
        };
        assertThat(importsFor(4, trip)).isTrue();
        assertThat(trip.progress).filteredOn(line -> line.contains("step 1")).hasSize(2);
    }

    @Test
    void extractThatIsCutShortIsRefusedWhereverItEnds() {
        for (int length = 0; length < VALLEY.length; length++) {
            assertRefused(Arrays.copyOf(VALLEY, length), "ownload");
        }
    }

    @Test
    void otherDamageIsNamed() {
        assertRefused("<osm/>".getBytes(StandardCharsets.UTF_8), "no OpenStreetMap extract of the form .osm.pbf");
        assertRefused(replacing("OSMData", "OSMDota"), "of the wrong type");
        assertRefused(Arrays.copyOf(VALLEY, VALLEY.length + 2), "ends within a block");
        assertRefused(replacing("V0.6", "V9.9"), "unsupported features");
        assertRefused(replacing("highway", "skyways"), "has no roads");
    }
}
