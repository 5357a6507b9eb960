package org.invloc.internal.formats.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.CountingInputStream;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.PeekedInput;

/** One XML file of a workbook, read as a stream within the {@link FileLimits}. It may have no DTD, and so no entities. */
final class XmlPart {
    /** How Office writes a character that XML cannot hold, and the underscore of text that looks like such an escape. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final String part;
    private final FileMessages messages;

    private final Guard guard;
    private final XMLStreamReader xml;
    private long recordStart;
    private int depth;

    XmlPart(String part, InputStream unpacked, FileMessages messages) throws IOException {
        this.part = part;
        this.messages = messages;
        guard = new Guard(unpacked);
        PeekedInput text = new PeekedInput(guard);
        if (text.start().contains("<!DOCTYPE")) {
            throw damaged("it has a DTD");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            // Left to decode the bytes itself, the parser prints its complaints.
            xml = factory.createXMLStreamReader(new InputStreamReader(text.stream(), StandardCharsets.UTF_8));
        } catch (XMLStreamException e) {
            throw broken(e);
        }
    }

    /** Moves to the next element anywhere, and tells whether there is one. The limit on a record's size starts there. */
    boolean nextRecord() throws IOException {
        recordStart = guard.getByteCount();
        return nextInside(0);
    }

    /** Moves to the next element at any level inside the one at the given depth, and tells whether there is one. */
    boolean nextInside(int outerDepth) throws IOException {
        int event = advance();
        while (event != XMLStreamConstants.START_ELEMENT
                && event != XMLStreamConstants.END_DOCUMENT
                && depth >= outerDepth) {
            event = advance();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    int depth() {
        return depth;
    }

    String name() {
        return xml.getLocalName();
    }

    /** Returns an attribute in any namespace, or an empty string. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    boolean isSet(String flag) {
        return attribute(flag).equals("1") || attribute(flag).equals("true");
    }

    /** Reads to the end of the current element, and returns its text. */
    String text() throws IOException {
        String text = "";
        int own = depth;
        StringBuilder pieces = null;
        for (int event = advance(); depth >= own; event = advance()) {
            if (event != XMLStreamConstants.CHARACTERS && event != XMLStreamConstants.CDATA) {
                continue;
            }
            if (text.isEmpty()) {
                text = xml.getText();
            } else {
                pieces = (pieces == null ? new StringBuilder(text) : pieces).append(xml.getText());
            }
        }
        return pieces == null ? text : pieces.toString();
    }

    /** Reads to the end of a string element, and returns its runs of text without their phonetic guides. */
    String richText() throws IOException {
        StringBuilder runs = new StringBuilder();
        for (int own = depth; nextInside(own); ) {
            if (name().equals("t")) {
                runs.append(text());
            } else if (name().equals("rPh")) {
                text();
            }
        }
        return unescaped(runs.toString());
    }

    /** Decodes {@code _xHHHH_}. A carriage return is dropped, since a line feed follows it. */
    static String unescaped(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text).replaceAll(escape -> {
            char letter = (char) HexFormat.fromHexDigits(escape.group(1));
            return letter == '\r' ? "" : Matcher.quoteReplacement(String.valueOf(letter));
        });
    }

    InvalidInputException damaged(String reason) {
        return messages.error("the workbook is damaged in " + FileMessages.quote(part) + ": " + reason
                + ". Open it in a spreadsheet, and save it again.");
    }

    private int advance() throws IOException {
        try {
            int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > FileLimits.DEPTH || event == XMLStreamConstants.DTD) {
                throw damaged("it has a DTD, or is nested deeper than the limit of " + FileLimits.DEPTH);
            }
            return event;
        } catch (XMLStreamException e) {
            throw broken(e);
        }
    }

    private InvalidInputException broken(XMLStreamException fault) throws IOException {
        if (fault.getNestedException() instanceof IOException unreadable) {
            throw unreadable;
        }
        return damaged("its XML is not well formed");
    }

    /** The parser would hold an endless name or text in memory, so the bytes of each record are limited. */
    private final class Guard extends CountingInputStream {
        Guard(InputStream unpacked) {
            super(unpacked);
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            int read = super.read(into, from, length);
            if (getByteCount() - recordStart > FileLimits.LINE_BYTES) {
                throw messages.error("a row or a text is longer than the limit of " + (FileLimits.LINE_BYTES >> 20)
                        + " MiB. Shorten it.");
            }
            return read;
        }
    }
}
