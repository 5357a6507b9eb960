package org.invloc.internal.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/**
 * Admits only this user. The token keeps out the machine's other users, the check of {@code Origin} other sites' pages,
 * and that of {@code Host} a page whose name was made to resolve to the loopback address.
 */
public final class Gate {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String SCHEME = "Bearer ";

    private final String token = secret();

    /** Returns 128 random bits as text. */
    public static String secret() {
        byte[] bits = new byte[16];
        RANDOM.nextBytes(bits);
        return HexFormat.of().formatHex(bits);
    }

    public String token() {
        return token;
    }

    void admit(Request request, String path) {
        int port = Request.getLocalPort(request);
        String host = String.valueOf(request.getHeaders().get(HttpHeader.HOST)).toLowerCase(Locale.ROOT);
        String suffix = port == 80 ? "" : ":" + port;
        String origin = request.getHeaders().get(HttpHeader.ORIGIN);
        if (!List.of("127.0.0.1" + suffix, "localhost" + suffix).contains(host)
                || (origin != null && !origin.equals("http://" + host))) {
            throw new HttpRefusal(
                    HttpStatus.FORBIDDEN_403,
                    "The request's Host or Origin is not this server. Call it at http://127.0.0.1:" + port + ".");
        }
        if (path.startsWith("/api/")
                && !isToken(String.valueOf(request.getHeaders().get(HttpHeader.AUTHORIZATION)))) {
            throw new HttpRefusal(
                    HttpStatus.UNAUTHORIZED_401,
                    "The token is missing or wrong. Send the one that the server printed when it started, as"
                            + " \"Authorization: Bearer TOKEN\".");
        }
    }

    private boolean isToken(String authorization) {
        return authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                && MessageDigest.isEqual(
                        token.getBytes(UTF_8),
                        authorization.substring(SCHEME.length()).getBytes(UTF_8));
    }
}
