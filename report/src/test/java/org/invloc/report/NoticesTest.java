package org.invloc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.report.Samples.html;
import static org.invloc.report.Samples.infeasible;
import static org.invloc.report.Samples.onGlobe;
import static org.invloc.report.Samples.optimal;
import static org.invloc.report.Samples.shops;

import org.junit.jupiter.api.Test;

class NoticesTest {
    private final Report report = Report.of(shops());

    @Test
    void onlyAGeographicPageCarriesTheLandAndItsNotice() {
        assertThat(html(Report.of(onGlobe(0, 0)), infeasible())).contains("registerMap('world'", "Copyright 2017-2018");
        assertThat(html(report, infeasible())).doesNotContain("registerMap('world'", "Copyright 2017-2018");
    }

    @Test
    void theLibraryComesWithItsNotices() {
        assertThat(html(report, optimal()))
                .contains("The Apache Software Foundation", "TERMS AND CONDITIONS FOR USE", "Mike Bostock");
    }
}
