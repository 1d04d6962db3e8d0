package dev.anxstudio.edit.text;

import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** So many neighbouring characters that one edit added, and the edits that removed them. Their text is not kept. */
record TextRun(int length, EditStamp added, List<EditStamp> removed) {
    /** How many characters of the present text it has. */
    int present() {
        return removed.isEmpty() ? length : 0;
    }

    boolean isIn(TextVersion version) {
        return version.has(added) && !isRemovedIn(version);
    }

    boolean isRemovedIn(TextVersion version) {
        for (EditStamp edit : removed) {
            if (version.has(edit)) {
                return true;
            }
        }
        return false;
    }

    boolean isRemovedBy(@Nullable String session) {
        for (EditStamp edit : removed) {
            if (edit.session().equals(session)) {
                return true;
            }
        }
        return false;
    }

    TextRun withLength(int newLength) {
        return new TextRun(newLength, added, removed);
    }

    TextRun removedBy(EditStamp edit) {
        List<EditStamp> edits = new ArrayList<>(removed);
        edits.add(edit);
        return new TextRun(length, added, edits);
    }

    Json toTree() {
        Json json = Json.array().add(length).add(added.id());
        removed.forEach(edit -> json.add(edit.id()));
        return json;
    }

    static TextRun fromTree(Json json) {
        List<EditStamp> edits = new ArrayList<>();
        List<Json> items = json.items();
        for (int i = 1; i < items.size(); i++) {
            edits.add(EditStamp.of(items.get(i).asString()));
        }
        return edits.isEmpty()
                ? new TextRun(0, EditStamp.OLD, edits)
                : new TextRun(Math.max(0, items.get(0).asInt()), edits.remove(0), edits);
    }
}
