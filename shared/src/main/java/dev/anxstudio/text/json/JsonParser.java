package dev.anxstudio.text.json;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Locator;
import dev.anxstudio.text.Strings;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Recursive descent over RFC 8259. */
final class JsonParser {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_VALUES = 5_000_000;

    private static final int RECENT_STRINGS = 128;

    private final String text;

    /** Names and short values repeat. One that was read lately is used again, with its hash code. */
    private final @Nullable String[] recent = new String[RECENT_STRINGS];

    private @Nullable String streamedName;
    private Consumer<Json> taker = item -> {};
    private int position;

    JsonParser(String text) {
        this.text = text;
    }

    JsonParser streaming(String name, Consumer<Json> itemTaker) {
        streamedName = name;
        taker = itemTaker;
        return this;
    }

    Json document() {
        if (text.length() > MAX_VALUES && countValues() > MAX_VALUES) {
            throw InputException.overLimit(Location.NONE, "JSON can have at most " + MAX_VALUES + " values");
        }
        position = text.startsWith("\uFEFF") ? 1 : 0;
        Json value = value(0);
        skipSpace();
        if (position < text.length()) {
            throw expected("the end of the JSON");
        }
        return value;
    }

    /** Counted ahead, so that an oversized file is refused before memory is allocated. */
    private int countValues() {
        int count = 1;
        boolean inString = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == '"') {
                inString = !inString;
            } else if (!inString && (c == ',' || c == '[' || c == '{')) {
                count++;
            }
        }
        return count;
    }

    private Json value(int depth) {
        if (depth > MAX_DEPTH) {
            throw InputException.overLimit(here(), "JSON can nest at most " + MAX_DEPTH + " deep");
        }
        skipSpace();
        if (take("{")) {
            return object(depth);
        } else if (take("[")) {
            Json array = Json.array();
            items(depth, array::add);
            return array;
        } else if (take("\"")) {
            return Json.of(string());
        } else if (take("true")) {
            return Json.of(true);
        } else if (take("false")) {
            return Json.of(false);
        }
        return take("null") ? Json.NULL : number();
    }

    private Json object(int depth) {
        Json object = Json.object();
        if (takeToken("}")) {
            return object;
        }
        do {
            requireToken("\"", "a name in double quotes");
            String name = string();
            requireToken(":", "a colon");
            if (depth == 0 && name.equals(streamedName) && takeToken("[")) {
                items(depth + 1, taker);
                object.put(name, Json.array());
            } else {
                object.put(name, value(depth + 1));
            }
        } while (takeToken(","));
        requireToken("}", "a comma or }");
        return object;
    }

    private void items(int depth, Consumer<Json> itemTaker) {
        if (takeToken("]")) {
            return;
        }
        do {
            itemTaker.accept(value(depth + 1));
        } while (takeToken(","));
        requireToken("]", "a comma or ]");
    }

    private String string() {
        int start = position;
        int slot = 0;
        for (; position < text.length() && isPlain(text.charAt(position)); position++) {
            slot = (slot * 31 + text.charAt(position)) & (RECENT_STRINGS - 1);
        }
        String plain = recent[slot];
        if (plain == null || plain.length() != position - start || !text.startsWith(plain, start)) {
            plain = text.substring(start, position);
            recent[slot] = plain;
        }
        return take("\"") ? plain : plain + restOfString();
    }

    private static boolean isPlain(char c) {
        return c >= ' ' && c != '"' && c != '\\';
    }

    private String restOfString() {
        StringBuilder string = new StringBuilder();
        while (position < text.length() && text.charAt(position) >= ' ') {
            char c = text.charAt(position++);
            if (c == '"') {
                return string.toString();
            }
            string.append(c == '\\' ? escape() : c);
        }
        throw expected("a closing quote");
    }

    private char escape() {
        if (take("u")) {
            int code = 0;
            for (int i = 0; i < 4; i++) {
                int digit = position < text.length() ? Ascii.hexValue(text.charAt(position)) : -1;
                if (digit < 0) {
                    throw expected("four hexadecimal digits");
                }
                code = code * 16 + digit;
                position++;
            }
            return (char) code;
        }
        int index = position < text.length() ? "\"\\/bfnrt".indexOf(text.charAt(position)) : -1;
        if (index < 0) {
            throw expected("an escape");
        }
        position++;
        return "\"\\/\b\f\n\r\t".charAt(index);
    }

    private Json number() {
        int start = position;
        take("-");
        if (!take("0")) {
            digits("a JSON value");
        }
        if (take(".")) {
            digits("a digit");
        }
        if (take("e") || take("E")) {
            if (!take("+")) {
                take("-");
            }
            digits("a digit");
        }
        return new Json(Json.Kind.NUMBER, text.substring(start, position));
    }

    private void digits(String what) {
        int end = Ascii.digitsEnd(text, position);
        if (end == position) {
            throw expected(what);
        }
        position = end;
    }

    private void requireToken(String token, String what) {
        if (!takeToken(token)) {
            throw expected(what);
        }
    }

    private boolean takeToken(String token) {
        skipSpace();
        return take(token);
    }

    private boolean take(String expected) {
        boolean found = position < text.length()
                && text.charAt(position) == expected.charAt(0)
                && (expected.length() == 1 || text.startsWith(expected, position));
        position += found ? expected.length() : 0;
        return found;
    }

    private void skipSpace() {
        position = Ascii.spaceEnd(text, position);
    }

    private Location here() {
        return new Locator(text).at(position);
    }

    private InputException expected(String what) {
        String found = position < text.length() ? Strings.quote(text.substring(position, position + 1)) : "the end";
        return InputException.malformed(here(), "expected " + what + ", but found " + found);
    }
}
