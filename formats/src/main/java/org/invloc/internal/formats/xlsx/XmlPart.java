package org.invloc.internal.formats.xlsx;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.ZipArchive;

/** A walk over the elements of one file in a workbook. Fastexcel knows no limits, so it gets only what has passed here. */
final class XmlPart {
    /** What is done at the start of each element. */
    @FunctionalInterface
    interface Visitor {
        void visit(XmlPart element) throws XMLStreamException;
    }

    private final XMLStreamReader xml;
    private int depth;
    private int recordBytes;

    private XmlPart(InputStream bytes, FileMessages messages) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml = factory.createXMLStreamReader(new ProxyInputStream(bytes) {
            @Override
            protected void afterRead(int count) {
                recordBytes += count;
                if (recordBytes > FileLimits.LINE_BYTES) {
                    throw messages.error(
                            "a row or a text is longer than the limit of " + FileLimits.LINE_LENGTH + ". Shorten it.");
                }
            }
        });
    }

    static void walk(ZipArchive zip, String part, FileMessages messages, Visitor visitor) throws IOException {
        try (InputStream bytes = zip.open(part)) {
            if (bytes == null) {
                throw Workbook.unreadable("it lacks its part " + FileMessages.quote(part), messages);
            }
            new XmlPart(bytes, messages).walk(visitor, messages);
        } catch (XMLStreamException fault) {
            if (fault.getCause() instanceof IOException unreadable) {
                throw unreadable;
            }
            throw Workbook.unreadable(FileMessages.quote(part) + " is not well formed", messages);
        }
    }

    private void walk(Visitor visitor, FileMessages messages) throws XMLStreamException {
        // A row or a shared string is held in memory whole, and so counts as one record.
        int recordDepth = Integer.MAX_VALUE;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD || depth > FileLimits.DEPTH) {
                throw Workbook.unreadable(
                        "it has a DTD, or is nested deeper than the limit of " + FileLimits.DEPTH, messages);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth <= recordDepth) {
                    recordBytes = 0;
                    recordDepth = is("row") || is("si") ? depth : Integer.MAX_VALUE;
                }
                visitor.visit(this);
            }
        }
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Returns an attribute, or an empty string. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Reads to the end of the element, and returns its text. */
    String text() throws XMLStreamException {
        depth--;
        return xml.getElementText();
    }
}
