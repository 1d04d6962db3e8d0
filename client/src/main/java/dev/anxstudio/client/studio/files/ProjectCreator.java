package dev.anxstudio.client.studio.files;

import dev.anxstudio.annodex.embedded.HeadTags;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.model.AnnotationFiles;
import dev.anxstudio.client.studio.model.ImportMerger;
import dev.anxstudio.client.studio.model.PlayOrder;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.session.ProjectMedia;
import dev.anxstudio.client.studio.store.LocalProjects;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Import;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.Problems;
import dev.anxstudio.merging.DocumentMerger;
import dev.anxstudio.merging.FileNames;
import dev.anxstudio.merging.ImportUri;
import dev.anxstudio.merging.LinkedImports;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Makes a new project from files. Their import cannot be undone. */
public final class ProjectCreator {
    private final DroppedFiles dropped;
    private final Map<Import, DroppedFiles.Media> media = new LinkedHashMap<>();
    private final List<DroppedFiles.Media> unmatched;
    private Document document;
    private int merges;

    private ProjectCreator(DroppedFiles dropped) {
        this.dropped = dropped;
        document = dropped.first();
        unmatched = new ArrayList<>(dropped.media());
    }

    /** Hands over the new project, or tells the user why there is none. */
    public static void open(List<LocalFile> files, LocalProjects localProjects, Consumer<StoredProject> opened) {
        ProjectFileReader.find(files)
                .then(
                        found -> found.ifPresentOrElse(
                                reader -> reader.open(localProjects, opened),
                                () -> openPlain(files, localProjects, opened)),
                        failure -> Toasts.failed("Could not open", failure));
    }

    private static void openPlain(List<LocalFile> files, LocalProjects localProjects, Consumer<StoredProject> opened) {
        DroppedFiles.read(files, localProjects.mediaStore())
                .then(
                        dropped -> ImportQuestions.aboutCaptions(
                                dropped, settled -> new ProjectCreator(settled).create(localProjects, opened)),
                        failure -> Toasts.failed("Could not open", failure));
    }

    private void create(LocalProjects localProjects, Consumer<StoredProject> opened) {
        matchImports();
        ImportQuestions.aboutMedia(DroppedFiles.infos(media.values()), DroppedFiles.infos(unmatched), order -> {
            List<String> following = addImports(order);
            opened.accept(store(localProjects));
            if (!following.isEmpty()) {
                Toasts.tell("The recordings play one after the other: " + String.join(", ", following)
                        + ". You can change that under Recording.");
            }
            if (!dropped.warnings().isEmpty()) {
                Toasts.tell("Opened, with some remarks.", dropped.warnings());
            }
        });
    }

    private StoredProject store(LocalProjects localProjects) {
        for (int i = 1; i < dropped.annotations().size(); i++) {
            AnnotationFiles.Read file = dropped.annotations().get(i);
            merge(edit -> DocumentMerger.add(edit, document, file.document(), file.name()));
        }
        if (!dropped.media().isEmpty()) {
            document = HeadTags.filled(
                    document,
                    HeadTags.merged(Map.of(), dropped.media().get(0).inside().head()));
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
        Problems problems = new Problems();
        document = LinkedImports.using(
                document,
                dropped.media().stream().map(file -> file.info().name()).toList(),
                problems);
        problems.list().forEach(problem -> dropped.warnings().add(problem.toString()));
        for (Import item : dropped.annotations().isEmpty()
                ? List.<Import>of()
                : document.stream().imports()) {
            for (DroppedFiles.Media file : dropped.media()) {
                if (file.info().name().equals(ImportUri.fileName(item.src()))) {
                    media.put(item, file);
                    unmatched.remove(file);
                }
            }
        }
        if (media.isEmpty() && !unmatched.isEmpty()) {
            document = document.withStream(document.stream().withImports(List.of()));
        }
    }

    /** Returns where each file starts that follows another. */
    private List<String> addImports(PlayOrder order) {
        List<String> following = new ArrayList<>();
        for (DroppedFiles.Media file : unmatched) {
            Map<Import, MediaInfo> present = new HashMap<>();
            media.forEach((item, known) -> present.put(item, known.info()));
            Import item = ImportMerger.importFor(document, present, file.info(), order);
            Timestamp start = item.start();
            if (start != null) {
                following.add(file.info().name() + " from "
                        + TimeDisplay.length(start.value().toDouble()));
            }
            List<Import> imports = new ArrayList<>(document.stream().imports());
            imports.add(item);
            document = document.withStream(document.stream().withImports(imports));
            if (dropped.annotations().isEmpty() && !media.isEmpty()) {
                merge(edit -> ImportMerger.addInside(edit, document, file.inside(), item, file.info()));
            }
            media.put(item, file);
        }
        return following;
    }

    /** Changes the document as an import into an open project would. {@code action} returns its remarks. */
    private void merge(Function<Edit, List<String>> action) {
        Replica replica =
                new Replica("import" + merges++, Replica.Stored.of(Snapshot.of(Project.of(document))), Journal.NONE);
        replica.edit("Import", edit -> dropped.warnings().addAll(action.apply(edit)));
        document = replica.project().document();
    }
}
