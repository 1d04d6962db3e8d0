package dev.anxstudio.released;

import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What an OpenAPI document promises a client, whether its schemas are written in place or referred to. */
final class OpenApiFacts {
    private static final List<String> METHODS = List.of("get", "put", "post", "delete", "patch", "options", "head");

    private final Json document;
    private final List<String> facts = new ArrayList<>();

    private OpenApiFacts(Json document) {
        this.document = document;
    }

    static List<String> of(Json document) {
        OpenApiFacts reader = new OpenApiFacts(document);
        document.get("paths").members().forEach((path, item) -> {
            for (String method : METHODS) {
                if (item.has(method)) {
                    String route = path + " " + method.toUpperCase(Locale.ROOT);
                    reader.describeOperation(route, item.get(method));
                    reader.describeParameters(route, item);
                }
            }
        });
        return reader.facts;
    }

    private void describeOperation(String route, Json operation) {
        facts.add(route);
        facts.add(route + " is for " + operation.get("x-access").asString());
        describeParameters(route, operation);
        resolve(operation.get("requestBody")).get("content").members().forEach((type, body) -> {
            facts.add(route + " takes " + type);
            describeFields(route, resolve(body.get("schema")));
        });
        operation.get("responses").members().forEach((status, response) -> {
            if (!status.equals("default")) {
                String answer = route + " answers " + status;
                facts.add(answer);
                resolve(response)
                        .get("content")
                        .members()
                        .keySet()
                        .forEach(type -> facts.add(answer + " with " + type));
            }
        });
    }

    private void describeParameters(String route, Json owner) {
        for (Json item : owner.get("parameters").items()) {
            Json parameter = resolve(item);
            String place = parameter.get("in").asString();
            if (!place.equals("path")) {
                facts.add(
                        route + " takes " + place + " " + parameter.get("name").asString());
            }
        }
    }

    private void describeFields(String route, Json schema) {
        schema.get("properties").members().forEach((name, field) -> {
            types(field).forEach(type -> facts.add(route + " takes field " + name + ": " + type));
        });
        schema.get("required").items().forEach(name -> facts.add(route + " requires field " + name.asString()));
        schema.get("allOf").items().forEach(part -> describeFields(route, resolve(part)));
    }

    private List<String> types(Json field) {
        Json schema = resolve(field);
        Json type = schema.get("type");
        List<String> types = new ArrayList<>();
        (type.isString() ? List.of(type) : type.items()).forEach(each -> types.add(each.asString()));
        for (String combination : List.of("oneOf", "anyOf", "allOf")) {
            schema.get(combination).items().forEach(choice -> types.addAll(types(choice)));
        }
        return types;
    }

    private Json resolve(Json node) {
        if (!node.has("$ref")) {
            return node;
        }
        Json target = document;
        for (String step : node.get("$ref").asString().substring("#/".length()).split("/")) {
            target = target.get(step);
        }
        return resolve(target);
    }
}
