package org.invloc.internal.server.http;

import java.io.IOException;
import java.util.regex.Pattern;

/**
 * The code that answers some requests. Those under {@code /api/} need the token, so no other may tell of users' data.
 *
 * @param path its groups are the exchange's {@linkplain Exchange#part parts}
 */
public record Route(String method, Pattern path, Action action) {
    /** Answers a request, or throws. */
    @FunctionalInterface
    public interface Action {
        void answer(Exchange exchange) throws IOException;
    }

    public static Route of(String method, String path, Action action) {
        return new Route(method, Pattern.compile(path), action);
    }
}
