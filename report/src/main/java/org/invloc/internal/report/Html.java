package org.invloc.internal.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Fills the precompiled template. */
public final class Html {
    private static final String TEMPLATES = "org.invloc.internal.report.templates";

    private Html() {}

    public static void write(Page page, OutputStream out) throws IOException {
        StringOutput html = new StringOutput();
        TemplateEngine.createPrecompiled(null, ContentType.Html, Html.class.getClassLoader(), TEMPLATES)
                .render("page.jte", Map.<String, Object>of("page", page, "assets", Assets.load()), html);
        out.write(html.toString().getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}
