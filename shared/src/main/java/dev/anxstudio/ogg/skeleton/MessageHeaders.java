package dev.anxstudio.ogg.skeleton;

import dev.anxstudio.io.InputException;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stream's message header fields (RFC 2822), in order. Names match in any letter case. */
public record MessageHeaders(List<Field> list) {
    public static final MessageHeaders NONE = new MessageHeaders(List.of());
    public static final String CONTENT_TYPE = "Content-Type";
    public static final String ID = "ID";
    public static final String ROLE = "Role";
    public static final String NAME = "Name";
    public static final String TITLE = "Title";

    static final int MAX_COUNT = 1000;

    /** One field. Control characters in the value become spaces, so that it cannot pass for a second field. */
    public record Field(String name, String value) {
        public Field {
            char[] characters = value.toCharArray();
            for (int i = 0; i < characters.length; i++) {
                characters[i] = characters[i] < ' ' ? ' ' : characters[i];
            }
            value = new String(characters).trim();
        }
    }

    /** Whether a field can have this name: printable ASCII without a colon. */
    public static boolean isValidName(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) <= ' ' || name.charAt(i) > '~' || name.charAt(i) == ':') {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** Reads fields, joining folded lines and passing over lines that are no field. */
    static MessageHeaders parse(String text) {
        String unfolded = text.replace("\r\n", "\n").replace("\n ", " ").replace("\n\t", " ") + "\n";
        List<Field> fields = new ArrayList<>();
        int from = 0;
        while (from < unfolded.length() && fields.size() < MAX_COUNT) {
            String line = unfolded.substring(from, unfolded.indexOf('\n', from));
            int colon = line.indexOf(':');
            if (colon > 0 && isValidName(line.substring(0, colon).trim())) {
                fields.add(new Field(line.substring(0, colon).trim(), line.substring(colon + 1)));
            }
            from += line.length() + 1;
        }
        return new MessageHeaders(fields);
    }

    /** The first value with this name; empty if there is none. */
    public String get(String name) {
        for (Field field : list) {
            if (Ascii.equalsIgnoreCase(field.name, name)) {
                return field.value;
            }
        }
        return "";
    }

    /** The value as a number or fraction; null if it is absent or not one. */
    public @Nullable Rational number(String name) {
        try {
            return get(name).isEmpty() ? null : Rational.parse(get(name));
        } catch (InputException e) {
            return null;
        }
    }

    /**
     * These fields with {@code name} set to {@code value}, or removed if that is empty. The content type goes first.
     */
    public MessageHeaders with(String name, String value) {
        List<Field> fields = new ArrayList<>(list);
        fields.removeIf(field -> Ascii.equalsIgnoreCase(field.name, name));
        if (!value.isEmpty()) {
            fields.add(Ascii.equalsIgnoreCase(name, CONTENT_TYPE) ? 0 : fields.size(), new Field(name, value));
        }
        return new MessageHeaders(fields);
    }

    /** These fields and one more, even if its name is already there. */
    public MessageHeaders plus(String name, String value) {
        List<Field> fields = new ArrayList<>(list);
        fields.add(new Field(name, value));
        return new MessageHeaders(fields);
    }

    String format() {
        StringBuilder text = new StringBuilder();
        for (Field field : list) {
            text.append(field.name).append(": ").append(field.value).append("\r\n");
        }
        return text.toString();
    }
}
