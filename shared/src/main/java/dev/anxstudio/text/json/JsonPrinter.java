package dev.anxstudio.text.json;

import dev.anxstudio.text.Strings;
import java.util.List;
import java.util.Map;

/** Writes JSON that is also safe inside an HTML script element: {@code <} is escaped. */
final class JsonPrinter {
    private final StringBuilder out = new StringBuilder();
    private final boolean pretty;

    private JsonPrinter(boolean pretty) {
        this.pretty = pretty;
    }

    static String print(Json value, boolean pretty) {
        JsonPrinter printer = new JsonPrinter(pretty);
        printer.value(value, 0);
        return printer.out.toString();
    }

    private void value(Json value, int depth) {
        if (value.isString()) {
            string(value.asString());
        } else if (value.isArray()) {
            array(value.items(), depth);
        } else if (value.isObject()) {
            object(value.members(), depth);
        } else {
            out.append(value.literal());
        }
    }

    private void array(List<Json> items, int depth) {
        char before = '[';
        for (Json item : items) {
            out.append(before);
            newLine(depth + 1);
            value(item, depth + 1);
            before = ',';
        }
        end(items.isEmpty(), "[]", depth);
    }

    private void object(Map<String, Json> members, int depth) {
        char before = '{';
        for (Map.Entry<String, Json> member : members.entrySet()) {
            out.append(before);
            newLine(depth + 1);
            string(member.getKey());
            out.append(pretty ? ": " : ":");
            value(member.getValue(), depth + 1);
            before = ',';
        }
        end(members.isEmpty(), "{}", depth);
    }

    private void end(boolean empty, String brackets, int depth) {
        if (empty) {
            out.append(brackets);
        } else {
            newLine(depth);
            out.append(brackets.charAt(1));
        }
    }

    private void newLine(int depth) {
        if (pretty) {
            out.append('\n').append("  ".repeat(depth));
        }
    }

    private void string(String text) {
        out.append('"');
        for (int i = 0; i < text.length(); ) {
            int code = text.codePointAt(i);
            int shortForm = code <= '\\' ? "\"\\\n\r\t".indexOf(code) : -1;
            if (shortForm >= 0) {
                out.append('\\').append("\"\\nrt".charAt(shortForm));
            } else if (code < ' ' || code == '<' || !Strings.isScalar(code)) {
                out.append("\\u").append(Integer.toHexString(0x10000 | code).substring(1));
            } else {
                out.appendCodePoint(code);
            }
            i += Character.charCount(code);
        }
        out.append('"');
    }
}
