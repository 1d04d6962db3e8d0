package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.FileHandle;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.ProgressDialog;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.Job;
import dev.anxstudio.client.worker.jobs.BuildFile;
import dev.anxstudio.client.worker.studio.MediaJobs;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Repair;
import dev.anxstudio.document.Validation;
import dev.anxstudio.document.structure.PublicDocument;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.merging.FileNames;
import dev.anxstudio.merging.ImportUri;
import dev.anxstudio.time.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Builds the project's .anx, or a part of it, in a worker: to save, or to preview. */
public final class BuildActions {
    private final Workspace workspace;

    public BuildActions(Workspace workspace) {
        this.workspace = workspace;
    }

    public void saveWhole() {
        new AnnodexOutput(".anx", List.of()).save(List.of());
    }

    /** Asks which tracks the .anx should have. */
    public void saveTracks() {
        choose("Build .anx", new AnnodexOutput(".anx", List.of()));
    }

    /** Saves the marked range or the selected clips as .anx, without the gaps between the clips. */
    public void saveSelection() {
        TimeRange span = workspace.selection().span();
        if (span == null) {
            return;
        }
        List<Interval> intervals = new ArrayList<>();
        if (workspace.selection().marked() == null) {
            workspace.selection().clips().forEach(clip -> intervals.add(exact(clip.span())));
        } else {
            intervals.add(exact(span));
        }
        choose("Save the selection", new AnnodexOutput(selectionSuffix(span) + ".anx", Interval.merge(intervals)));
    }

    /** Saves the .anx with a page and the player. As in publishing, hidden tracks stay out. */
    public void saveWebsite() {
        Document whole = workspace.document();
        String name = FileNames.stem(whole) + "-website.zip";
        order(
                PublicDocument.of(whole, TrackFilter.visible(whole)),
                List.of(),
                order -> saveAs(
                        name, order, anx -> WebsiteArchive.pack(Cmml.read(order.cmml(), new Problems()), anx, name)));
    }

    /** Asks what to save in which other container. */
    public void saveMedia(SaveMediaDialog.Scope scope) {
        TimeRange span = workspace.selection().span();
        MediaJobs.Stretch selection =
                span == null ? null : new MediaJobs.Stretch(exact(span), selectionSuffix(span), "");
        Document document = workspace.document();
        order(document, List.of(), order -> new SaveMediaDialog(document, order, selection, this::saveAs).show(scope));
    }

    private String selectionSuffix(TimeRange span) {
        PlacedClip only =
                workspace.selection().marked() == null ? workspace.selection().only() : null;
        return "-"
                + (only == null || only.clip().id().isEmpty()
                        ? Seconds.exact(span.start()).toDecimal(0) + "s"
                        : FileNames.safe(only.clip().id()));
    }

    private void choose(String title, AnnodexOutput output) {
        if (TrackChoiceDialog.isNeededFor(workspace.document())) {
            TrackChoiceDialog.show(title, "Build", workspace.document(), List.of(), output);
        } else {
            output.save(List.of());
        }
    }

    private final class AnnodexOutput implements TrackChoiceDialog.Output {
        private final String ending;
        private final List<Interval> intervals;

        AnnodexOutput(String ending, List<Interval> intervals) {
            this.ending = ending;
            this.intervals = intervals;
        }

        @Override
        public String fileName(List<String> tracks) {
            return FileNames.stem(workspace.document(), tracks) + ending;
        }

        @Override
        public void save(List<String> tracks) {
            Document whole = workspace.document();
            order(
                    tracks.isEmpty() ? whole : TrackFilter.only(whole, tracks),
                    intervals,
                    order -> saveAs(fileName(tracks), order));
        }
    }

    /** Builds the .anx, and opens it in the widget that readers will get. */
    public void preview() {
        workspace.transport().pause();
        order(
                workspace.document(),
                List.of(),
                order -> TempFile.create()
                        .chain(target -> run("Building the preview", order, target))
                        .then(
                                built -> BuildPreview.show(built.file()),
                                failure -> Toasts.failed("Could not build the preview", failure)));
    }

