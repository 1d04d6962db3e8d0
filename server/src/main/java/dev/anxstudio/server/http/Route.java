package dev.anxstudio.server.http;

import dev.anxstudio.text.json.Json;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One method on one path, with who may use it and what the API's description says of it. */
public final class Route {
    private final HandlerType method;
    private final String path;
    private final Access access;
    private final Json description = Json.object();
    private final Json fields = Json.object();
    private final List<Json> parameters = new ArrayList<>();
    private final List<String> required = new ArrayList<>();
    private final Consumer<Route> registry;
    private final Json content = Json.object();
    private int status = 200;
    private String answer = "Done";
    private String answerType = "application/json";
    private boolean inTrash;
    private boolean listed = true;
    private Handler handler = call -> {};

    /** Answers a call. What it throws becomes an error reply, by {@link HttpError#of}. */
    public interface Handler {
        void handle(Call call) throws IOException;
    }

    Route(HandlerType method, String path, Access access, String summary, Consumer<Route> registry) {
        if (access.role() != null && !path.contains("{project}")) {
            throw new IllegalArgumentException(path + " needs a role but names no project");
        }
        this.method = method;
        this.path = path;
        this.access = access;
        this.registry = registry;
        description.put("summary", summary).put("x-access", access.label());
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

    /** Describes a member that the JSON body must have; {@code type} is JSON Schema's. */
    public Route field(String name, String type, String meaning) {
        required.add(name);
        return optional(name, type, meaning);
    }

    public Route optional(String name, String type, String meaning) {
        fields.put(name, Json.object().put("type", type).put("description", meaning));
        return this;
    }

    /** Describes a body that is not a JSON object of fields. */
    public Route body(String contentType, String meaning) {
        content.put(contentType, Json.object().put("schema", Json.object().put("description", meaning)));
        return this;
    }

    /** Sets the status of success, and says what JSON comes with it. */
    public Route answers(int success, String meaning) {
        return answers(success, "application/json", meaning);
    }

    public Route answers(int success, String contentType, String meaning) {
        status = success;
        answerType = contentType;
        answer = meaning;
        return this;
    }

    /** Success is 204, with no body. */
    public Route answersNothing() {
        return answers(204, "Done");
    }

    /** Lets the route be used on a project that is in the trash. */
    public Route evenInTrash() {
        inTrash = true;
        return this;
    }

    /** Leaves the route out of the API's description. */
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

    boolean isListed() {
        return listed;
    }

    void handle(Call call) throws IOException {
        call.context().status(status);
        handler.handle(call);
    }

    /** OpenAPI's Operation Object. */
    Json describe() {
        Json operation = Json.of(description.members()).put("parameters", parameters);
        Json bodies = Json.of(content.members());
        if (!fields.members().isEmpty()) {
            Json schema = Json.object()
                    .put("type", "object")
                    .put("properties", fields)
                    .put("required", required);
            bodies.put("application/json", Json.object().put("schema", schema));
        }
        if (!bodies.members().isEmpty()) {
            operation.put("requestBody", Json.object().put("content", bodies));
        }
        if (access == Access.ANYONE) {
            operation.put("security", List.of());
        }
        Json success = Json.object().put("description", answer);
        if (status != 204 && status != 101) {
            success.put("content", Map.of(answerType, Json.object()));
        }
        Json responses = Json.object().put(String.valueOf(status), success);
        return operation.put("responses", responses.put("default", Map.of("$ref", "#/components/responses/Problem")));
    }

    private Json parameter(String place, String name, String meaning) {
        Json parameter = Json.object().put("name", name).put("in", place).put("schema", Map.of("type", "string"));
        parameters.add(meaning.isEmpty() ? parameter : parameter.put("description", meaning));
        return parameter;
    }
}
