package dev.anxstudio.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.text.json.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Checks replies against the schemas of an OpenAPI document. A member that the schema does not name is a fault too. */
record SchemaCheck(Json document) {
    /** These answer only where there is an OpenID provider, as in e2e's SignOnTest. */
    private static final Set<String> NEED_A_PROVIDER =
            Set.of("post /api/sign-on", "post /api/account/identity", "post /api/users/{user}/sign-on");

    void assertDescribes(List<ApiWalk.Reply> replies) {
        Set<String> seen = new TreeSet<>(NEED_A_PROVIDER);
        for (ApiWalk.Reply reply : replies) {
            String route = reply.method().toLowerCase(Locale.ROOT) + " " + reply.path();
            Json schema = replySchemas().get(route);
            if (schema != null) {
                check(route + " $", reply.body(), schema);
                seen.add(route);
            }
        }
        assertThat(seen)
                .as("routes whose replies were checked")
                .isNotEmpty()
                .isEqualTo(replySchemas().keySet());
    }

    private Map<String, Json> replySchemas() {
        Map<String, Json> schemas = new TreeMap<>();
        document.get("paths")
                .members()
                .forEach((path, item) -> item.members().forEach((method, operation) -> {
                    for (Json response : operation.get("responses").members().values()) {
                        Json content = response.get("content").get("application/json");
                        if (content.has("schema")) {
                            schemas.put(method + " " + path, content.get("schema"));
                        }
                    }
                }));
        return schemas;
    }

    /** By its name, or by a reference to it. */
    Json component(String name) {
        return document.get("components").get("schemas").get(name.replace("#/components/schemas/", ""));
    }

    /** An object's own, and those of the schemas that it extends. */
    Map<String, Json> propertiesOf(Json schema) {
        Map<String, Json> properties = new TreeMap<>(schema.get("properties").members());
        schema.get("allOf")
                .items()
                .forEach(base -> properties.putAll(
                        propertiesOf(component(base.get("$ref").asString()))));
        return properties;
    }

    void check(String place, Json value, Json schema) {
        if (schema.has("$ref")) {
            check(place, value, component(schema.get("$ref").asString()));
            return;
        }
        if (schema.has("anyOf")) {
            assertThat(schema.get("anyOf").items()).as(place).anySatisfy(choice -> check(place, value, choice));
            return;
        }
        if (schema.has("oneOf")) {
            check(place, value, schema.get("oneOf").items().get(value.isNull() ? 1 : 0));
            return;
        }
        assertThat(schema.get("type").toString().replace("integer", "number"))
                .as(place)
                .contains(ApiWalk.kindOf(value));
        if (schema.has("enum")) {
            assertThat(schema.get("enum").items()).as(place).contains(value);
        }
        if (value.isArray() && schema.has("items")) {
            value.items().forEach(item -> check(place + "[]", item, schema.get("items")));
        } else if (schema.has("properties")) {
            schema.get("required")
                    .items()
                    .forEach(name -> assertThat(value.members()).as(place).containsKey(name.asString()));
            value.members()
                    .forEach((name, member) -> check(
                            place + "." + name, member, propertiesOf(schema).getOrDefault(name, Json.object())));
        }
    }
}
