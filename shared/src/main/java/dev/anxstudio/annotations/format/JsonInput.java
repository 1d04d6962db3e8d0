package dev.anxstudio.annotations.format;

import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** JSON as an annotation file has it, in which any value may be missing or of another type than it should be. */
public final class JsonInput {
    private static final List<String> NOT_FINITE = List.of("NaN", "-Infinity", "Infinity");

    private JsonInput() {}

    /** Whether text begins as a JSON object or an array of them does. A line such as {@code [0:05] Title} does not. */
    public static boolean begins(String text) {
        int first = Ascii.spaceEnd(text, 0);
        int second = Ascii.spaceEnd(text, Math.min(text.length(), first + 1));
        return text.startsWith("{", first)
                ? text.startsWith("\"", second) || text.startsWith("}", second)
                : text.startsWith("[", first) && text.startsWith("{", second);
    }

    /** Python prints numbers that are not finite, which JSON lacks. They are read as null. */
    public static Json parse(String text) {
        StringBuilder strict = new StringBuilder();
        int copied = 0;
        boolean inString = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == '"') {
                inString = !inString;
            } else if (!inString && i >= copied && (c == 'N' || c == 'I' || c == '-')) {
                for (String word : NOT_FINITE) {
                    if (text.startsWith(word, i)) {
                        strict.append(text, copied, i).append("null");
                        copied = i + word.length();
                    }
                }
            }
        }
        return Json.parse(
                copied == 0 ? text : strict.append(text, copied, text.length()).toString());
    }

    /** The first of these members that is there; {@link Json#NULL} if none is. */
    public static Json member(Json object, String... names) {
        for (String name : names) {
            if (object.has(name)) {
                return object.get(name);
            }
        }
        return Json.NULL;
    }

    /** The items of an array, else the value alone; none for null. */
    public static List<Json> list(Json value) {
        return value.isArray() || value.isNull() ? value.items() : List.of(value);
    }

    /** The first of {@link #list}; {@link Json#NULL} if there is none. */
    public static Json first(Json value) {
        return list(value).isEmpty() ? Json.NULL : list(value).get(0);
    }

    /** Whether any of {@link #list} passes a test. One damaged item does not change what a file is. */
    public static boolean any(Json value, Predicate<Json> test) {
        return list(value).stream().anyMatch(test);
    }

    /** A string itself, nothing for null, and the JSON of any other value. */
    public static String text(Json value) {
        return value.isString() || value.isNull() ? value.asString("") : value.toString();
    }

    /** Seconds from a number or a string; null if it is no time. */
    public static @Nullable Rational seconds(Json value) {
        return TimeParser.parse(text(value));
    }
}
