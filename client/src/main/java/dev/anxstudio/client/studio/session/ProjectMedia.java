package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.model.FrameTimes;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.store.MediaStore;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Signal;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The project's media, kept in step with the document's imports. */
public final class ProjectMedia implements TransportMedia {
    private final StoredProject stored;
    private final MediaStore mediaStore;
    private final Signal changed = new Signal();
    private final MediaChoices choices;
    private List<ProjectMedium> all = new ArrayList<>();
    private List<ProjectMedium> clocked = List.of();
    private String missingStatus = "";
    private double volume = 1;
    private @Nullable TimeRange liveSpan;
    private boolean liveSpanChanged;
    private Consumer<String> events = type -> {};

    ProjectMedia(StoredProject stored, MediaStore mediaStore, WorkspaceHost host) {
        choices = new MediaChoices(host, stored.id());
        this.stored = stored;
        this.mediaStore = mediaStore;
    }

    /** Fires when a file comes or goes, when more is known of one, and when one fails to play. */
    public Signal changed() {
        return changed;
    }

    public List<ProjectMedium> all() {
        return all;
    }

    /** Those that are heard come first: the leader's rate is never changed, so its sound stays clean. */
    @Override
    public List<ProjectMedium> clocked() {
        return clocked;
    }

    @Override
    public boolean areSeveralAt(double time) {
        return all.stream().filter(source -> source.canPlay(time)).count() > 1;
    }

    @Override
    public boolean isSeekingAt(double time) {
        return all.stream().anyMatch(source -> source.canPlay(time) && source.isSeeking());
    }

    /** The first file with a picture, which regions are drawn on; null if there is none. */
    public @Nullable ProjectMedium mainPicture() {
        return all.stream().filter(ProjectMedium::hasVideo).findFirst().orElse(null);
    }

    /** How many places side by side the pictures, or rows the waveforms, take. */
    public int places(ToIntFunction<MediaChoices.Showing> place) {
        int count = 1;
        for (ProjectMedium source : all) {
            count = Math.max(count, place.applyAsInt(source.showing()) + 1);
        }
        return count;
    }

    public List<ProjectMedium> missing() {
        List<ProjectMedium> missing = new ArrayList<>(all);
        missing.removeIf(source -> !source.isMissing());
        return missing;
    }

    /** What to say of missing media in place of asking for it, such as that it is on its way; else empty. */
    public String missingStatus() {
        return missingStatus;
    }

    public void setMissingStatus(String text) {
        if (!text.equals(missingStatus)) {
            missingStatus = text;
            changed.fire();
        }
    }

    /** Counts a range as covered, for a recording that is still being made. The workspace has to be refreshed then. */
    public void setLiveSpan(@Nullable TimeRange span) {
        liveSpan = span;
        liveSpanChanged = true;
    }

    public boolean isLive() {
        return liveSpan != null;
    }

    /** What the known files cover together; null if none is known. */
    public @Nullable TimeRange span() {
        TimeRange span = liveSpan;
        for (ProjectMedium source : all) {
            if (source.info() != null) {
                span = span == null
                        ? source.placement().span()
                        : span.union(source.placement().span());
            }
        }
        return span;
    }

    /** The first video that has a picture for this time. At a video's very end, that is its last frame. */
    public @Nullable ProjectMedium videoAt(double time) {
        return videoAt(time, source -> true);
    }

    /** The same among some of the videos. */
    public @Nullable ProjectMedium videoAt(double time, Predicate<ProjectMedium> among) {
        ProjectMedium ending = null;
        for (ProjectMedium source : all) {
            if (!among.test(source)) {
                continue;
            }
            if (source.hasVideo() && source.placement().span().contains(time)) {
                return source;
            }
            ending = source.hasVideo() && source.placement().span().end() == time ? source : ending;
        }
        return ending;
    }

    /** The first of the pictures that the user has chosen to see; of all, if none is chosen. */
    public @Nullable ProjectMedium seenVideoAt(double time) {
        Predicate<ProjectMedium> seen = source -> source.showing().tile() != MediaChoices.NOWHERE;
        return all.stream().anyMatch(seen) ? videoAt(time, seen) : videoAt(time);
    }

    /** The time of the frame after or before the one at {@code time}. Where there is no picture, a small step. */
    @Override
    public double step(double time, int direction) {
        ProjectMedium video = videoAt(time);
        MediaInfo info = video == null ? null : video.info();
        if (video == null || info == null) {
            return time + direction * FrameTimes.SOUND_STEP;
        }
        FrameTimes frames = framesOf(video);
        double offset = video.placement().offset();
        Double frame = frames == null ? null : frames.step(time - offset, direction);
        if (frame != null) {
            return Seconds.ceilMillis(frame + offset);
        }
        return time + direction * (info.frameRate() > 0 ? 1 / info.frameRate() : FrameTimes.SOUND_STEP);
    }

    /** The frames' starts in a range, or none if there are more than {@code limit}. */
    public double[] frames(TimeRange span, int limit) {
        ProjectMedium video = videoAt(span.start() + span.length() / 2);
        FrameTimes frames = video == null ? null : framesOf(video);
        if (video == null || frames == null) {
            return new double[0];
        }
        double offset = video.placement().offset();
        double[] times = frames.within(new TimeRange(span.start() - offset, span.end() - offset), limit);
        Arrays.setAll(times, i -> Seconds.ceilMillis(times[i] + offset));
        return times;
    }

    public boolean hasPicture() {
        return all.stream().anyMatch(ProjectMedium::hasVideo);
    }

