package dev.anxstudio.edit;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object that leaves out whatever is empty, so that equal items have equal JSON. */
final class Fields {
    private final Json json = Json.object();

    static Fields of(Attributes attributes) {
        return new Fields()
                .text("id", attributes.id())
                .text("class", attributes.classes())
                .text("title", attributes.title())
                .text("lang", attributes.lang())
                .text("dir", attributes.dir())
                .text("style", attributes.style());
    }

    static Attributes attributes(Json json) {
        Attributes read = new Attributes(
                text(json, "id"),
                text(json, "class"),
                text(json, "title"),
                text(json, "lang"),
                text(json, "dir"),
                text(json, "style"));
        return read.equals(Attributes.NONE) ? Attributes.NONE : read;
    }

    static String text(Json json, String name) {
        // Asking for the members refuses what is neither an object nor absent, but makes a view of them each time.
        return (json.isObject() ? json.get(name) : json.members().getOrDefault(name, Json.NULL)).asString("");
    }

    Fields text(String name, String value) {
        return value.isEmpty() ? this : value(name, value);
    }

    static @Nullable Timestamp time(Json json, String name) {
        return json.has(name) ? Timestamp.parse(json.get(name).asString()) : null;
    }

    static @Nullable Rational rate(Json json, String name) {
        return json.has(name) ? Rational.parse(json.get(name).asString()) : null;
    }

    static <T> List<T> list(Json json, String name, Function<Json, T> reader) {
        List<Json> items = json.get(name).items();
        List<T> list = new ArrayList<>(items.size());
        for (Json item : items) {
            list.add(reader.apply(item));
        }
        return list;
    }

    <T> Fields list(String name, List<T> items, Function<T, Json> writer) {
        return items.isEmpty() ? this : value(name, array(items, writer));
    }

    static <T> Json array(List<T> items, Function<T, Json> writer) {
        Json array = Json.array();
        for (T item : items) {
            array.add(writer.apply(item));
        }
        return array;
    }

    /** A time or a rate, as it is spelled. */
    Fields spelled(String name, @Nullable Object value) {
        return value == null ? this : value(name, value.toString());
    }

    Fields flag(String name, boolean value) {
        return value ? value(name, true) : this;
    }

    /** An element that is always there, left out if it has nothing. */
    Fields part(String name, Fields part) {
        return part.json.members().isEmpty() ? this : value(name, part.json);
    }

    Fields value(String name, Object value) {
        json.put(name, value);
        return this;
    }

    Json json() {
        return json;
    }
}
