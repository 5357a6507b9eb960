package org.invloc.report;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** What a PDF file shows. Chromium prints the labels of charts as text, and also keeps those that it crops. */
final class Printout extends PDFTextStripper {
    /** A run of text, and where it starts and ends, in points from the top left corner of its sheet. */
    record Run(String text, Point2D start, Point2D end) {}

    private final List<Run> runs = new ArrayList<>();
    private final byte[] pdf;
    private String text = "";

    private Printout(byte[] pdf) {
        this.pdf = pdf;
    }

    static Printout of(byte[] pdf) throws IOException {
        Printout printout = new Printout(pdf);
        try (PDDocument document = Loader.loadPDF(pdf)) {
            printout.text = printout.getText(document).replaceAll("\\s+", " ");
        }
        return printout;
    }

    String text() {
        return text;
    }

    List<Run> runs() {
        return runs;
    }

    /** Returns the first sheet, with a pixel for each point. */
    BufferedImage firstSheet() throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFRenderer(document).renderImage(0);
        }
    }

    @Override
    protected void writeString(String run, List<TextPosition> letters) throws IOException {
        TextPosition first = letters.get(0);
        TextPosition last = letters.get(letters.size() - 1);
        runs.add(new Run(
                run, new Point2D.Float(first.getX(), first.getY()), new Point2D.Float(last.getEndX(), last.getY())));
        super.writeString(run, letters);
    }
}