    /** The part of a range in which {@link #videoAt} gives this medium; the first such part, or one of no length. */
    public TimeRange shownPart(ProjectMedium medium, TimeRange range) {
        List<Double> edges = new ArrayList<>();
        for (ProjectMedium source : all) {
            edges.add(range.clamp(source.placement().span().start()));
            edges.add(range.clamp(source.placement().span().end()));
        }
        edges.sort(Double::compare);
        TimeRange shown = new TimeRange(range.start(), range.start());
        for (int i = 1; i < edges.size(); i++) {
            TimeRange piece = new TimeRange(edges.get(i - 1), edges.get(i));
            if (piece.length() > 0 && medium.equals(seenVideoAt(piece.start() + piece.length() / 2))) {
                shown = shown.length() == 0 ? piece : shown.end() == piece.start() ? shown.union(piece) : shown;
            }
        }
        return shown;
    }

    /** The cuts that Find shots has found in a range. A file with more there than {@code limit} gives none. */
    public List<Double> cuts(TimeRange range, int limit) {
        List<Double> cuts = new ArrayList<>();
        for (ProjectMedium source : all) {
            MediaAnalysis analysis = source.analysis();
            if (analysis != null && source.hasVideo()) {
                TimeRange shown = shownPart(source, range);
                double offset = source.placement().offset();
                for (double cut :
                        analysis.cuts().within(new TimeRange(shown.start() - offset, shown.end() - offset), limit)) {
                    if (shown.contains(cut + offset)) {
                        cuts.add(Seconds.ceilMillis(cut + offset));
                    }
                }
            }
        }
        return cuts;
    }

    /** Makes a file the one that an import stands for, and keeps a copy if there is room. */
    public static void keep(StoredProject stored, MediaStore mediaStore, Import item, MediaInfo info, LocalFile file) {
        stored.setMedia(item, info);
        mediaStore.keep(info.fingerprint(), file).then(kept -> {}, failure -> {
            if (stored.setting(StoredProject.SERVER).isEmpty()) {
                Toasts.tell("This browser keeps no copy of " + info.name() + ". " + Wording.sentence(failure)
                        + " You will be asked for it when you open the project again.");
            }
        });
    }

    /** Does the same for the open project, and starts to use the file. */
    public void provide(Import item, MediaInfo info, LocalFile file) {
        keep(stored, mediaStore, item, info, file);
        findFiles();
    }

    /** Looks in the store again for the files that are not here. */
    public void findFiles() {
        all.stream().filter(source -> source.file() == null).forEach(this::fetch);
    }

    /** Plays a source whose file is known but not here from a URL, until it is provided. */
    public void stream(ProjectMedium source, String url) {
        source.stream(url, this::onEvent);
        changed.fire();
    }

    @Override
    public void setMuted(boolean muted) {
        all.forEach(source -> source.setSound(muted, volume));
    }

    public double volume() {
        return volume;
    }

    /** From 0 to 1. It takes effect with the next {@link #setMuted}. */
    public void setVolume(double level) {
        volume = level;
    }

    @Override
    public void onPlaybackEvent(Consumer<String> listener) {
        events = listener;
    }

    private void onEvent(String type) {
        events.accept(type);
        if (type.equals("error") || type.equals("warning") || type.equals("loadeddata") || type.equals("described")) {
            changed.fire();
        }
    }

    void choose(ProjectMedium source, MediaChoices.Aspect aspect, boolean on) {
        choices.set(source, aspect, on);
        arrange();
        changed.fire();
    }

    private void arrange() {
        choices.apply(all);
        clocked = new ArrayList<>(all);
        clocked.sort(Comparator.comparing(source -> !source.showing().heard()));
    }

    /** Returns whether any source has come, gone or moved. */
    boolean update(Document document) {
        List<ProjectMedium> unused = new ArrayList<>(all);
        List<ProjectMedium> next = new ArrayList<>();
        List<ProjectMedium> added = new ArrayList<>();
        boolean moved = liveSpanChanged;
        liveSpanChanged = false;
        for (Import item : document.stream().imports()) {
            MediaInfo info = stored.media(item);
            ProjectMedium source = unused.stream()
                    .filter(known -> Objects.equals(known.info(), info))
                    .findFirst()
                    .orElseGet(() -> new ProjectMedium(item, info));
            if (!unused.remove(source)) {
                added.add(source);
            }
            moved |= source.place(item, document.timeline());
            next.add(source);
        }
        boolean differs = moved || !next.equals(all);
        all = next;
        unused.forEach(ProjectMedium::close);
        added.forEach(this::fetch);
        if (differs) {
            arrange();
        }
        return differs;
    }

    void close() {
        all.forEach(ProjectMedium::close);
        all = new ArrayList<>();
        clocked = List.of();
    }

    private void fetch(ProjectMedium source) {
        MediaInfo info = source.info();
        if (info == null) {
            return;
        }
        mediaStore
                .file(info.fingerprint())
                .then(
                        file -> {
                            if (file.isPresent() && source.file() == null && all.contains(source)) {
                                MediaAnalysis analysis = new MediaAnalysis(mediaStore, info, file.get(), changed::fire);
                                source.attach(file.get(), analysis, this::onEvent);
                            }
                            source.markMissing();
                            changed.fire();
                        },
                        failure -> Toasts.failed("Could not open " + source.name(), failure));
    }

    private static @Nullable FrameTimes framesOf(ProjectMedium source) {
        MediaAnalysis analysis = source.analysis();
        return analysis == null ? null : analysis.frames();
    }
}
