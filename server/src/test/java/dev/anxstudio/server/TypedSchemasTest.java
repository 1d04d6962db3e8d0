package dev.anxstudio.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A generated client gets a type for everything: no schema in the OpenAPI document is a bare object or array. */
class TypedSchemasTest {
    private final Json document = LocalServer.shared(Dialect.SQLITE)
            .anonymous()
            .get("/api/openapi.json")
            .json();
    private final List<String> untyped = new ArrayList<>();

    @Test
    void onlyWhatCanBeAnythingIsUntyped() {
        document.get("components").get("schemas").members().forEach(this::check);
        document.get("paths")
                .members()
                .forEach((path, methods) -> methods.members()
                        .forEach((method, operation) -> checkOperation(method + " " + path, operation)));
        assertThat(untyped).containsExactlyInAnyOrder("get /api/openapi.json", "StoredValue");
    }

    private void checkOperation(String route, Json operation) {
        operation.get("parameters").items().forEach(parameter -> check(route, parameter.get("schema")));
        Stream.concat(Stream.of(operation.get("requestBody")), operation.get("responses").members().values().stream())
                .flatMap(message -> message.get("content").members().entrySet().stream())
                .forEach(content -> {
                    Json schema = content.getValue().get("schema");
                    if (content.getKey().endsWith("json") && !schema.has("$ref")) {
                        untyped.add(route);
                    } else {
                        check(route, schema);
                    }
                });
    }

    private void check(String place, Json schema) {
        if (schema.has("$ref")) {
            assertThat(document.get("components").get("schemas").members())
                    .containsKey(schema.get("$ref").asString().replace("#/components/schemas/", ""));
            return;
        }
        List<Json> parts = Stream.of("allOf", "anyOf", "oneOf")
                .flatMap(keyword -> schema.get(keyword).items().stream())
                .toList();
        parts.forEach(part -> check(place, part));
        schema.get("properties").members().forEach((name, member) -> check(place + "." + name, member));
        if (schema.has("items")) {
            check(place + "[]", schema.get("items"));
        }
        if (parts.isEmpty() && isBare(schema)) {
            untyped.add(place);
        }
    }

    private static boolean isBare(Json schema) {
        String type = schema.get("type").toString();
        boolean hasMembers = !schema.get("properties").members().isEmpty()
                || schema.get("additionalProperties").toString().contains("type");
        return !schema.has("type")
                || (type.contains("object") && !hasMembers)
                || (type.contains("array") && !schema.has("items"));
    }
}
