package dev.anxstudio.edit.sync;

import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;

/**
 * Where someone is in a recording.
 *
 * @param playhead seconds on the document's axis
 * @param selection the keys of the selected clips; only the first hundred are kept
 */
public record PeerPosition(double playhead, boolean playing, List<String> selection) {
    public static final PeerPosition START = new PeerPosition(0, false, List.of());

    private static final int MAX_SELECTED = 100;
    private static final int MAX_KEY_LENGTH = 100;

    public PeerPosition {
        playhead = Double.isFinite(playhead) ? playhead : 0;
        List<String> keys = new ArrayList<>(selection.subList(0, Math.min(selection.size(), MAX_SELECTED)));
        keys.removeIf(key -> key.length() > MAX_KEY_LENGTH);
        selection = List.copyOf(keys);
    }

    Json toTree() {
        return Json.object().put("playhead", playhead).put("playing", playing).put("selection", selection);
    }

    static PeerPosition fromTree(Json json) {
        return new PeerPosition(
                json.get("playhead").asDouble(),
                json.get("playing").asBoolean(),
                SparseObject.list(json, "selection", Json::asString));
    }
}
