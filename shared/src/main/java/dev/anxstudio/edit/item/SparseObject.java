package dev.anxstudio.edit.item;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.structure.Colours;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object that leaves out whatever is empty, so that equal items have equal JSON. */
public final class SparseObject {
    private final Json json = Json.object();

    static SparseObject of(Attributes attributes) {
        return new SparseObject()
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

    public static String text(Json json, String name) {
        // Asking for the members refuses what is neither an object nor absent, but makes a view of them each time.
        return (json.isObject() ? json.get(name) : json.members().getOrDefault(name, Json.NULL)).asString("");
    }

    public SparseObject text(String name, String value) {
        return value.isEmpty() ? this : value(name, value);
    }

    static @Nullable Timestamp time(Json json, String name) {
        return json.has(name) ? Timestamp.parse(json.get(name).asString()) : null;
    }

    static @Nullable Rational rate(Json json, String name) {
        return json.has(name) ? Rational.parse(json.get(name).asString()) : null;
    }

    public static <T> List<T> list(Json json, String name, Function<Json, T> reader) {
        List<Json> items = json.get(name).items();
        List<T> list = new ArrayList<>(items.size());
        for (Json item : items) {
            list.add(reader.apply(item));
        }
        return list;
    }

    <T> SparseObject list(String name, List<T> items, Function<T, Json> writer) {
        return items.isEmpty() ? this : value(name, array(items, writer));
    }

    public static <T> Json array(List<T> items, Function<T, Json> writer) {
        Json array = Json.array();
        for (T item : items) {
            array.add(writer.apply(item));
        }
        return array;
    }

    /** A time, a rate or a region, as it is spelled. */
    SparseObject spelled(String name, @Nullable Object value) {
        return value == null ? this : value(name, value.toString());
    }

    SparseObject extras(Map<String, String> extras) {
        return extras.isEmpty() ? this : value("extras", Json.of(extras));
    }

    static Map<String, String> extrasOf(Json json) {
        if (!json.has("extras")) {
            return Map.of();
        }
        Map<String, String> extras = new LinkedHashMap<>();
        json.get("extras").members().forEach((name, value) -> extras.put(name, value.asString("")));
        for (String name : extras.keySet()) {
            if (name.isEmpty() || !XmlNames.isToken(name)) {
                throw InputException.malformed(
                        Location.NONE,
                        "the name of the extra " + Strings.quote(name) + " may only have letters, digits and . - _ :");
            }
        }
        return extras;
    }

    static String colour(Json json) {
        String colour = text(json, "colour");
        if (!Colours.isValid(colour)) {
            throw InputException.malformed(Location.NONE, "the colour " + Strings.quote(colour) + " is not #rrggbb");
        }
        return colour;
    }

    SparseObject flag(String name, boolean value) {
        return value ? value(name, true) : this;
    }

    /** An element that is always there, left out if it has nothing. */
    SparseObject part(String name, SparseObject part) {
        return part.json.members().isEmpty() ? this : value(name, part.json);
    }

    SparseObject value(String name, Object value) {
        json.put(name, value);
        return this;
    }

    public Json json() {
        return json;
    }
}
