package org.invloc.internal.report.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.invloc.internal.report.content.Page;

/** Fills the precompiled template. */
public final class PageWriter {
    private static final String TEMPLATES = "org.invloc.internal.report.templates";

    private PageWriter() {}

    public static void write(Page page, OutputStream out) throws IOException {
        StringOutput html = new StringOutput();
        TemplateEngine.createPrecompiled(null, ContentType.Html, PageWriter.class.getClassLoader(), TEMPLATES)
                .render(
                        "page.jte",
                        Map.<String, Object>of(
                                "page",
                                page,
                                "assets",
                                PageAssets.load(page.drawing().isGeographic())),
                        html);
        out.write(html.toString().getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}
