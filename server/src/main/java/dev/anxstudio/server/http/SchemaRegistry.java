package dev.anxstudio.server.http;

import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The JSON Schemas of the records that {@link RecordMapper} maps, as OpenAPI components named after them. */
final class SchemaRegistry {
    private final Map<String, Class<?>> records = new HashMap<>();
    private final Map<String, Json> components = new TreeMap<>();

    /** The schema of a type. For a record that is a reference, and its component is added. */
    Json of(Type type) {
        return of(type, false);
    }

    /** A reference to one of the {@linkplain StoredSchema stored schemas}. They refer to each other, so all are added. */
    Json stored(String name) {
        if (!components.containsKey(name)) {
            try (InputStream file = Objects.requireNonNull(getClass().getResourceAsStream("stored-schemas.json"))) {
                components.putAll(Json.parse(new String(file.readAllBytes(), StandardCharsets.UTF_8))
                        .members());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return Json.object().put("$ref", "#/components/schemas/" + name);
    }

    Json components() {
        return Json.of(components);
    }

    private Json of(Type type, boolean nullable) {
        Type itemType = RecordMember.itemType(type);
        if (itemType != null) {
            return typed(List.of("array"), nullable).put("items", of(itemType));
        }
        Class<?> plain = (Class<?>) type;
        if (RecordMapper.isObject(plain)) {
            Json reference = Json.object().put("$ref", "#/components/schemas/" + register(plain));
            return nullable ? Json.object().put("oneOf", List.of(reference, Map.of("type", "null"))) : reference;
        }
        ScalarType scalar = ScalarType.of(plain);
        Json schema = typed(scalar.schemaTypes(), nullable);
        if (!scalar.labels().isEmpty()) {
            Json labels = Json.of(scalar.labels());
            schema.put("enum", nullable ? labels.add(null) : labels);
        }
        return schema;
    }

    private String register(Class<?> record) {
        String name = record.getSimpleName();
        Class<?> known = records.putIfAbsent(name, record);
        if (known == null) {
            components.put(name, describe(record));
        } else if (known != record) {
            throw new IllegalStateException(known + " and " + record + " would have the same schema name");
        }
        return name;
    }

    private Json describe(Class<?> record) {
        Json properties = Json.object();
        Json required = Json.array();
        for (RecordMember member : RecordMember.allOf(record)) {
            StoredSchema stored = member.accessor().getAnnotation(StoredSchema.class);
            Json schema = stored == null
                    ? of(member.type(), member.nullable() && !member.omitIfNull())
                    : stored(stored.value());
            properties.put(
                    member.name(),
                    member.description().isEmpty() ? schema : schema.put("description", member.description()));
            if (!member.nullable()) {
                required.add(member.name());
            }
        }
        return Json.object().put("type", "object").put("properties", properties).put("required", required);
    }

    private static Json typed(List<String> names, boolean nullable) {
        Json types = nullable ? Json.of(names).add("null") : Json.of(names);
        return Json.object().put("type", types.items().size() == 1 ? names.get(0) : types);
    }
}
