package dev.anxstudio.server.http;

import org.jspecify.annotations.Nullable;

/** Checks on a request's values that their types do not express. Each failure names the field. */
public final class Fields {
    private static final int MAX_LINE_LENGTH = 200;

    private Fields() {}

    /** A member that is optional in general, but that this request needs. */
    public static <T> T required(String name, @Nullable T value) {
        if (value == null) {
            throw missing(name);
        }
        return value;
    }

    /** A short string that is not blank and has no control characters, trimmed. */
    public static String line(String name, String value) {
        return line(name, value, MAX_LINE_LENGTH);
    }

    public static String line(String name, String value, int maxLength) {
        if (value.isBlank() || value.length() > maxLength || value.chars().anyMatch(Character::isISOControl)) {
            throw HttpError.badRequest("\"" + name + "\" must be one line of 1 to " + maxLength + " characters");
        }
        return value.strip();
    }

    /** A line, or {@code fallback} if the value is missing or blank. */
    public static String lineOr(String name, @Nullable String value, String fallback) {
        return value == null || value.isBlank() ? fallback : line(name, value);
    }

    static HttpError missing(String name) {
        return HttpError.badRequest("\"" + name + "\" is missing");
    }
}
