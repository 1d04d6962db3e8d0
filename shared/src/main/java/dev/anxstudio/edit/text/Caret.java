package dev.anxstudio.edit.text;

import dev.anxstudio.text.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * A place in one version of a text, which can be found again in later ones.
 *
 * @param clip the clip's key; empty for the document
 * @param session that of the editor whose caret it is
 * @param length that of the text in this version
 */
public record Caret(String clip, String field, String session, TextVersion seen, int length, int offset) {
    private static final int MAX_NAMES_LENGTH = 250;

    /** What a caret does when others add text just where it is. */
    public enum Side {
        /** It stays, as the end of a selection does. */
        BEFORE,
        /** It moves on, as the start of a selection does. */
        AFTER,
        /** It stays with a character of its own session, and else moves on, so that it parts nobody's phrase. */
        TYPING
    }

    public Json toTree() {
        return Json.object()
                .put("clip", clip)
                .put("field", field)
                .put("session", session)
                .put("seen", seen.toTree())
                .put("length", length)
                .put("offset", offset);
    }

    public static @Nullable Caret fromTree(Json json) {
        String clip = json.get("clip").asString("");
        String field = json.get("field").asString("");
        String session = json.get("session").asString("");
        if (!TextValue.FIELDS.contains(field) || clip.length() + session.length() > MAX_NAMES_LENGTH) {
            return null;
        }
        int length = Math.max(0, json.get("length").asInt());
        int offset = Math.max(0, Math.min(length, json.get("offset").asInt()));
        return new Caret(clip, field, session, TextVersion.fromTree(json.get("seen")), length, offset);
    }
}
