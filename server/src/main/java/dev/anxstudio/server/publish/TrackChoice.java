package dev.anxstudio.server.publish;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.text.json.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which tracks a publication has. They are kept by key, so that the choice holds when one is renamed.
 *
 * @param named whether the owner named them, rather than taking all that were not hidden
 * @param hidden those of the keys whose tracks were hidden, and published all the same
 */
record TrackChoice(boolean named, List<String> keys, List<String> hidden) {
    private static final int VERSION = 1;

    static TrackChoice of(Project project, List<String> names, boolean named) {
        List<String> visible = TrackFilter.visible(project.document());
        return new TrackChoice(
                named,
                names.stream().map(project::trackKey).toList(),
                names.stream()
                        .filter(name -> !visible.contains(name))
                        .map(project::trackKey)
                        .toList());
    }

    /** The choice for a request that names no tracks: no hidden one, and none that the owner left out before. */
    static TrackChoice unasked(Project project, @Nullable TrackChoice earlier) {
        List<String> names = TrackFilter.visible(project.document());
        if (earlier != null && earlier.named) {
            names.retainAll(earlier.namesIn(project));
        }
        return of(project, names, earlier != null && earlier.named);
    }

    /** The chosen tracks by the names that they have in a later state, less those that have been hidden since. */
    List<String> namesIn(Project project) {
        List<String> visible = TrackFilter.visible(project.document());
        return project.tracks().stream()
                .map(ClipTrack::name)
                .filter(name -> keys.contains(project.trackKey(name)))
                .filter(name -> visible.contains(name) || hidden.contains(project.trackKey(name)))
                .toList();
    }

    String toJson() {
        return Json.object()
                .put("v", VERSION)
                .put("named", named)
                .put("keys", keys)
                .put("hidden", hidden)
                .toString();
    }

    static TrackChoice fromJson(String text) {
        Json json = Json.parse(text);
        return new TrackChoice(
                json.get("named").asBoolean(),
                SparseObject.list(json, "keys", Json::asString),
                SparseObject.list(json, "hidden", Json::asString));
    }
}
