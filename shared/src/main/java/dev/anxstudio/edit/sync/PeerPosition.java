package dev.anxstudio.edit.sync;

import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.edit.text.Caret;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where someone is in a recording.
 *
 * @param playhead seconds on the document's axis
 * @param selection the keys of the selected clips; only the first hundred are kept
 * @param caret where they are typing, if they are
 */
public record PeerPosition(
        double playhead,
        boolean playing,
        List<String> selection,
        @Nullable Caret caret) {
    public static final PeerPosition START = new PeerPosition(0, false, List.of());

    private static final int MAX_SELECTED = 100;
    private static final int MAX_KEY_LENGTH = 100;

    public PeerPosition {
        playhead = Double.isFinite(playhead) ? playhead : 0;
        List<String> keys = new ArrayList<>(selection.subList(0, Math.min(selection.size(), MAX_SELECTED)));
        keys.removeIf(key -> key.length() > MAX_KEY_LENGTH);
        selection = List.copyOf(keys);
    }

    public PeerPosition(double playhead, boolean playing, List<String> selection) {
        this(playhead, playing, selection, null);
    }

    Json toTree() {
        Json json =
                Json.object().put("playhead", playhead).put("playing", playing).put("selection", selection);
        return caret == null ? json : json.put("caret", caret.toTree());
    }

    static PeerPosition fromTree(Json json) {
        return new PeerPosition(
                json.get("playhead").asDouble(),
                json.get("playing").asBoolean(),
                SparseObject.list(json, "selection", Json::asString),
                Caret.fromTree(json.get("caret")));
    }
}
