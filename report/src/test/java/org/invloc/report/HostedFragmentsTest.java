package org.invloc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.invloc.report.Samples.minisum;
import static org.invloc.report.Samples.onGlobe;
import static org.invloc.report.Samples.optimal;
import static org.invloc.report.Samples.shops;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.document.AnswerContext;
import org.invloc.internal.report.html.AnswerHtml;
import org.invloc.internal.report.html.PageAssets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the fragments as a workbench does, on a page with a map of its own. */
class HostedFragmentsTest extends InBrowser {
    @TempDir
    Path folder;

    @BeforeEach
    void openHost() throws IOException {
        Path script = Files.writeString(folder.resolve("report.js"), PageAssets.hostScript());
        browser.open("""
                <!DOCTYPE html><meta charset="utf-8"><style>%s</style>
                <div id="holder" style="width: 800px; height: 600px"></div><div id="a"></div><div id="b"></div>
                <script src="%s"></script>
                <script>
                const told = [];
                const tell = (news) => told.push(news);
                const hosted = invloc.createMap(holder, { onPick: tell, onMarker: tell });
                function place(element, fragment, options) {
                    element.mounted?.unmount();
                    element.innerHTML = fragment;
                    element.mounted = invloc.mount(element, options);
                }
                </script>""".formatted(PageAssets.documentStyle(), script.toUri()));
        assertThat(browser.requests()).containsExactly(script.toUri().toString());
    }

    private void show(String fragment) {
        browser.evaluate("place(a, arguments[0], { map: hosted })", fragment);
    }

    @Test
    void fragmentsShareAPageAndCanBeUndone() {
        browser.evaluate(
                "[a, b].forEach((element) => place(element, arguments[0]))",
                html(shops()).fragment(optimal()));
        browser.click("#b th:nth-child(2) button");
        assertThat(browser.texts("td:nth-child(2)")).containsExactly("1", "9", "16", "1", "9", "16");
        browser.click("#b th:nth-child(2) button");
        assertThat(browser.texts("td:nth-child(2)")).containsExactly("1", "9", "16", "16", "9", "1");
        assertThat(browser.texts(".invloc [id]")).isEmpty();
        browser.evaluate("a.mounted.unmount()");
        assertThat(browser.texts("#a .plot")).isEmpty();
        assertThat(browser.texts("#b .plot")).hasSize(1);
    }

    @Test
    void aClickTellsThePlaceAndTheWholeIdOfAClientOrSite() {
        String longId = "x".repeat(80);
        Clients clients = shops().toBuilder().ids(i -> i + longId).build();
        Candidates sites = Candidates.builder(List.of("P"))
                .places(List.of(new Point(15, 2)))
                .count(1)
                .build();
        show(html(clients.with(sites)).clientsFragment());
        browser.clickAt(browser.pixelOf("Client", 0));
        browser.clickAt(browser.pixelOf("Candidate", 0));
        assertThat(browser.evaluate("[told[0].client.id, told[1].site.id]")).isEqualTo(List.of(2 + longId, "P"));
        assertThat(browser.numbers("told.flatMap((news) => news.place)"))
                .containsExactly(new double[] {10, 1, 15, 2}, within(0.06));
    }

    @Test
    void aClickOnAMapOfTheWorldTellsItsDegrees() {
        show(html(onGlobe(-150, 60, 20, -30, 140, 35, -60, 0)).clientsFragment());
        browser.clickAt(browser.pixelOf("Client", 0));
        assertThat(browser.numbers("told[0].place")).containsExactly(new double[] {-150, 60}, within(1.5));
    }

    @Test
    void theViewAndADragOutliveTheAnswer() {
        Clients cities = onGlobe(-105, 40, -90, 35, -95, 45);
        AnswerHtml report = html(cities);
        show(report.clientsFragment());
        browser.click(".zoom-out");
        double[] start = browser.numbers("hosted.pixelOf([-100, 40])");
        browser.evaluate("hosted.setMarker([-100, 40])");
        browser.evaluate(
                """
                holder.addEventListener('pointermove', (event) => {
                    if (!event.buttons) return;
                    place(a, arguments[0], { map: hosted });
                    hosted.setMarker([-100, 40]);
                })""",
                report.fragment(Result.builder(new Point(-70, 30), minisum()).infeasible("")));
        browser.drag(".pin", 50, 40);

        assertThat(browser.numbers("hosted.pixelOf([-100, 40])")).containsExactly(start, within(0.01));
        assertThat(browser.texts(".legend li")).contains("Target");
        assertThat(browser.evaluate("told.map((news) => news.done)")).isEqualTo(List.of(false, false, true));
        assertThat(browser.numbers("hosted.pixelOf(told[2].place)"))
                .containsExactly(new double[] {start[0] + 50, start[1] + 40}, within(1.0));
    }

    /** At level 4, the tile in column 8 and row 8 has its top left corner at 0°N, 0°E. */
    @Test
    void tilesAreFetchedOnlyWhenAskedForAndLieUnderTheirGround() throws IOException {
        Path tile = folder.resolve("tile.png");
        ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", tile.toFile());
        show(html(onGlobe(-30, -10, 30, 10)).clientsFragment());
        assertThat(browser.requests()).isEmpty();

        browser.evaluate(
                "hosted.setTiles({ url: arguments[0] + '?{z}/{x}/{y}', credit: 'Mock' })",
                tile.toUri().toString());
        assertThat(browser.numbers("""
                [document.querySelector('img[src$="?4/8/8"]').getBoundingClientRect()].flatMap((box) => [box.x, box.y])""")).containsExactly(browser.numbers("hosted.pixelOf([0, 0])"), within(1.0));
        assertThat(browser.texts(".credit")).containsExactly("Mock");
        browser.evaluate("Promise.all([...document.images].map((image) => image.decode()))");
        assertThat(browser.requests()).isNotEmpty().allMatch(url -> url.startsWith(tile.toUri() + "?4/"));

        browser.evaluate("hosted.setTiles(undefined)");
        assertThat(browser.texts("img")).isEmpty();
    }

    private static AnswerHtml html(Clients clients) {
        return new AnswerHtml(AnswerContext.of(clients), "");
    }
}
