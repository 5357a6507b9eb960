package org.invloc.internal.server.api;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Option;
import org.invloc.api.SolverOptions;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.server.http.Exchange;
import org.invloc.internal.server.http.Route;
import org.invloc.internal.study.inputs.StudyOptions;
import org.invloc.study.Question;

/** The API's description in OpenAPI 3.1, made from the table of options. */
public final class OpenApi {
    private static final Members TEXT = of("type", "string");
    private static final Members OBJECT = content(Exchange.JSON, of("type", "object"));

    private OpenApi() {}

    public static Route route() {
        return Route.of("GET", "/api/openapi.json", exchange -> exchange.send(description()));
    }

    private static Members description() {
        Members bearer = of("token", of("type", "http").put("scheme", "bearer"));
        return of("openapi", "3.1.0")
                .put("info", of("title", "Invloc").put("version", "1"))
                .put("security", List.of(of("token", List.of())))
                .put("components", of("securitySchemes", bearer))
                .put("paths", paths());
    }

    private static Members paths() {
        Members paths = new Members();
        for (Question question : Question.values()) {
            paths.put("/api/" + question.id(), of("post", asking(question)));
        }
        Members upload = operation("upload", "Keep a file in memory, and give its id.", OBJECT)
                .put("parameters", List.of(parameter("name", "query", TEXT)))
                .put("requestBody", of("required", true).put("content", of("application/octet-stream", new Members())));
        Members format = parameter(
                "format", "path", of("type", "string").put("enum", List.of("json", "csv", "geojson", "xlsx", "html")));
        return paths.put("/api/files", of("post", upload))
                .put("/api/files/{id}", byId().put("delete", operation("deleteFile", "Forget a file.", OBJECT)))
                .put(
                        "/api/solves/{id}",
                        byId().put("delete", operation("stop", "End a solve with the best that it has.", OBJECT)))
                .put(
                        "/api/answers/{id}",
                        byId().put("put", operation("pin", "Keep an answer until it is unpinned.", OBJECT))
                                .put("delete", operation("unpin", "Let an answer go.", OBJECT)))
                .put(
                        "/api/answers/{id}.{format}",
                        of("parameters", List.of(parameter("id", "path", TEXT), format))
                                .put("get", operation("save", "Write a kept answer.", of("*/*", new Members()))));
    }

    private static Members asking(Question question) {
        Members properties = new Members();
        question.options().forEach(option -> properties.put(option.key(), schema(option)));
        Members options = of("type", "object")
                .put("required", List.of(StudyOptions.FILE.key()))
                .put("additionalProperties", false)
                .put("properties", properties);
        Members lines = of("type", "string")
                .put("description", "Lines with `id`, then `progress`, and last `answer` or `error`.");
        return operation(
                        question.id(),
                        question.help(),
                        new Members().putAll(OBJECT).putAll(content(Exchange.LINES, lines)))
                .put("requestBody", of("required", true).put("content", content(Exchange.JSON, options)));
    }

    private static Members schema(Option<?> option) {
        List<String> types = switch (option.type().kind()) {
            case SWITCH -> List.of("boolean");
            case WHOLE -> List.of("integer", "string");
            case NUMBER -> List.of("number", "string");
            case TEXT -> List.of("string", "number", "array");
            case PAIR -> List.of("object", "string", "array");
            case FILE -> option.isRepeatable() ? List.of("string", "array") : List.of("string");
        };
        Optional<?> fallback = option.equals(SolverOptions.TIME_LIMIT)
                ? Optional.of(Questions.DEFAULT_SECONDS)
                : types.contains("string")
                        ? option.fallback()
                        : option.fallback().map(Boolean::valueOf);
        return of("type", types)
                .put("description", option.help() + (option.namesFile() ? " Give the id of an upload." : ""))
                .putIfPresent("default", fallback)
                .put("x-section", option.section().heading())
                .put("x-label", option.type().label());
    }

    private static Members operation(String id, String summary, Members content) {
        Members refusal = of("description", "`error` is the message, and `options` those that it names.")
                .put("content", OBJECT);
        return of("operationId", id)
                .put("summary", summary)
                .put(
                        "responses",
                        of("200", of("description", "Done.").put("content", content))
                                .put("default", refusal));
    }

    private static Members byId() {
        return of("parameters", List.of(parameter("id", "path", TEXT)));
    }

    private static Members parameter(String name, String place, Members schema) {
        return of("name", name).put("in", place).put("required", true).put("schema", schema);
    }

    private static Members content(String type, Members schema) {
        return of(type, of("schema", schema));
    }

    private static Members of(String key, Object value) {
        return new Members().put(key, value);
    }
}
