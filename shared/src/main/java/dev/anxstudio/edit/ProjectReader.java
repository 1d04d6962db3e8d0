package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.item.ClipJson;
import dev.anxstudio.io.InputException;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one project. From text, it takes the clips one by one, since their JSON is several times their own size. */
public final class ProjectReader {
    private final List<Clip> clips = new ArrayList<>();
    private final List<UnknownFields> unknown = new ArrayList<>();

    /** It waits for the version, which comes last: what a later release wrote is not to be called malformed. */
    private @Nullable InputException fault;

    /** As {@link FormatVersion#read}, but the clips are kept here and left out of the result. */
    public Json parse(String text) {
        return FormatVersion.checked(Json.parse(text, "clips", this::take), FormatVersion.VERSION);
    }

    /** The project of a tree, with the clips that {@link #parse} has kept. */
    public Project read(Json tree) {
        tree.get("clips").items().forEach(this::take);
        if (fault != null) {
            throw fault;
        }
        return Project.assemble(ProjectTables.fromTree(tree, clips, unknown), clips);
    }

    private void take(Json item) {
        try {
            if (fault == null) {
                clips.add(ProjectTables.readItem(item, ItemKind.CLIP, new ClipJson(), unknown));
            }
        } catch (InputException e) {
            fault = e;
        }
    }
}
