package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.invloc.api.Candidates;
import org.invloc.api.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SitesTest {
    private static final String PLANE = "id,x,y,weight\nA,0,0,1\nB,10,0,2\nC,0,10,3\n";

    @TempDir
    Path folder;

    @Test
    void joinsFilesAndKeepsASharedSiteOnce() throws IOException {
        Candidates joined = read(PLANE, "id,x,y\nP,1,1\nQ,2,2\n", "id,y,x\nQ,2,2\nR,4,3\n");

        assertThat(joined.ids()).containsExactly("P", "Q", "R");
        assertThat(joined.places()).containsExactly(new Point(1, 1), new Point(2, 2), new Point(3, 4));
    }

    @Test
    void refusesOneIdAtTwoPlaces() {
        assertThatThrownBy(() -> read(PLANE, "id,x,y\nP,1,1\n", "id,x,y\nP,2,2\n"))
                .hasMessageContainingAll("sites-1", "\"P\" stands at (2, 2), but at (1, 1)", "sites-0");
    }

    private Candidates read(String clients, String... sites) throws IOException {
        ClientReader reader = ClientReader.builder().build();
        CandidateReader.Builder builder = CandidateReader.builder(reader);
        for (int i = 0; i < sites.length; i++) {
            builder.sites(Files.writeString(folder.resolve("sites-" + i), sites[i]));
        }
        Path file = Files.writeString(folder.resolve("clients"), clients);
        return builder.build().read(reader.read(file).clients()).candidates();
    }
}
