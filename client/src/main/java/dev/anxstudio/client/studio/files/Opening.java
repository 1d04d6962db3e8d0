package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.model.Assembly;
import dev.anxstudio.client.studio.model.FileNames;
import dev.anxstudio.client.studio.model.Notes;
import dev.anxstudio.client.studio.model.Placement;
import dev.anxstudio.client.studio.session.Sources;
import dev.anxstudio.client.studio.store.Library;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Notices;
import dev.anxstudio.client.worker.MediaInfo;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Import;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Makes a new project from files. It is the state that undo reaches back to. */
public final class Opening {
    private final Haul haul;
    private final Map<Import, Haul.Media> media = new LinkedHashMap<>();
    private Document document;

    private Opening(Haul haul) {
        this.haul = haul;
        document = haul.notes().isEmpty()
                ? haul.media().get(0).inside()
                : haul.notes().get(0).document();
    }

    /** Hands over the new project, or tells the user why there is none. */
    public static void open(List<LocalFile> files, Library library, Consumer<StoredProject> opened) {
        Haul.read(files)
                .then(
                        haul -> {
                            opened.accept(new Opening(haul).store(library));
                            if (!haul.warnings().isEmpty()) {
                                Notices.tell("Opened, with some remarks.", haul.warnings());
                            }
                        },
                        failure -> Notices.failed("Could not open", failure));
    }

    private StoredProject store(Library library) {
        matchImports();
        for (Notes.Read notes : haul.notes()
                .subList(Math.min(1, haul.notes().size()), haul.notes().size())) {
            add(Assembly.clipsFor(document, notes.document(), notes.name()));
        }
        Head head = document.head();
        if (head.title().text().isEmpty()) {
            String name = haul.media().isEmpty()
                    ? haul.notes().get(0).name()
                    : haul.media().get(0).info().name();
            Head.Title title = new Head.Title(head.title().attributes(), FileNames.withoutExtension(name));
            document = document.withHead(new Head(
                    head.attributes(), head.profile(), title, head.base(), head.metas(), head.links(), head.styles()));
        }
        StoredProject project = library.create(Snapshot.of(Project.of(document)));
        media.forEach((item, file) -> Sources.keep(project, library.shelf(), item, file.info(), file.file()));
        return project;
    }

    /** Files that the annotations name take their places. If they name none of those given, these replace their imports. */
    private void matchImports() {
        List<Haul.Media> unmatched = new ArrayList<>(haul.media());
        for (Import item :
                haul.notes().isEmpty() ? List.<Import>of() : document.stream().imports()) {
            for (Haul.Media file : haul.media()) {
                if (file.info().name().equals(Placement.fileName(item.src()))) {
                    media.put(item, file);
                    unmatched.remove(file);
                }
            }
        }
        if (media.isEmpty() && !unmatched.isEmpty()) {
            document = document.withStream(document.stream().withImports(List.of()));
        }
        for (Haul.Media file : unmatched) {
            Map<Import, MediaInfo> present = new HashMap<>();
            media.forEach((item, known) -> present.put(item, known.info()));
            Import item = Assembly.importFor(document, present, file.info());
            List<Import> imports = new ArrayList<>(document.stream().imports());
            imports.add(item);
            document = document.withStream(document.stream().withImports(imports));
            if (haul.notes().isEmpty() && !media.isEmpty()) {
                add(Assembly.clipsInside(document, file.inside(), item, file.info()));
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
