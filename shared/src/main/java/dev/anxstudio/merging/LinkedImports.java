package dev.anxstudio.merging;

import dev.anxstudio.annotations.eaf.LinkedMedia;
import dev.anxstudio.annotations.eaf.LinkedMedia.Medium;
import dev.anxstudio.annotations.eaf.MediaOffsets;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.Problems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Places the media that an ELAN file links. They show one event, so they play together, each from its own offset. */
public final class LinkedImports {
    private LinkedImports() {}

    /**
     * The document with the linked ones among these files as its imports, timed by the first picture. It is
     * unchanged if it links none of them.
     */
    public static Document using(Document document, List<String> fileNames, Problems problems) {
        Map<Medium, String> sources = new HashMap<>();
        for (String name : fileNames) {
            Medium medium = LinkedMedia.match(document, ImportUri.src(name));
            if (medium != null && (!sources.containsKey(medium) || medium.isNamedBy(ImportUri.src(name)))) {
                sources.put(medium, ImportUri.src(name));
            }
        }
        return sources.isEmpty() ? document : LinkedMedia.use(document, sources, problems);
    }

    public static boolean links(Document document, String fileName) {
        return LinkedMedia.match(document, ImportUri.src(fileName)) != null;
    }

    /** An import in step with those that the document has; null unless the file is a linked one that it lacks. */
    public static @Nullable Import importFor(Document document, String fileName) {
        return importFor(document, document, fileName);
    }

    /** The same for a file that {@code linking}, which is about to join the project, links. */
    public static @Nullable Import importFor(Document project, Document linking, String fileName) {
        String src = ImportUri.src(fileName);
        Medium medium = LinkedMedia.match(linking, src);
        Long zero = timeZero(project, linking);
        if (medium == null
                || zero == null
                || project.stream().imports().stream()
                        .anyMatch(item -> medium.equals(LinkedMedia.match(linking, ImportUri.resource(item.src()))))) {
            return null;
        }
        return MediaOffsets.importAt(src, zero - medium.originMillis(), project.timeline());
    }

    /** The added document, timed by where the project has its linked media. It is unchanged if the project has none. */
    static Document inStep(Document project, Document added, Problems problems) {
        Long zero = timeZero(project, added);
        return zero == null ? added : LinkedMedia.withOrigin(added, zero, problems);
    }

    /** How many milliseconds into the project ELAN's time zero lies, going by the first linked file that it has. */
    private static @Nullable Long timeZero(Document project, Document linking) {
        for (Import item : project.stream().imports()) {
            Medium medium = LinkedMedia.match(linking, ImportUri.resource(item.src()));
            if (medium != null) {
                return MediaOffsets.millisOf(item, project.timeline()) + medium.originMillis();
            }
        }
        return null;
    }
}
