package dev.anxstudio.server.importing;

import dev.anxstudio.annodex.embedded.HeadTags;
import dev.anxstudio.annotations.eaf.LinkedMedia;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Project;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.merging.DocumentMerger;
import dev.anxstudio.merging.ImportUri;
import dev.anxstudio.merging.LinkedImports;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.project.log.UnloggedEdit;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Makes one project of a group's files, as the studio does of files that are opened together. */
record GroupAssembler(RecordingGroup group, Problems problems) {
    /** A sidecar's content. */
    record Annotations(Sidecar sidecar, Document document) {}

    /** {@code inside} is what the first recording itself holds: annotations, or else tags, chapters and subtitles. */
    Project assemble(Document inside, List<Annotations> files) {
        Document start = files.isEmpty()
                ? inside.withStream(inside.stream().withImports(List.of()))
                : files.get(0).document();
        Project project =
                Project.of(HeadTags.filled(withImports(start, files), HeadTags.merged(Map.of(), inside.head())));
        for (Annotations file : files.stream().skip(1).toList()) {
            project = add(project, file.document(), file.sidecar().name());
        }
        if (!files.isEmpty()
                && !inside.clips().isEmpty()
                && files.stream().noneMatch(file -> says(file.document()).equals(says(inside)))) {
            project = add(project, inside, group.recordingNames().get(0));
        }
        return project.document().head().title().text().isBlank()
                ? UnloggedEdit.apply(project, Secrets.newId(), edit -> edit.setTitle(group.title()))
                : project;
    }

    void addTo(Edit edit, Document target, Document added, String fileName) {
        DocumentMerger.add(edit, target, added, fileName)
                .forEach(remark -> problems.inFile(fileName).warn(Location.NONE, remark));
    }

    private Project add(Project project, Document added, String fileName) {
        return UnloggedEdit.apply(project, Secrets.newId(), edit -> addTo(edit, project.document(), added, fileName));
    }

    /** Each of the group's recordings is imported where the annotations place it, and otherwise from the start. */
    private Document withImports(Document start, List<Annotations> files) {
        List<String> names = group.recordingNames();
        Document document = LinkedImports.using(start, names, problems);
        List<Import> imports = new ArrayList<>();
        Set<String> unplaced = new LinkedHashSet<>(names);
        List<String> absent = new ArrayList<>();
        for (Import item : document.stream().imports()) {
            String wanted = ImportUri.fileName(item.src());
            names.stream()
                    .filter(wanted::equalsIgnoreCase)
                    .findFirst()
                    .ifPresentOrElse(
                            name -> {
                                imports.add(item.withSrc(ImportUri.src(name)
                                        + item.src()
                                                .substring(ImportUri.resource(item.src())
                                                        .length())));
                                unplaced.remove(name);
                            },
                            () -> absent.add(wanted));
        }
        LinkedMedia.of(start).stream()
                .filter(medium -> names.stream().noneMatch(name -> medium.isNamedBy(ImportUri.src(name))))
                .forEach(medium -> absent.add(medium.fileName()));
        absent.stream()
                .distinct()
                .forEach(name -> problems.warn(
                        Location.NONE, "the annotations link " + Strings.quote(name) + ", which was not found"));
        for (String name : unplaced) {
            Document placed = document.withStream(document.stream().withImports(imports));
            imports.add(files.stream()
                    .map(file -> LinkedImports.importFor(placed, file.document(), name))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(Import.of(ImportUri.src(name))));
        }
        return document.withStream(document.stream().withImports(imports));
    }

    /** Enough to tell a file that was only taken out of the recording, or built into it. */
    private static List<String> says(Document document) {
        return document.clips().stream().map(Clip::text).sorted().toList();
    }
}
