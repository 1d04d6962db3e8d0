package dev.anxstudio.server.http;

import dev.anxstudio.text.json.Json;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One method on one path, with who may use it and what the API's description says of it. */
public final class Route {
    private final HandlerType method;
    private final String path;
    private final Access access;
    private final Json description = Json.object();

    private final List<Json> parameters = new ArrayList<>();

    private final Consumer<Route> registry;
    private final Json content = Json.object();
    private final Map<String, String> storedBodies = new LinkedHashMap<>();
    private int status = 200;
    private String answer = "Done";
    private String answerType = "application/json";
    private @Nullable Class<? extends Record> requestType;
    private @Nullable Class<? extends Record> replyType;
    private @Nullable String storedReply;
    private boolean inTrash;
    private boolean listed = true;
    private Handler handler = call -> {};

    /** Answers a call. What it throws becomes an error reply, by {@link HttpError#of}. */
    public interface Handler {
        void handle(Call call) throws IOException;
    }

    /** Answers a call with the record that its route declares. */
    public interface ReplyHandler<T> {
        T handle(Call call) throws IOException;
    }

    /** A route that has declared its reply, and so takes only a handler that returns one. */
    public final class Replying<T extends Record> {
        private Replying() {}

        /** Ends the declaration. */
        public void to(ReplyHandler<T> target) {
            Route.this.to(call -> call.reply(RecordMapper.write(target.handle(call))));
        }
    }

    Route(HandlerType method, String path, Access access, String summary, Consumer<Route> registry) {
        if (access.role() != null && !path.contains("{project}") && !path.contains("{collection}")) {
            throw new IllegalArgumentException(path + " needs a role but names no project or collection");
        }
        this.method = method;
        this.path = path;
        this.access = access;
        this.registry = registry;
        description
                .put("operationId", operationId(method, path))
                .put("summary", summary)
                .put("x-access", access.label());
        Matcher names = Pattern.compile("[{<](\\w+)[>}]").matcher(path);
        while (names.find()) {
            parameter("path", names.group(1), "").put("required", true);
        }
    }

    public Route query(String name, String meaning) {
        parameter("query", name, meaning);
        return this;
    }

    public Route header(String name, String meaning) {
        parameter("header", name, meaning);
        return this;
    }

    /** Declares the JSON body, which the handler reads with {@link Call#body}. */
    public Route takes(Class<? extends Record> type) {
        requestType = type;
        return this;
    }

    /** Describes a body that is not a JSON object of fields. */
    public Route body(String contentType, String meaning) {
        content.put(
                contentType,
                Json.object()
                        .put(
                                "schema",
                                Json.object()
                                        .put("description", meaning)
                                        .put("type", "string")
                                        .put("format", "binary")));
        return this;
    }

    /** Describes a body of JSON that follows a {@link StoredSchema}. */
    public Route bodyStored(String contentType, String schema) {
        storedBodies.put(contentType, schema);
        return this;
    }

    /** Sets the status of success, and the record that comes with it as JSON. */
    public <T extends Record> Replying<T> answers(int success, Class<T> type) {
        status = success;
        replyType = type;
        return new Replying<>();
    }

    /** Sets the status of success, for a reply that the handler writes itself. */
    public Route answers(int success, String contentType, String meaning) {
        status = success;
        answerType = contentType;
        answer = meaning;
        return this;
    }

    /** Success is 200, with JSON that the handler writes itself and that follows a {@link StoredSchema}. */
    public Route answersStored(String schema, String meaning) {
        storedReply = schema;
        return answers(200, "application/json", meaning);
    }

    /** Success is 204, with no body. */
    public Route answersNothing() {
        return answers(204, "", "Done");
    }

    /** Lets the route be used on a project that is in the trash. */
    public Route evenInTrash() {
        inTrash = true;
        return this;
    }

    /** For pages and files: the API's description only names the route, under {@code x-pages}. */
    public Route unlisted() {
        listed = false;
        return this;
    }

    /** Ends the declaration. */
    public void to(Handler target) {
        handler = target;
        registry.accept(this);
    }

    HandlerType method() {
        return method;
    }

    String path() {
        return path;
    }

    Access access() {
        return access;
    }

    boolean worksInTrash() {
        return inTrash;
    }

    boolean accepts(Class<?> body) {
        return body.equals(requestType);
    }

    boolean isListed() {
        return listed;
    }

    void handle(Call call) throws IOException {
        call.context().status(status);
        handler.handle(call);
    }

    /** OpenAPI's Operation Object. */
    Json describe(SchemaRegistry schemas) {
        Json operation = Json.of(description.members()).put("parameters", parameters);
        Json bodies = Json.of(content.members());
        storedBodies.forEach((type, schema) -> bodies.put(type, Map.of("schema", schemas.stored(schema))));
        if (requestType != null) {
            bodies.put("application/json", Map.of("schema", schemas.of(requestType)));
        }
        if (!bodies.members().isEmpty()) {
            operation.put("requestBody", Json.object().put("content", bodies));
        }
        if (access == Access.ANYONE) {
            operation.put("security", List.of());
        }
        Json success = Json.object().put("description", answer);
        if (status != 204 && status != 101) {
            success.put(
                    "content",
                    Map.of(
                            answerType,
                            Map.of("schema", replyType == null ? plainSchema(schemas) : schemas.of(replyType))));
        }
        Json responses = Json.object().put(String.valueOf(status), success);
        return operation.put("responses", responses.put("default", Map.of("$ref", "#/components/responses/Problem")));
    }

    /** The schema of a reply that the handler writes itself. */
    private Json plainSchema(SchemaRegistry schemas) {
        if (storedReply != null) {
            return schemas.stored(storedReply);
        }
        Json schema = Json.object().put("description", answer);
        if (answerType.equals("application/json")) {
            return schema.put("type", "object").put("additionalProperties", true);
        }
        schema.put("type", "string");
        return answerType.startsWith("text/") ? schema : schema.put("format", "binary");
    }

    /** {@code GET /api/projects/{project}/clips} is {@code getProjectsByProjectClips}. */
    private static String operationId(HandlerType method, String path) {
        String words = path.replaceFirst("^/api/", "/").replaceAll("[{<]", "/by/");
        return method.name().toLowerCase(Locale.ROOT)
                + Pattern.compile("\\W+(\\w?)")
                        .matcher(words)
                        .replaceAll(gap -> gap.group(1).toUpperCase(Locale.ROOT));
    }

    private Json parameter(String place, String name, String meaning) {
        Json parameter = Json.object().put("name", name).put("in", place).put("schema", Map.of("type", "string"));
        parameters.add(meaning.isEmpty() ? parameter : parameter.put("description", meaning));
        return parameter;
    }
}
