package dev.anxstudio.server.http;

import dev.anxstudio.io.InputException;
import dev.anxstudio.text.json.Json;
import java.util.function.Function;

/** A request's JSON object. A member that is missing or of the wrong kind is refused by name. */
public final class RequestBody {
    private static final int MAX_LINE_LENGTH = 200;

    private final Json json;

    RequestBody(Json json) {
        if (!json.isObject()) {
            throw HttpError.badRequest("the body must be a JSON object");
        }
        this.json = json;
    }

    /** Whether the member is there with a value other than null. */
    public boolean has(String name) {
        return json.has(name);
    }

    /** Whether the member is there at all, even as null. */
    public boolean mentions(String name) {
        return json.members().containsKey(name);
    }

    /** Any string. */
    public String text(String name) {
        return read(name, Json::asString);
    }

    public String text(String name, String fallback) {
        return has(name) ? text(name) : fallback;
    }

    /** A short string that is not blank and has no control characters, trimmed. */
    public String line(String name) {
        return line(name, text(name), MAX_LINE_LENGTH);
    }

    /** A line, or {@code fallback} if the member is missing or blank. */
    public String lineOr(String name, String fallback) {
        return text(name, "").isBlank() ? fallback : line(name);
    }

    public boolean flag(String name) {
        return read(name, Json::asBoolean);
    }

    /** A whole number that is not negative. */
    public long count(String name) {
        long value = read(name, Json::asLong);
        if (value < 0) {
            throw HttpError.badRequest("\"" + name + "\" cannot be negative");
        }
        return value;
    }

    /** A member that must be there, read by a function whose {@link InputException} is reported with its name. */
    public <T> T read(String name, Function<Json, T> reader) {
        if (!has(name)) {
            throw HttpError.badRequest("\"" + name + "\" is missing");
        }
        try {
            return reader.apply(json.get(name));
        } catch (InputException e) {
            throw HttpError.badRequest("\"" + name + "\": " + e.reason());
        }
    }

    /** Checks a value from anywhere as {@link #line(String)} does a member. */
    public static String line(String name, String value, int maxLength) {
        if (value.isBlank() || value.length() > maxLength || value.chars().anyMatch(Character::isISOControl)) {
            throw HttpError.badRequest("\"" + name + "\" must be one line of 1 to " + maxLength + " characters");
        }
        return value.strip();
    }
}
