package org.invloc.internal.server.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.invloc.api.InvalidInputException;
import org.invloc.formats.source.NamedInput;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.server.http.Exchange;
import org.invloc.internal.server.http.Route;

/**
 * The files that callers have sent, which stay in memory until they are deleted. The same name and bytes get the same
 * id, so sending a file again takes no more room. Thread-safe.
 */
public final class Uploads {
    private static final int LARGEST_FILE = 256 << 20;
    private static final long MOST_ROOM = 1 << 30;

    /** What a file counts for beside its bytes, so that empty ones cannot pile up either. */
    private static final int OVERHEAD = 4 << 10;

    private record Upload(NamedInput input, long room) {}

    private final Map<String, Upload> files = new HashMap<>();
    private final long room;
    private long taken;

    /** Allows a quarter of the heap, and at most 1 GB. */
    public Uploads() {
        this(Math.min(MOST_ROOM, Runtime.getRuntime().maxMemory() / 4));
    }

    Uploads(long room) {
        this.room = room;
    }

    public List<Route> routes() {
        return List.of(
                Route.of("POST", "/api/files", this::receive), Route.of("DELETE", "/api/files/(.+)", exchange -> {
                    remove(exchange.part(1));
                    exchange.send(new Members());
                }));
    }

    /** Keeps a copy of an input that the server's own user named, and returns its id. */
    public String add(String name, NamedInput input) {
        int most = reserve(-1);
        try (InputStream in = input.open()) {
            byte[] bytes = in.readNBytes(most + 1);
            if (bytes.length > most) {
                throw new InvalidInputException(tooLarge());
            }
            return keep(name, bytes);
        } catch (IOException e) {
            throw new InvalidInputException(input + ": the file cannot be read. Check the name.", e);
        } finally {
            release(most);
        }
    }

    /** Returns a file, or refuses an id that none has. */
    public synchronized NamedInput get(String id) {
        return upload(id).input();
    }

    private void receive(Exchange exchange) throws IOException {
        String name = exchange.query("name")
                .filter(text -> !text.isBlank())
                .orElseThrow(() -> new InvalidInputException("The file has no name. Add one, as in ?name=stores.csv."));
        int most = reserve(exchange.length());
        String id;
        try {
            id = keep(name, exchange.content(most, tooLarge()));
        } finally {
            release(most);
        }
        exchange.send(new Members().put("id", id));
    }

    private String tooLarge() {
        return "The file is too large. One may have " + (LARGEST_FILE >> 20) + " MB, and all together " + (room >> 20)
                + " MB. Use the command line, or free room: restart the server, or DELETE /api/files/ID.";
    }

    /** Takes room before the bytes arrive, as much as there is for a length that is unknown, and returns it. */
    private synchronized int reserve(long length) {
        long most = Math.max(-1, Math.min(LARGEST_FILE, room - taken - OVERHEAD));
        int reserved = (int) (length < 0 ? most : length <= most ? length : -1);
        taken += reserved;
        return reserved;
    }

    private synchronized void release(long reserved) {
        taken -= reserved;
    }

    private String keep(String name, byte[] bytes) {
        String id = Hashing.sha256()
                .newHasher()
                .putInt(name.length())
                .putString(name, UTF_8)
                .putBytes(bytes)
                .hash()
                .toString()
                .substring(0, 24);
        Upload upload = new Upload(NamedInput.of(name, bytes), (long) bytes.length + OVERHEAD);
        synchronized (this) {
            if (files.putIfAbsent(id, upload) == null) {
                taken += upload.room();
            }
        }
        return id;
    }

    private synchronized void remove(String id) {
        release(upload(id).room());
        files.remove(id);
    }

    private Upload upload(String id) {
        Upload upload = files.get(id);
        if (upload == null) {
            throw new InvalidInputException(
                    "\"" + id + "\" is the id of no file, and the server opens no path. Send the"
                            + " file to POST /api/files?name=NAME, and give the id that it returns.");
        }
        return upload;
    }
}
