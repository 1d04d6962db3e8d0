package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Document;
import java.util.ArrayList;
import java.util.List;

/** Another coder's annotations, which are read as for an import but stay out of the project. */
public record ComparedFile(String name, Document document, List<String> warnings) {
    public static Promise<ComparedFile> read(LocalFile file, Workspace workspace) {
        List<MediaInfo> present = new ArrayList<>();
        for (ProjectMedium medium : workspace.media().all()) {
            MediaInfo info = medium.info();
            if (info != null) {
                present.add(info);
            }
        }
        return DroppedFiles.read(List.of(file), workspace.localProjects().mediaStore(), present)
                .map(read -> new ComparedFile(file.getName(), read.first(), read.warnings()));
    }
}
