package dev.anxstudio.server.http;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How a Java type that is no record or list appears in the API.
 *
 * @param schemaTypes JSON Schema's names for what it may be
 * @param labels all the values of an enum; otherwise empty
 * @param reader throws an {@link InputException} for a value that does not fit
 */
record ScalarType(List<String> schemaTypes, List<String> labels, Function<Json, Object> reader) {
    private static final Map<Class<?>, ScalarType> TYPES = Map.ofEntries(
            entry(String.class, Json::asString, "string"),
            entry(Boolean.class, Json::asBoolean, "boolean"),
            entry(Integer.class, json -> notNegative(json).asInt(), "integer"),
            entry(Long.class, json -> notNegative(json).asLong(), "integer"),
            entry(Double.class, Json::asDouble, "number"),
            entry(Rational.class, Json::asRational, "number"),
            entry(Timestamp.class, ScalarType::readTime, "number", "string"),
            entry(Json.class, json -> json, "object"));

    static ScalarType of(Class<?> type) {
        if (type.isEnum()) {
            List<String> labels = Stream.of(type.getEnumConstants())
                    .map(constant -> label((Enum<?>) constant))
                    .toList();
            return new ScalarType(List.of("string"), labels, json -> type.getEnumConstants()[indexIn(labels, json)]);
        }
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        return Objects.requireNonNull(TYPES.get(boxed), () -> "the API has no JSON form for " + type);
    }

    static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static Map.Entry<Class<?>, ScalarType> entry(
            Class<?> type, Function<Json, Object> reader, String... schemaTypes) {
        return Map.entry(type, new ScalarType(List.of(schemaTypes), List.of(), reader));
    }

    private static int indexIn(List<String> labels, Json json) {
        int index = labels.indexOf(json.asString());
        if (index < 0) {
            String others = String.join(", ", labels.subList(0, labels.size() - 1));
            throw malformed("must be " + others + " or " + labels.get(labels.size() - 1) + ", not "
                    + Strings.quote(json.asString()));
        }
        return index;
    }

    /** Every whole number in a request is a size, a position or a date. */
    private static Json notNegative(Json json) {
        if (json.asLong() < 0) {
            throw malformed("cannot be negative");
        }
        return json;
    }

    /** Seconds, or any spelling that CMML has. */
    private static Timestamp readTime(Json json) {
        if (json.isString()) {
            return Timestamp.parse(json.asString());
        }
        if (json.asRational().signum() < 0) {
            throw malformed("a time cannot be negative");
        }
        return Timestamp.of(json.asRational());
    }

    private static InputException malformed(String reason) {
        return InputException.malformed(Location.NONE, reason);
    }
}
