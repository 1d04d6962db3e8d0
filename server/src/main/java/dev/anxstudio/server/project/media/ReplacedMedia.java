package dev.anxstudio.server.project.media;

import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.project.log.ProjectLog;
import java.util.ArrayList;
import java.util.List;

/** A project's originals that belong to its past: another file took their name, or an edit took their import away. */
public record ReplacedMedia(MediaLibrary library, LogRegistry logs) {
    static final String PREFIX = "replaced-";

    public List<MediaFile> of(String project) {
        List<MediaFile> files = library.of(project);
        ProjectLog log = logs.of(project);
        List<MediaFile> unused = new ArrayList<>(files);
        log.current().project().document().stream()
                .imports()
                .forEach(element -> unused.remove(MediaLibrary.match(files, element.src())));
        if (!unused.isEmpty()) {
            List<String> former = log.formerImports();
            unused.removeIf(file ->
                    !isRenamed(file) && former.stream().noneMatch(src -> file.equals(MediaLibrary.match(files, src))));
        }
        return unused;
    }

    /** All the other originals. */
    public List<MediaFile> others(String project) {
        List<MediaFile> files = new ArrayList<>(library.of(project));
        files.removeAll(of(project));
        return files;
    }

    private static boolean isRenamed(MediaFile file) {
        String[] parts = file.name().split("-", 3);
        return file.name().startsWith(PREFIX) && parts.length == 3 && Secrets.isId(parts[1]);
    }
}
