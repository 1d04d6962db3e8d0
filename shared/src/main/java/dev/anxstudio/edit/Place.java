package dev.anxstudio.edit;

import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;

/**
 * Where someone is in a recording.
 *
 * @param playhead seconds on the document's axis
 * @param selection the keys of the selected clips; only the first hundred are kept
 */
public record Place(double playhead, boolean playing, List<String> selection) {
    public static final Place START = new Place(0, false, List.of());

    private static final int MAX_SELECTED = 100;
    private static final int MAX_KEY_LENGTH = 100;

    public Place {
        playhead = Double.isFinite(playhead) ? playhead : 0;
        List<String> keys = new ArrayList<>(selection.subList(0, Math.min(selection.size(), MAX_SELECTED)));
        keys.removeIf(key -> key.length() > MAX_KEY_LENGTH);
        selection = List.copyOf(keys);
    }

    Json toTree() {
        return Json.object().put("playhead", playhead).put("playing", playing).put("selection", selection);
    }

    static Place fromTree(Json json) {
        return new Place(
                json.get("playhead").asDouble(),
                json.get("playing").asBoolean(),
                Fields.list(json, "selection", Json::asString));
    }
}
