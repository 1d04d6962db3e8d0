package dev.anxstudio.edit.text;

import dev.anxstudio.text.json.Json;
import java.util.LinkedHashMap;
import java.util.Map;

/** The edits of a text that someone has seen: the number of each session's latest, the least recent session first. */
public record TextVersion(Map<String, Integer> latest) {
    static final TextVersion NONE = new TextVersion(Map.of());
    static final int MAX_SESSIONS = 8;

    private static final int MAX_ID_LENGTH = 90;

    boolean has(EditStamp edit) {
        Integer number = latest.get(edit.session());
        return number == null ? edit.session().isEmpty() : edit.number() <= number;
    }

    TextVersion with(EditStamp edit) {
        Map<String, Integer> next = new LinkedHashMap<>(latest);
        next.remove(edit.session());
        next.put(edit.session(), edit.number());
        if (next.size() > MAX_SESSIONS) {
            next.remove(next.keySet().iterator().next());
        }
        return new TextVersion(next);
    }

    Json toTree() {
        Json ids = Json.array();
        latest.forEach((session, number) -> ids.add(new EditStamp(session, number).id()));
        return ids;
    }

    static TextVersion fromTree(Json ids) {
        TextVersion version = NONE;
        for (Json id : ids.items()) {
            version = id.asString().length() > MAX_ID_LENGTH ? version : version.with(EditStamp.of(id.asString()));
        }
        return version;
    }
}
