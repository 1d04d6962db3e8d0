package dev.anxstudio.edit.text;

import dev.anxstudio.text.json.Json;
import org.jspecify.annotations.Nullable;

/** What one key, paste or step of an input method did to a field, in the version of its text that the author saw. */
public record Keystroke(String field, EditStamp edit, TextVersion seen, Splice splice) {
    public Keystroke by(EditStamp other) {
        return new Keystroke(field, other, seen, splice);
    }

    public Json toTree() {
        return Json.object()
                .put("field", field)
                .put("edit", edit.id())
                .put("seen", seen.toTree())
                .put("at", splice.at())
                .put("removed", splice.removed())
                .put("added", splice.added());
    }

    public static @Nullable Keystroke fromTree(Json json) {
        return json.isNull()
                ? null
                : new Keystroke(
                        json.get("field").asString(),
                        EditStamp.of(json.get("edit").asString("")),
                        TextVersion.fromTree(json.get("seen")),
                        new Splice(
                                json.get("at").asInt(),
                                json.get("removed").asInt(),
                                json.get("added").asInt()));
    }
}
