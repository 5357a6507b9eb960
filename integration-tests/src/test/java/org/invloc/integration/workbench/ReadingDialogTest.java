package org.invloc.integration.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** Of two clients, the heavier one's place is the best site. That tells which reading was used. */
class ReadingDialogTest extends AtWorkbench {
    @Test
    void opensOnTheServersFileAndShowsHowItWasRead() throws IOException, InterruptedException {
        stop();
        serve(DATA.resolve("towns.csv").toString());
        planner.click("#show-reading");

        assertThat(planner.texts("#file-summary")).containsExactly("30 clients in a plane\nTotal population 178,800");
        assertThat(planner.texts("#reading th"))
                .containsExactly("town\nName", "x\nx", "y\ny", "population\nWeight", "bank");
    }

    @Test
    void theUserPicksAColumn() {
        planner.drop("shops.csv", "id,x,y,demand,population\nA,1000,0,9,1\nB,2000,0,1,9\n");
        assertThat(planner.texts("#reading .notice").get(0)).contains("the weight could be");
        assertThat(planner.texts("#reading .asked label")).containsExactly("Weight");

        planner.choose("#set-column-weight", "population");

        assertThat(planner.headline()).contains("(2000, 0)");
    }

    @Test
    void theUserPicksASheet() throws IOException {
        Path file = folder.resolve("years.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            for (int year : List.of(2025, 2026)) {
                Worksheet sheet = book.newWorksheet("Year " + year);
                sheet.value(0, 0, "x");
                sheet.value(0, 1, "y");
                sheet.value(1, 0, year);
                sheet.value(1, 1, 7);
            }
        }
        planner.open(file);

        planner.choose("#set-sheet", "Year 2026");

        assertThat(planner.headline()).contains("(2026, 7)");

        planner.press("#reading", "Done");
        planner.pin();
        planner.click("#show-reading");
        planner.choose("#set-sheet", "Year 2025");
        planner.press("#reading", "Done");
        planner.pin();
        planner.compare();
        assertThat(planner.texts(".comparison .setting > *")).containsExactly("Sheet", "Year 2026", "Year 2025");
    }

    @Test
    void theUserPicksAnEncoding() throws IOException {
        String table = "id,x,y,weight\nМосква,1000,0,9\nТверь,2000,0,1\n";
        planner.open(Files.writeString(folder.resolve("old.csv"), table, Charset.forName("windows-1251")));

        planner.choose("#set-encoding", "Cyrillic (windows-1251)");

        assertThat(planner.texts("#reading td")).contains("Москва");
        assertThat(planner.headline()).contains("(1000, 0)");
    }

    @Test
    void hostileIdsHeadingsAndFileNamesStayText() {
        String id = "</script><img src=x onerror=alert(1)>";
        String name = "-<img src=x onerror=alert(2)>'s.csv";
        planner.drop(name, "id,x,y,weight,<marquee>\n" + id + ",1000,0,9,<marquee>\nB,2000,0,1,b\nC,1500,900,1,c\n");
        planner.press("#modes", "A network");
        planner.press("#questions", "What would make mine the best?");
        planner.type("target-sites", id);
        planner.pin();

        assertThat(planner.texts("#file-name, [data-key=target-sites] bdi")).containsExactly(name, id);
        assertThat(planner.headline()).contains("<img src=x");
        assertThat(planner.commandLine())
                .startsWith("invloc solve './-<img src=x onerror=alert(2)>'\\''s.csv' ")
                .contains("--target-sites '" + id + "'");
        planner.compare();
        assertThat(planner.evaluate("document.querySelectorAll('img[src=x], marquee').length"))
                .isEqualTo(0L);
    }
}
