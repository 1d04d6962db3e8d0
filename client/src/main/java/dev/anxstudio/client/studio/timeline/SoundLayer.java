package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Ruler;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.Viewport;
import dev.anxstudio.client.studio.session.EditorSelection;
import dev.anxstudio.client.studio.session.MediaAnalysis;
import dev.anxstudio.client.studio.session.MediaChoices;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.worker.studio.MediaInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.canvas.CanvasRenderingContext2D;

/** Draws the ruler, the thumbnails and sound below it, and the marked range. */
final class SoundLayer {
    /** Frames are marked once they are this far apart. */
    static final int FRAME_PIXELS = 9;

    private final Workspace workspace;
    private final SoundMenu options;
    private final ThumbnailLayer thumbnails;
    private final Runnable repaint;

    SoundLayer(Workspace workspace, SoundMenu options, ThumbnailLayer thumbnails, Runnable repaint) {
        this.thumbnails = thumbnails;
        this.workspace = workspace;
        this.options = options;
        this.repaint = repaint;
    }

    void paint(TimelineFrame frame, List<PlacedClip> previews) {
        double bottom = frame.geometry().lanesTop();
        frame.ink(frame.palette().panel, 1);
        frame.band(0, TimelineGeometry.RULER);
        frame.ink(frame.palette().sunken, 1);
        frame.band(TimelineGeometry.RULER, bottom - TimelineGeometry.RULER);
        tint(
                frame,
                previews.size() == 1 ? previews.get(0) : workspace.selection().only());
        ruler(frame);
        sound(frame);
        if (frame.geometry().thumbnails()) {
            thumbnails.paint(frame);
        }
        cuts(frame);
        frame.ink(frame.palette().line, 1);
        frame.band(TimelineGeometry.RULER - 1, 1);
        frame.band(bottom - 1, 1);
        marks(frame);
    }

    private void ruler(TimelineFrame frame) {
        Viewport view = frame.view();
        Ruler ruler = Ruler.at(view.pixelsPerSecond());
        TimeDisplay times = workspace.times();
        CanvasRenderingContext2D canvas = frame.canvas();
        frame.font(11);
        for (double n = Math.floor(view.visible().start() / ruler.step());
                n * ruler.step() < view.visible().end();
                n++) {
            double time = n * ruler.step();
            frame.ink(frame.palette().outline, 1);
            for (int part = 0; part < ruler.divisions(); part++) {
                double height = part == 0 ? TimelineGeometry.RULER - 6 : 5;
                double x = TimelineFrame.whole(view.x(time + part * ruler.step() / ruler.divisions()));
                canvas.fillRect(x, TimelineGeometry.RULER - height, 1, height);
            }
            frame.ink(frame.palette().muted, 1);
            canvas.fillText(times.label(time, ruler.step()), TimelineFrame.whole(view.x(time)) + 7, 11);
        }
        frame.ink(frame.palette().line, 1);
        for (double frameTime : workspace.media().frames(view.visible(), (int) view.width() / FRAME_PIXELS)) {
            canvas.fillRect(
                    frame.x(frameTime),
                    TimelineGeometry.RULER,
                    1,
                    frame.geometry().lanesTop() - TimelineGeometry.RULER);
        }
    }

    /** A small arrowhead on the ruler for each cut. */
    private void cuts(TimelineFrame frame) {
        CanvasRenderingContext2D canvas = frame.canvas();
        frame.ink(frame.palette().muted, 1);
        canvas.beginPath();
        for (double cut : workspace
                .media()
                .cuts(frame.view().visible(), (int) frame.view().width() / FRAME_PIXELS)) {
            double x = frame.x(cut) + 0.5;
            canvas.moveTo(x - 3.5, TimelineGeometry.RULER - 6);
            canvas.lineTo(x + 3.5, TimelineGeometry.RULER - 6);
            canvas.lineTo(x, TimelineGeometry.RULER);
        }
        canvas.fill();
    }

    private void sound(TimelineFrame frame) {
        List<SoundInView> sounds = new ArrayList<>();
        int bands = workspace.media().places(MediaChoices.Showing::waveformRow);
        double height = (frame.geometry().waveformBottom() - frame.geometry().waveformTop()) / bands;
        for (ProjectMedium source : workspace.media().all()) {
            int band = source.showing().waveformRow();
            if (band == MediaChoices.NOWHERE && source.playsWithOthers()) {
                continue;
            }
            SoundInView sound = SoundInView.of(source, frame.view());
            double top = frame.geometry().waveformTop() + band * height;
            if (sound == null) {
                explainAbsence(frame, source);
                continue;
            }
            new WaveformLayer(frame, sound, options.gain(), top, height).paint(repaint);
            if (source.playsWithOthers()) {
                frame.tag(
                        source.title(),
                        Math.max(0, frame.x(source.placement().span().start())) + 16,
                        top + 8);
            }
            if (band == 0) {
                sounds.add(sound);
            }
        }
        if (frame.geometry().spectrogram()) {
            new SpectrogramLayer(frame, options.settings()).paint(sounds, repaint);
        }
    }

    private static void explainAbsence(TimelineFrame frame, ProjectMedium source) {
        MediaAnalysis analysis = source.analysis();
        MediaInfo info = source.info();
        if (analysis != null
                && info != null
                && (!info.audio() || !analysis.problem().isEmpty())) {
            double middle = Math.floor(
                    (frame.geometry().waveformTop() + frame.geometry().waveformBottom()) / 2);
            double left = Math.max(0, frame.x(source.placement().span().start()));
            double right = Math.min(
                    frame.view().width(), frame.x(source.placement().span().end()));
            frame.ink(frame.palette().muted, 1);
            String note = info.audio() ? "No waveform: " + analysis.problem() : "This recording has no sound";
            frame.write(note, left + 12, middle, right - left - 24);
        }
    }

    /** Tints the sound that a clip covers. */
    private void tint(TimelineFrame frame, @Nullable PlacedClip clip) {
        Lane lane =
                clip == null ? null : workspace.laneLayout().lane(clip.clip().track());
        if (clip != null && lane != null) {
            frame.ink(frame.palette().of(lane.colour()), 0.14);
            double left = frame.x(clip.start());
            frame.canvas()
                    .fillRect(
                            left,
                            TimelineGeometry.RULER,
                            frame.x(clip.end()) - left,
                            frame.geometry().lanesTop() - TimelineGeometry.RULER);
        }
    }

    private void marks(TimelineFrame frame) {
        EditorSelection selection = workspace.selection();
        CanvasRenderingContext2D canvas = frame.canvas();
        double height = frame.geometry().height();
        TimeRange marked = selection.marked();
        if (marked != null) {
            frame.ink(frame.palette().accent, 0.15);
            canvas.fillRect(frame.x(marked.start()), 0, frame.x(marked.end()) - frame.x(marked.start()), height);
        }
        frame.ink(frame.palette().accent, 1);
        if (!Double.isNaN(selection.in())) {
            canvas.fillRect(frame.x(selection.in()), 0, 1, height);
            canvas.fillRect(frame.x(selection.in()), TimelineGeometry.RULER - 4, 7, 4);
        }
        if (!Double.isNaN(selection.out())) {
            canvas.fillRect(frame.x(selection.out()), 0, 1, height);
            canvas.fillRect(frame.x(selection.out()) - 6, TimelineGeometry.RULER - 4, 7, 4);
        }
    }
}
