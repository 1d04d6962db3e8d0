package dev.anxstudio.edit;

import dev.anxstudio.edit.text.EditStamp;
import dev.anxstudio.edit.text.Keystroke;
import dev.anxstudio.edit.text.Splice;
import dev.anxstudio.edit.text.TextHistory;
import dev.anxstudio.edit.text.TextValue;
import dev.anxstudio.text.json.Json;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The histories of the texts that were most recently typed in, oldest first. Replaying a log gives the same ones. */
record RecentTexts(Map<String, TextHistory> histories) {
    static final RecentTexts NONE = new RecentTexts(Map.of());

    private static final int MAX_TEXTS = 32;

    /** The history of a field whose text is now this long. The document's key is empty. */
    TextHistory of(String key, String field, int length) {
        TextHistory history = histories.get(name(key, field));
        return history != null && history.length() == length ? history : TextHistory.of(length);
    }

    /** The keystroke that a change to one text is, given where it left the caret; null for any other change. */
    @Nullable
    Keystroke keystroke(String operationId, Change change, int caret) {
        if (!change.mayBeTyped() || change.fields().size() != 1) {
            return null;
        }
        String field = change.fields().iterator().next();
        if (!TextValue.FIELDS.contains(field)) {
            return null;
        }
        String before = TextValue.text(change.before().get(field));
        String after = TextValue.text(change.after().get(field));
        return before.equals(after)
                ? null
                : new Keystroke(
                        field,
                        EditStamp.of(operationId),
                        of(change.key(), field, before.length()).version(),
                        Splice.between(before, after, caret));
    }

    /** After an operation as it was merged. Other edits of a text count too, so that keystrokes can pass them. */
    RecentTexts after(Operation operation) {
        RecentTexts texts = this;
        for (Change change : operation.changes()) {
            Keystroke typed = ChangeContext.keystroke(change);
            for (String field : TextValue.FIELDS) {
                boolean known = !texts.histories.isEmpty() && texts.histories.containsKey(name(change.key(), field));
                if (typed != null && typed.field().equals(field)) {
                    texts = texts.after(change, typed);
                } else if (known && change.mayBeTyped() && change.fields().contains(field)) {
                    texts = texts.afterEdit(operation.id(), change, field);
                }
            }
        }
        return texts;
    }

    private RecentTexts afterEdit(String operationId, Change change, String field) {
        String before = TextValue.text(change.before().get(field));
        String after = TextValue.text(change.after().get(field));
        TextHistory history = of(change.key(), field, before.length());
        Splice splice = Splice.between(before, after, after.length());
        Map<String, TextHistory> next = new LinkedHashMap<>(histories);
        Keystroke edit = new Keystroke(field, EditStamp.of(operationId), history.version(), splice);
        next.put(name(change.key(), field), history.after(edit).trimmed());
        return new RecentTexts(next);
    }

    private RecentTexts after(Change change, Keystroke typed) {
        String name = name(change.key(), typed.field());
        Map<String, TextHistory> next = new LinkedHashMap<>(histories);
        TextHistory history = next.remove(name);
        if (history == null || !change.fields().isEmpty()) {
            history = of(
                    change.key(),
                    typed.field(),
                    TextValue.text(change.before().get(typed.field())).length());
        }
        next.put(name, history.after(typed).trimmed());
        if (next.size() > MAX_TEXTS) {
            next.remove(next.keySet().iterator().next());
        }
        return new RecentTexts(next);
    }

    Json toTree() {
        Json list = Json.array();
        histories.forEach((name, history) -> list.add(history.toTree().put("text", name)));
        return list;
    }

    static RecentTexts fromTree(Json list) {
        Map<String, TextHistory> histories = new LinkedHashMap<>();
        list.items().forEach(item -> histories.put(item.get("text").asString(), TextHistory.fromTree(item)));
        return new RecentTexts(histories);
    }

    private static String name(String key, String field) {
        return field + "/" + key;
    }
}
