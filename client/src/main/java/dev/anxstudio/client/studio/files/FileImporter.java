package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.model.AnnotationFiles;
import dev.anxstudio.client.studio.model.ImportMerger;
import dev.anxstudio.client.studio.model.PlayOrder;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.session.MediaEdits;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.InputException;
import dev.anxstudio.merging.DocumentMerger;
import dev.anxstudio.merging.FileNames;
import dev.anxstudio.merging.LinkedImports;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Brings files into an open project: annotations, further media, or media that it is waiting for. */
public final class FileImporter {
    private final Workspace workspace;

    private enum Purpose {
        IMPORT,
        LOCATE,
        ALONGSIDE
    }

    public FileImporter(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Media that the project lacks is recognised, by its content or its name; other media is added. */
    public void add(List<LocalFile> files) {
        ProjectFileReader.find(files)
                .then(
                        found -> found.ifPresentOrElse(
                                reader -> Toasts.tell("That is a whole project. Open it on the start page."),
                                () -> read(files, Purpose.IMPORT)),
                        failure -> Toasts.failed("Could not import", failure));
    }

    /** The user offers these as the media that the project lacks, whatever they are called. */
    public void locate(List<LocalFile> files) {
        read(files, Purpose.LOCATE);
    }

    /** The user offers these as further cameras and sound files, to play together with what is there. */
    public void addAlongside(List<LocalFile> files) {
        read(files, Purpose.ALONGSIDE);
    }

    /** Adds a template's tracks and vocabularies. */
    public void addTemplate(AnnotationFiles.Read template) {
        List<String> remarks = new ArrayList<>();
        Toasts.tell(addAnnotations(template, remarks), remarks);
    }

    private void read(List<LocalFile> files, Purpose purpose) {
        DroppedFiles.read(
                        files, workspace.localProjects().mediaStore(), present().values())
                .then(
                        dropped -> ImportQuestions.aboutCaptions(dropped, settled -> placeMedia(settled, purpose)),
                        failure -> Toasts.failed("Could not import", failure));
    }

    private void placeMedia(DroppedFiles dropped, Purpose purpose) {
        boolean locating = purpose == Purpose.LOCATE;
        boolean hadPicture = present().values().stream().anyMatch(MediaInfo::video);
        List<ProjectMedium> missing = workspace.media().missing();
        List<DroppedFiles.Media> further = new ArrayList<>();
        List<String> done = new ArrayList<>();
        for (DroppedFiles.Media media : dropped.media()) {
            ProjectMedium wanted = best(missing, media.info(), locating);
            Import linked = locating ? null : linkedImport(media, dropped);
            if (linked != null) {
                done.add(addImport(media, linked, dropped.warnings()));
            } else if (wanted == null) {
                further.add(media);
            } else {
                missing.remove(wanted);
                done.add(supply(wanted, media));
            }
        }
        // Files that an ELAN file links play together, so there is nothing to ask about them.
        boolean allLinked = dropped.annotations().stream()
                .anyMatch(file -> further.stream()
                        .allMatch(media -> LinkedImports.links(
                                file.document(), media.info().name())));
        boolean along = purpose == Purpose.ALONGSIDE;
        List<MediaInfo> doubtful =
                along || (allLinked && present().isEmpty()) ? List.of() : DroppedFiles.infos(further);
        ImportQuestions.aboutMedia(new ArrayList<>(present().values()), doubtful, order -> {
            for (DroppedFiles.Media media : further) {
                Import linked = linkedImport(media, dropped);
                Import item = linked != null
                        ? linked
                        : ImportMerger.importFor(
                                workspace.document(), present(), media.info(), along ? PlayOrder.TOGETHER : order);
                done.add(addImport(media, item, dropped.warnings()));
            }
            dropped.annotations().forEach(file -> done.add(addAnnotations(file, dropped.warnings())));
            if (!hadPicture) {
                done.add(followLinkedPicture(dropped.warnings()));
            }
            String report = String.join(" ", done).strip();
            if (!report.isEmpty()) {
                Toasts.tell(report, dropped.warnings());
            }
        });
    }

    /** The first picture times an ELAN file's clips, also if it comes after the sound. Returns what to tell of it. */
    private String followLinkedPicture(List<String> remarks) {
        ProjectMedium picture = workspace.media().mainPicture();
        MediaEdits edits = new MediaEdits(workspace);
        if (picture == null
                || edits.offset(picture) == 0
                || !LinkedImports.links(workspace.document(), picture.name())) {
            return "";
        }
        try {
            edits.countTimeFrom(picture);
            return "All times now count from the start of " + picture.name() + ".";
        } catch (InputException e) {
            remarks.add("times do not count from the start of " + picture.name() + ": " + e.getMessage());
            return "";
        }
    }

    /** Where the project, or an ELAN file that comes along, puts a medium; null if neither can say. */
    private @Nullable Import linkedImport(DroppedFiles.Media media, DroppedFiles dropped) {
        Document project = workspace.document();
        Import item = LinkedImports.importFor(project, media.info().name());
        for (AnnotationFiles.Read file : dropped.annotations()) {
            item = item != null
                    ? item
                    : LinkedImports.importFor(
                            project, file.document(), media.info().name());
        }
        return item;
    }

    private String addAnnotations(AnnotationFiles.Read file, List<String> remarks) {
        Document added = file.document();
        workspace.apply(
                workspace.project(),
                "Import " + file.name(),
                edit -> remarks.addAll(DocumentMerger.add(edit, workspace.document(), added, file.name())));
        String what = added.clips().isEmpty()
                ? ImportMerger.structureOf(added)
                : Wording.count(added.clips().size(), "clip");
        return "Imported " + what + " from " + file.name() + ".";
    }

    private String supply(ProjectMedium wanted, DroppedFiles.Media media) {
        MediaInfo info = media.info();
        MediaInfo expected = wanted.info();
        if (expected == null || expected.resembles(info)) {
            provide(wanted.item(), info, media.file());
            return expected == null ? "Added " + info.name() + "." : "Recognised " + wanted.name() + ".";
        }
        String difference = info.name() + " (" + length(info) + ") is not the file that this project was made with, "
                + wanted.name() + " (" + length(expected) + "). The clips may not line up with it.";
        Dialog.report("A different recording", difference, List.of())
                .withAction("Use it anyway", () -> provide(wanted.item(), info, media.file()))
                .show();
        return "";
    }

    private Map<Import, MediaInfo> present() {
        Map<Import, MediaInfo> present = new LinkedHashMap<>();
        for (ProjectMedium source : workspace.media().all()) {
            MediaInfo info = source.info();
            if (info != null) {
                present.put(source.item(), info);
            }
        }
        return present;
    }

    private String addImport(DroppedFiles.Media media, Import item, List<String> remarks) {
        Document document = workspace.document();
        List<Import> imports = new ArrayList<>(document.stream().imports());
        imports.add(item);
        workspace.apply(workspace.project(), "Add media", edit -> {
            edit.setStream(document.stream().withImports(imports));
            remarks.addAll(ImportMerger.addInside(edit, document, media.inside(), item, media.info()));
            if (document.head().title().text().isEmpty() && imports.size() == 1) {
                edit.setTitle(FileNames.withoutExtension(media.info().name()));
            }
        });
        provide(item, media.info(), media.file());
        Timestamp start = item.start();
        return "Added " + media.info().name()
                + (start == null ? "." : " at " + workspace.times().format(start) + ".");
    }

    private void provide(Import item, MediaInfo info, LocalFile file) {
        workspace.media().provide(item, info, file);
        workspace.refresh();
    }

    private static @Nullable ProjectMedium best(List<ProjectMedium> missing, MediaInfo offered, boolean locating) {
        ProjectMedium named = null;
        for (ProjectMedium source : missing) {
            MediaInfo info = source.info();
            if (info != null && info.resembles(offered)) {
                return source;
            }
            named = source.name().equals(offered.name()) ? source : named;
        }
        boolean onlyGuess = missing.size() == 1 && missing.get(0).info() == null;
        return named == null && !missing.isEmpty() && (locating || onlyGuess) ? missing.get(0) : named;
    }

    private static String length(MediaInfo info) {
        return TimeDisplay.length(info.seconds());
    }
}
