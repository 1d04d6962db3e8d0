package dev.anxstudio.edit;

import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import java.util.List;

/**
 * One edit: changes that are applied together or not at all, and undone as one.
 *
 * @param id made by the editor, and never used twice in a project; a server applies each id once
 * @param label what was done, for menus and the history, such as "Split clip"
 * @param version the {@link FormatVersion} that its author wrote
 */
public record Operation(String id, String label, List<Change> changes, int version) {
    private static final int MAX_ID_LENGTH = 80;
    private static final int MAX_LABEL_LENGTH = 200;

    public Operation {
        if (id.isEmpty() || id.length() > MAX_ID_LENGTH || !isVisibleAscii(id)) {
            throw InputException.malformed(
                    Location.NONE, "an operation's id is 1 to " + MAX_ID_LENGTH + " visible ASCII characters");
        }
        label = Strings.start(label, MAX_LABEL_LENGTH);
        changes = List.copyOf(changes);
    }

    public Operation(String id, String label, List<Change> changes) {
        this(id, label, changes, FormatVersion.VERSION);
    }

    public String toJson() {
        return FormatVersion.write(toTree());
    }

    public static Operation fromJson(String text) {
        return fromTree(FormatVersion.read(text));
    }

    public Json toTree() {
        return Json.object()
                .put("id", id)
                .put("label", label)
                .put("changes", SparseObject.array(changes, Change::toTree))
                .put("v", version);
    }

    /** Within a message, an operation of version 1 does not say so. */
    public static Operation fromTree(Json json) {
        return new Operation(
                SparseObject.text(json, "id"),
                SparseObject.text(json, "label"),
                SparseObject.list(json, "changes", Change::fromTree),
                json.has("v") ? json.get("v").asInt() : 1);
    }

    private static boolean isVisibleAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
