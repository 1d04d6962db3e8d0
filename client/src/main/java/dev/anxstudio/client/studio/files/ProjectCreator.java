package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.model.AnnotationFiles;
import dev.anxstudio.client.studio.model.FileNames;
import dev.anxstudio.client.studio.model.ImportMerger;
import dev.anxstudio.client.studio.model.ImportPlacement;
import dev.anxstudio.client.studio.session.ProjectMedia;
import dev.anxstudio.client.studio.store.LocalProjects;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Import;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Makes a new project from files. Their import cannot be undone. */
public final class ProjectCreator {
    private final DroppedFiles dropped;
    private final Map<Import, DroppedFiles.Media> media = new LinkedHashMap<>();
    private Document document;

    private ProjectCreator(DroppedFiles dropped) {
        this.dropped = dropped;
        document = dropped.annotations().isEmpty()
                ? dropped.media().get(0).inside()
                : dropped.annotations().get(0).document();
    }

    /** Hands over the new project, or tells the user why there is none. */
    public static void open(List<LocalFile> files, LocalProjects localProjects, Consumer<StoredProject> opened) {
        DroppedFiles.read(files)
                .then(
                        dropped -> {
                            opened.accept(new ProjectCreator(dropped).store(localProjects));
                            if (!dropped.warnings().isEmpty()) {
                                Toasts.tell("Opened, with some remarks.", dropped.warnings());
                            }
                        },
                        failure -> Toasts.failed("Could not open", failure));
    }

    private StoredProject store(LocalProjects localProjects) {
        matchImports();
        for (AnnotationFiles.Read annotations : dropped.annotations()
                .subList(
                        Math.min(1, dropped.annotations().size()),
                        dropped.annotations().size())) {
            add(ImportMerger.clipsFor(document, annotations.document(), annotations.name()));
        }
        Head head = document.head();
        if (head.title().text().isEmpty()) {
            String name = dropped.media().isEmpty()
                    ? dropped.annotations().get(0).name()
                    : dropped.media().get(0).info().name();
            Head.Title title = new Head.Title(head.title().attributes(), FileNames.withoutExtension(name));
            document = document.withHead(new Head(
                    head.attributes(), head.profile(), title, head.base(), head.metas(), head.links(), head.styles()));
        }
        StoredProject project = localProjects.create(Snapshot.of(Project.of(document)));
        media.forEach(
                (item, file) -> ProjectMedia.keep(project, localProjects.mediaStore(), item, file.info(), file.file()));
        return project;
    }

    /** Files that the annotations name take their places. If they name none of those given, these replace their imports. */
    private void matchImports() {
        List<DroppedFiles.Media> unmatched = new ArrayList<>(dropped.media());
        for (Import item : dropped.annotations().isEmpty()
                ? List.<Import>of()
                : document.stream().imports()) {
            for (DroppedFiles.Media file : dropped.media()) {
                if (file.info().name().equals(ImportPlacement.fileName(item.src()))) {
                    media.put(item, file);
                    unmatched.remove(file);
                }
            }
        }
        if (media.isEmpty() && !unmatched.isEmpty()) {
            document = document.withStream(document.stream().withImports(List.of()));
        }
        for (DroppedFiles.Media file : unmatched) {
            Map<Import, MediaInfo> present = new HashMap<>();
            media.forEach((item, known) -> present.put(item, known.info()));
            Import item = ImportMerger.importFor(document, present, file.info());
            List<Import> imports = new ArrayList<>(document.stream().imports());
            imports.add(item);
            document = document.withStream(document.stream().withImports(imports));
            if (dropped.annotations().isEmpty() && !media.isEmpty()) {
                add(ImportMerger.clipsInside(document, file.inside(), item, file.info()));
            }
            media.put(item, file);
        }
    }

    private void add(List<Clip> added) {
        List<Clip> clips = new ArrayList<>(document.clips());
        added.forEach(clip -> clips.add(clip.withKey("")));
        document = document.withClips(clips);
    }
}