    private void saveAs(String name, MediaJobs.Order order) {
        saveAs(name, order, Promise::done);
    }

    /** The worker cannot wait for a picked file's writes, so it builds a private one, which the browser then copies. */
    private void saveAs(String name, MediaJobs.Order order, Function<MediaJobs.Built, Promise<MediaJobs.Built>> pack) {
        pick(name)
                .chain(picked -> TempFile.create()
                        .chain(tempFile -> run("Building " + name, order, tempFile)
                                .chain(pack)
                                .chain(built -> deliver(built, name, picked, tempFile))))
                .then(
                        built -> Toasts.tell(
                                "Built " + name + ", "
                                        + Wording.size(built.file().getSize()) + ".",
                                built.problems()),
                        failure -> Toasts.failed("Could not build " + name, failure));
    }

    private static Promise<Optional<FileHandle>> pick(String name) {
        return FileHandle.canPick()
                ? Promise.of(FileHandle.pick(name)).map(handle -> Optional.of(handle))
                : Promise.done(Optional.empty());
    }

    private static Promise<MediaJobs.Built> deliver(
            MediaJobs.Built built, String name, Optional<FileHandle> picked, Optional<FileHandle> tempFile) {
        if (picked.isEmpty()) {
            ExportActions.download(built.file(), name);
            return Promise.done(built);
        }
        return Promise.of(picked.get().createWritable())
                .chain(stream -> Promise.of(stream.write(built.file())).chain(written -> Promise.of(stream.close())))
                .map(closed -> {
                    tempFile.ifPresent(TempFile::discard);
                    return built;
                });
    }

    private static Promise<MediaJobs.Built> run(String title, MediaJobs.Order order, Optional<FileHandle> target) {
        ProgressDialog progress = new ProgressDialog(title);
        Job<MediaJobs.Built> job = MediaJobs.build(order, target.orElse(null), progress::showBytes);
        progress.onCancel(job::cancel);
        return progress.until(job.result()).otherwise(failure -> {
            if (target.isPresent()) {
                TempFile.discard(target.get());
                if (BrowserException.of(failure).isStorageFull()) {
                    // A blob does not count against the site's storage.
                    return run(title, order, Optional.empty());
                }
            }
            throw failure;
        });
    }

    /**
     * Goes on if the media files are available and the document is valid; else explains, and offers to repair the copy.
     */
    private void order(Document document, List<Interval> intervals, Consumer<MediaJobs.Order> next) {

        Map<String, LocalFile> files = new HashMap<>();
        for (ProjectMedium source : workspace.media().all()) {
            LocalFile file = source.file();
            if (file == null) {
                String remedy = source.isStreamed() ? "Download " : "Choose ";
                Toasts.tell(remedy + source.name() + " first: the file that is built holds the media too.");
                return;
            }
            files.put(ImportUri.resource(source.item().src()), file);
        }
        if (files.isEmpty()) {
            Toasts.tell("Add a recording first: the file that is built holds the media too.");
            return;
        }
        List<MediaJobs.Stretch> stretches =
                intervals.stream().map(MediaJobs.Stretch::of).toList();
        Consumer<Document> build = valid -> next.accept(new MediaJobs.Order(
                Cmml.write(valid, CmmlVersion.V3_1, new Problems()), files, BuildFile.ANNODEX, List.of(), stretches));
        if (Validation.check(document).stream().noneMatch(Validation.Finding::violation)) {
            build.accept(document);
            return;
        }
        Problems repairs = new Problems();
        Document repaired = Repair.apply(document, repairs);
        List<String> lines = new ArrayList<>();
        repairs.list().forEach(problem -> lines.add(problem.message()));
        Dialog.report(
                        "Some clips break CMML's rules",
                        "The file can be built with these repairs. Your project stays as it is.",
                        lines)
                .withAction("Repair and build", () -> build.accept(repaired))
                .show();
    }

    private Interval exact(TimeRange span) {
        LaneLayout layout = workspace.laneLayout();
        return new Interval(
                layout.timeline().seconds(layout.stamp(span.start())),
                layout.timeline().seconds(layout.stamp(span.end())));
    }
}
