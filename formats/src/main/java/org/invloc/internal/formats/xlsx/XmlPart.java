package org.invloc.internal.formats.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.io.CountingInputStream;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.PeekedInput;

/** One XML file of a workbook, read as a stream within the {@link FileLimits}. It may have no DTD, and so no entities. */
final class XmlPart implements Closeable {
    private final ZipEntry entry;
    private final FileMessages messages;
    private final long packed;
    private final InputStream unpacked;
    private final Guard guard;
    private final XMLStreamReader xml;
    private long recordStart;
    private int depth;

    XmlPart(ZipFile zip, ZipEntry entry, long zipBytes, FileMessages messages) throws IOException {
        this.entry = entry;
        this.messages = messages;
        packed = Math.min(entry.getCompressedSize(), zipBytes);
        FileLimits.checkUnpacked(entry.getSize(), packed, messages);
        unpacked = zip.getInputStream(entry);
        guard = new Guard();
        PeekedInput text = new PeekedInput(guard).asText(null, messages);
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
        recordStart = guard.count();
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
        return runs.isEmpty() ? "" : runs.toString().replace("_x000D_", "");
    }

    InvalidInputException damaged(String reason) {
        return messages.error("the workbook is damaged in " + FileMessages.quote(entry.getName()) + ": " + reason
                + ". Open it in a spreadsheet, and save it again.");
    }

    @Override
    public void close() throws IOException {
        unpacked.close();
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

    /** Trusts none of the sizes that the archive declares, and checks the checksum, which {@link ZipFile} does not. */
    private final class Guard extends CountingInputStream {
        private final CRC32 checksum = new CRC32();

        Guard() {
            super(unpacked);
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            int read = super.read(into, from, length);
            checksum.update(into, from, Math.max(read, 0));
            if (read < 0 && checksum.getValue() != entry.getCrc()) {
                throw damaged("its checksum is wrong");
            }
            FileLimits.checkUnpacked(count(), packed, messages);
            if (count() - recordStart > FileLimits.LINE_BYTES) {
                throw messages.error("a row or a text is longer than the limit of " + (FileLimits.LINE_BYTES >> 20)
                        + " MiB. Shorten it.");
            }
            return read;
        }
    }
}
