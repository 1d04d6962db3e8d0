package dev.anxstudio.client.studio.files;

import dev.anxstudio.annotations.interchange.HomeTracks;
import dev.anxstudio.client.studio.model.ClipFiles;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.Job;
import dev.anxstudio.client.worker.studio.MediaJobs;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.merging.FileNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Asks which part of the recording to save as plain audio or video, and in which of the containers that fit it. */
public final class SaveMediaDialog {
    private static final List<String> WITH_PICTURE = List.of("mp4", "mov", "webm", "mkv", "ogv");

    private final TemplateView view = new TemplateView("save-media");
    private final Dialog dialog = new Dialog("Save as audio or video", view.root());
    private final Document document;
    private final MediaJobs.Order whole;
    private final MediaJobs.@Nullable Stretch selection;
    private @Nullable Job<List<String>> trial;

    /** What is saved. */
    public enum Scope {
        WHOLE,
        SELECTION,
        CLIPS
    }

    /** The selection's name is what it adds to that of the file. */
    SaveMediaDialog(
            Document document,
            MediaJobs.Order whole,
            MediaJobs.@Nullable Stretch selection,
            BiConsumer<String, MediaJobs.Order> save) {
        this.document = document;
        this.whole = whole;
        this.selection = selection;
        dialog.withAction("Save", () -> {
            if (extension().isEmpty()) {
                throw InputException.unsupported(Location.NONE, "choose a format first");
            }
            MediaJobs.Order order = order();
            if (scope() == Scope.CLIPS && order.stretches().isEmpty()) {
                throw InputException.notFound("no clip of this track has a length");
            }
            save.accept(fileName(), order);
        });
    }

    void show(Scope scope) {
        Map<String, String> scopes = new LinkedHashMap<>();
        scopes.put(Scope.WHOLE.name(), "The whole recording");
        if (selection != null) {
            scopes.put(Scope.SELECTION.name(), "The selection");
        }
        Map<String, String> tracks = new LinkedHashMap<>();
        HomeTracks.inUse(document).forEach(name -> tracks.put(name, name));
        if (!tracks.isEmpty()) {
            scopes.put(Scope.CLIPS.name(), "Each clip of a track, in a ZIP archive");
        }
        Map<String, String> chapters = new LinkedHashMap<>(Map.of("", "The track of chapters, else the default track"));
        chapters.putAll(tracks);
        TemplateView.setOptions(view.get("scope"), scopes);
        TemplateView.setOptions(view.get("track"), tracks);
        TemplateView.setOptions(view.get("chapters"), chapters);
        view.get("scope").setValue(scopes.containsKey(scope.name()) ? scope.name() : Scope.WHOLE.name());
        view.get("scope").on("change", event -> findFormats());
        view.get("track").on("change", event -> findFormats());
        view.root().on("change", event -> refresh());
        dialog.onClose(this::stopTrial).show();
        findFormats();
    }

    private void findFormats() {
        stopTrial();
        view.get("format").setDisabled(true);
        dialog.showError("");
        refresh();
        Job<List<String>> job = MediaJobs.formats(order());
        trial = job;
        job.result().then(this::offer, failure -> {
            if (job.equals(trial)) {
                offer(List.of());
                dialog.showError(Wording.sentence(failure));
            }
        });
    }

    private void stopTrial() {
        Job<List<String>> running = trial;
        trial = null;
        if (running != null) {
            running.cancel();
        }
    }

    private void offer(List<String> extensions) {
        boolean picture = !extensions.isEmpty() && WITH_PICTURE.contains(extensions.get(0));
        Map<String, String> labels = new LinkedHashMap<>();
        for (String extension : extensions) {
            labels.put(
                    extension, "." + extension + (picture && !WITH_PICTURE.contains(extension) ? " (sound only)" : ""));
        }
        TemplateView.setOptions(view.get("format"), labels);
        view.get("format").setDisabled(labels.isEmpty());
        dialog.showError(
                labels.isEmpty()
                        ? "Only .anx can hold this. Select a stretch of one recording, or build an .anx."
                        : "");
        refresh();
    }

    private void refresh() {
        view.get("track-field").setHidden(scope() != Scope.CLIPS);
        view.get("chapters-field")
                .setHidden(scope() == Scope.CLIPS || List.of(Clip.DEFAULT_TRACK).containsAll(document.tracks()));
        view.get("file").setText(extension().isEmpty() ? "" : fileName());
    }

    private Scope scope() {
        return Scope.valueOf(view.get("scope").getValue());
    }

    private String extension() {
        return view.get("format").getValue();
    }

    private String fileName() {
        if (scope() == Scope.CLIPS) {
            return FileNames.stem(document) + "-"
                    + FileNames.safe(view.get("track").getValue()) + ".zip";
        }
        return FileNames.stem(document) + (scope() == Scope.SELECTION && selection != null ? selection.name() : "")
                + "." + extension();
    }

    private MediaJobs.Order order() {
        List<MediaJobs.Stretch> stretches = new ArrayList<>();
        String track = view.get(scope() == Scope.CLIPS ? "track" : "chapters").getValue();
        if (scope() == Scope.CLIPS) {
            for (ClipFiles.ClipFile clip : ClipFiles.of(document, track)) {
                stretches.add(new MediaJobs.Stretch(clip.interval(), clip.name() + "." + extension(), clip.title()));
            }
        } else if (scope() == Scope.SELECTION && selection != null) {
            stretches.add(MediaJobs.Stretch.of(selection.interval()));
        }
        return new MediaJobs.Order(whole.cmml(), whole.files(), extension(), withCaptions(track), stretches);
    }

    /** Choosing the chapters' track must not cost the subtitles. */
    private List<String> withCaptions(String chosen) {
        Map<String, ClipTrack.Kind> kinds = document.trackKinds();
        List<String> names = new ArrayList<>();
        for (ClipTrack track : chosen.isEmpty() ? List.<ClipTrack>of() : document.clipTracks()) {
            if (track.name().equals(chosen)
                    || (!track.hidden() && kinds.get(track.name()) == ClipTrack.Kind.CAPTIONS)) {
                names.add(track.name());
            }
        }

        return names;
    }
}
