package org.invloc.internal.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.regex.MatchResult;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.formats.output.JsonWriter;

/** One request and its response, for one thread. */
public final class Exchange {
    /** The type of one JSON value. */
    public static final String JSON = "application/json";

    /** The type of a stream of JSON objects, one on each line. */
    public static final String LINES = "application/x-ndjson";

    /** Writes a response's content. */
    @FunctionalInterface
    public interface Body {
        void write(OutputStream out) throws IOException;
    }

    private final Request request;
    private final Response response;
    private final MatchResult path;

    Exchange(Request request, Response response, MatchResult path) {
        this.request = request;
        this.response = response;
        this.path = path;
    }

    /** Returns a group of the route's path, counted from 1. */
    public String part(int group) {
        return path.group(group);
    }

    public Optional<String> query(String name) {
        return Optional.ofNullable(Request.extractQueryParameters(request).getValue(name));
    }

    /** Tells whether the caller asked for {@link #LINES}. */
    public boolean wantsLines() {
        return request.getHeaders().getQualityCSV(HttpHeader.ACCEPT).contains(LINES);
    }

    /** Returns the length that the request announces, or −1. */
    public long length() {
        return request.getLength();
    }

    /** Reads the request's content, and refuses more than the given bytes with the given words. */
    public byte[] content(int most, String tooLarge) throws IOException {
        if (length() <= most) {
            byte[] bytes = Content.Source.asInputStream(request).readNBytes(most + 1);
            if (bytes.length <= most) {
                return bytes;
            }
        }
        throw new HttpRefusal(HttpStatus.PAYLOAD_TOO_LARGE_413, tooLarge);
    }

    /** Tells whether the caller has closed the connection. Ask only once the content is read. */
    public boolean callerLeft() throws IOException {
        EndPoint socket = request.getConnectionMetaData().getConnection().getEndPoint();
        int read = socket.fill(BufferUtil.allocate(1));
        if (read > 0) {
            // That byte began a further request, which the caller repeats once this connection ends.
            response.getHeaders().put(HttpHeader.CONNECTION, "close");
        }
        return read < 0;
    }

    public Exchange header(String name, String value) {
        response.getHeaders().put(name, value);
        return this;
    }

    public void redirect(String location) {
        response.setStatus(HttpStatus.SEE_OTHER_303);
        header("Location", location);
    }

    public void send(Members json) throws IOException {
        send(JSON, out -> JsonWriter.write(json, out));
    }

    /** Sends content. If writing it fails, the response is left unfinished, so that no part passes for the whole. */
    public void send(String type, Body body) throws IOException {
        header("Content-Type", type);
        OutputStream out = Response.asBufferedOutputStream(request, response);
        body.write(out);
        out.close();
    }

    /** Sends one of many {@link #LINES} at once. */
    public void sendLine(Members json) throws IOException {
        if (!response.isCommitted()) {
            header("Content-Type", LINES);
        }
        Content.Sink.write(response, false, line(json));
    }

    static ByteBuffer line(Members json) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        JsonWriter.write(json, text);
        return UTF_8.encode(text.toString(UTF_8).replaceAll("\n *", "") + "\n");
    }
}
