package dev.anxstudio.server.erasure;

import dev.anxstudio.annotations.eaf.LinkedMedia;
import dev.anxstudio.annotations.textgrid.TextGridExtras;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.Project;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The old names that a project's extras hold, where no view shows them. */
final class FormerNames {
    private FormerNames() {}

    /** The project without ELAN's links to media that it no longer imports, or Praat's names for tracks since renamed. */
    static Project removedFrom(Project project, List<String> formerImports) {
        Document document = project.document();
        List<String> gone = new ArrayList<>(formerImports);
        document.stream().imports().forEach(element -> gone.remove(element.src()));
        Json tree = project.toTree();
        tree.get("document")
                .put("extras", Json.of(LinkedMedia.without(document, gone).extras()));
        for (Json item : tree.get("tracks").items()) {
            ClipTrack track =
                    Objects.requireNonNull(project.track(item.get("key").asString()));
            item.put("extras", Json.of(TextGridExtras.withoutFormerName(track).extras()));
        }
        return Project.fromTree(tree);
    }
}
