package org.invloc.internal.server.http;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.invloc.internal.study.Failure;

/** Hands each admitted request to its route, and turns whatever goes wrong into a status and one message. */
public final class Router extends Handler.Abstract {
    private final Gate gate;
    private final List<Route> routes;
    private final UnaryOperator<String> settingNames;
    private final Consumer<Throwable> bugs;

    public Router(Gate gate, List<Route> routes, UnaryOperator<String> settingNames, Consumer<Throwable> bugs) {
        this.gate = gate;
        this.routes = routes;
        this.settingNames = settingNames;
        this.bugs = bugs;
    }

    @Override
    public boolean handle(Request request, Response response, Callback done) throws IOException {
        // A solve may be silent for long.
        request.addIdleTimeoutListener(timeout -> false);
        response.getHeaders()
                .put(HttpHeader.CACHE_CONTROL, "no-store")
                .put("X-Content-Type-Options", "nosniff")
                .put("Referrer-Policy", "strict-origin");
        try {
            route(request, response);
            done.succeeded();
        } catch (HttpRefusal e) {
            refuse(response, e.status(), String.valueOf(e.getMessage()), done);
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            if (e instanceof HttpException malformed) {
                refuse(response, malformed.getCode(), "The request is malformed: " + malformed.getReason(), done);
            } else {
                Failure failure = Failure.of(e);
                if (failure.cause() == Failure.Cause.BUG) {
                    bugs.accept(e);
                }
                refuse(response, statusOf(failure), failure.message(), done);
            }
        }
        return true;
    }

    private void route(Request request, Response response) throws IOException {
        String path = Request.getPathInContext(request);
        gate.admit(request, path);
        for (Route route : routes) {
            Matcher match = route.path().matcher(path);
            if (route.method().equals(request.getMethod()) && match.matches()) {
                route.action().answer(new Exchange(request, response, match));
                return;
            }
        }
        throw new HttpRefusal(
                HttpStatus.NOT_FOUND_404,
                "Nothing answers " + request.getMethod() + " \"" + path + "\". /api/openapi.json lists what does.");
    }

    private static int statusOf(Failure failure) {
        return switch (failure.cause()) {
            case BAD_INPUT -> HttpStatus.BAD_REQUEST_400;
            case LIMIT -> HttpStatus.UNPROCESSABLE_ENTITY_422;
            case PROVIDER, BUG -> HttpStatus.INTERNAL_SERVER_ERROR_500;
        };
    }

    /** The error is the response, or the last of its lines. Any other response that has begun is broken off. */
    private void refuse(Response response, int status, String message, Callback done) throws IOException {
        if (!response.isCommitted()) {
            // A request that is left unread ends its connection, and the caller must not send another on it.
            if (!response.getRequest().consumeAvailable()) {
                response.getHeaders().put(HttpHeader.CONNECTION, "close");
            }
            response.setStatus(status);
            response.getHeaders().put(HttpHeader.CONTENT_TYPE, Exchange.JSON).remove("Content-Disposition");
            if (status == HttpStatus.UNAUTHORIZED_401) {
                response.getHeaders().put(HttpHeader.WWW_AUTHENTICATE, "Bearer");
            }
        } else if (!response.getHeaders().contains(HttpHeader.CONTENT_TYPE, Exchange.LINES)) {
            done.failed(new IOException(message));
            return;
        }
        response.write(true, Exchange.line(new NamedSettings(settingNames).refusal(status, message)), done);
    }
}
