package dev.anxstudio.edit.text;

import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A field's value as a row of characters: a string, an element with a {@code text}, or a caption. */
public final class TextValue {
    /** The fields of a clip or the document in which keystrokes are merged. */
    public static final Set<String> FIELDS = Set.of("description", "caption", "title");

    /**
     * A character with its markup, without the content: the span or line break that it is in, or else the paragraph
     * that begins after it.
     */
    record Letter(char value, Json markup, boolean beginsParagraph) {}

    private TextValue() {}

    /** The text, with a line feed for a line break and between paragraphs. */
    public static String text(Json value) {
        if (!value.has("paragraphs")) {
            return (value.isObject() ? value.get("text") : value).asString("");
        }
        StringBuilder text = new StringBuilder();
        letters(value).forEach(letter -> text.append(letter.value()));
        return text.toString();
    }

    static List<Letter> letters(Json value) {
        List<Letter> letters = new ArrayList<>();
        List<Json> paragraphs = value.get("paragraphs").items();
        if (!value.has("paragraphs")) {
            add(text(value), Json.NULL, letters);
        }
        for (int i = 0; i < paragraphs.size(); i++) {
            if (i > 0) {
                letters.add(new Letter('\n', without(paragraphs.get(i), "content"), true));
            }
            for (Json inline : paragraphs.get(i).get("content").items()) {
                add(isBreak(inline) ? "\n" : inline.get("text").asString(""), without(inline, "text"), letters);
            }
        }
        return letters;
    }

    /** A value like {@code model}, with these letters. */
    static Json with(Json model, List<Letter> letters) {
        if (model.has("paragraphs")) {
            return without(model, "paragraphs").put("paragraphs", paragraphs(model, letters));
        }
        String text = string(letters);
        if (!model.isObject()) {
            return text.isEmpty() ? Json.NULL : Json.of(text);
        }
        Json element = without(model, "text");
        return text.isEmpty() ? (element.members().isEmpty() ? Json.NULL : element) : element.put("text", text);
    }

    private static Json paragraphs(Json model, List<Letter> letters) {
        List<Json> old = model.get("paragraphs").items();
        Json paragraph = old.isEmpty() ? Json.object() : without(old.get(0), "content");
        Json paragraphs = Json.array().add(paragraph);
        int start = 0;
        while (start < letters.size()) {
            Letter first = letters.get(start);
            int end = start + 1;
            if (first.beginsParagraph()) {
                paragraph = without(first.markup(), "content");
                paragraphs.add(paragraph);
            } else {
                Json inline = without(first.markup(), "text");
                while (!isBreak(inline) && end < letters.size() && continues(first, letters.get(end))) {
                    end++;
                }
                if (!paragraph.has("content")) {
                    paragraph.put("content", Json.array());
                }
                paragraph
                        .get("content")
                        .add(isBreak(inline) ? inline : inline.put("text", string(letters.subList(start, end))));
            }
            start = end;
        }
        return paragraphs;
    }

    private static boolean continues(Letter first, Letter next) {
        return !next.beginsParagraph() && next.markup().equals(first.markup());
    }

    private static boolean isBreak(Json inline) {
        return inline.get("element").asString("").equals("br");
    }

    private static void add(String text, Json markup, List<Letter> letters) {
        for (int i = 0; i < text.length(); i++) {
            letters.add(new Letter(text.charAt(i), markup, false));
        }
    }

    private static String string(List<Letter> letters) {
        StringBuilder text = new StringBuilder();
        letters.forEach(letter -> text.append(letter.value()));
        return text.toString();
    }

    private static Json without(Json object, String member) {
        Json rest = Json.object();
        object.members().forEach((name, value) -> {
            if (!name.equals(member)) {
                rest.put(name, value);
            }
        });
        return rest;
    }
}
