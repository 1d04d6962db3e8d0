package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Ruler;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.Viewport;
import dev.anxstudio.client.studio.model.Waveform;
import dev.anxstudio.client.studio.session.EditorSelection;
import dev.anxstudio.client.studio.session.MediaAnalysis;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.worker.studio.MediaInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.canvas.CanvasRenderingContext2D;

/** Draws the ruler, the waveform below it, and the marked stretch. */
final class SoundLayer {
    /** Frames are marked once they are this far apart. */
    static final int FRAME_PIXELS = 9;

    private final Workspace workspace;

    SoundLayer(Workspace workspace) {
        this.workspace = workspace;
    }

    void paint(TimelineFrame scene, List<PlacedClip> previews) {
        double bottom = scene.geometry().lanesTop();
        scene.ink(scene.palette().panel, 1);
        scene.band(0, TimelineGeometry.RULER);
        scene.ink(scene.palette().sunken, 1);
        scene.band(TimelineGeometry.RULER, bottom - TimelineGeometry.RULER);
        tint(
                scene,
                previews.size() == 1 ? previews.get(0) : workspace.selection().only());
        ruler(scene);
        workspace.sources().all().forEach(source -> waveform(scene, source));
        scene.ink(scene.palette().line, 1);
        scene.band(TimelineGeometry.RULER - 1, 1);
        scene.band(bottom - 1, 1);
        marks(scene);
    }

    private void ruler(TimelineFrame scene) {
        Viewport view = scene.view();
        Ruler ruler = Ruler.at(view.pixelsPerSecond());
        TimeDisplay times = workspace.times();
        CanvasRenderingContext2D canvas = scene.canvas();
        scene.font(11);
        for (double n = Math.floor(view.visible().start() / ruler.step());
                n * ruler.step() < view.visible().end();
                n++) {
            double time = n * ruler.step();
            scene.ink(scene.palette().outline, 1);
            for (int part = 0; part < ruler.divisions(); part++) {
                double height = part == 0 ? TimelineGeometry.RULER - 6 : 5;
                double x = TimelineFrame.whole(view.x(time + part * ruler.step() / ruler.divisions()));
                canvas.fillRect(x, TimelineGeometry.RULER - height, 1, height);
            }
            scene.ink(scene.palette().muted, 1);
            canvas.fillText(times.label(time, ruler.step()), TimelineFrame.whole(view.x(time)) + 7, 11);
        }
        scene.ink(scene.palette().line, 1);
        for (double frame : workspace.sources().frames(view.visible(), (int) view.width() / FRAME_PIXELS)) {
            canvas.fillRect(
                    scene.x(frame), TimelineGeometry.RULER, 1, scene.geometry().lanesTop() - TimelineGeometry.RULER);
        }
    }

    private void waveform(TimelineFrame scene, ProjectMedium source) {
        MediaAnalysis analysis = source.analysis();
        MediaInfo info = source.info();
        if (analysis == null || info == null) {
            return;
        }
        Viewport view = scene.view();
        double half = (scene.geometry().lanesTop() - TimelineGeometry.RULER) / 2;
        double middle = Math.floor(TimelineGeometry.RULER + half);
        double left = Math.max(0, scene.x(source.placement().span().start()));
        double right = Math.min(view.width(), scene.x(source.placement().span().end()));
        if (!info.audio() || !analysis.problem().isEmpty()) {
            scene.ink(scene.palette().muted, 1);
            String note = info.audio() ? "No waveform: " + analysis.problem() : "This recording has no sound";
            scene.write(note, left + 12, middle, right - left - 24);
            return;
        }
        Waveform waveform = analysis.waveform();
        double origin = source.placement().offset() + info.start().toDouble();
        double perPixel = 1 / view.pixelsPerSecond();
        CanvasRenderingContext2D canvas = scene.canvas();
        scene.ink(scene.palette().waveform, 1);
        for (double x = left; x < right; x++) {
            // Columns keep to a grid of time, so that the shape does not shimmer as it scrolls.
            double from = TimelineFrame.whole((view.time(x) - origin) / perPixel) * perPixel;
            double up = TimelineFrame.whole(waveform.high(from, from + perPixel) * (half - 4));
            double down = TimelineFrame.whole(-waveform.low(from, from + perPixel) * (half - 4));
            canvas.fillRect(x, middle - up, 1, up + down + 1);
        }
    }

    /** Tints the sound that a clip covers. */
    private void tint(TimelineFrame scene, @Nullable PlacedClip clip) {
        Lane lane =
                clip == null ? null : workspace.laneLayout().lane(clip.clip().track());
        if (clip != null && lane != null) {
            scene.ink(scene.palette().of(lane), 0.14);
            double left = scene.x(clip.start());
            scene.canvas()
                    .fillRect(
                            left,
                            TimelineGeometry.RULER,
                            scene.x(clip.end()) - left,
                            scene.geometry().lanesTop() - TimelineGeometry.RULER);
        }
    }

    private void marks(TimelineFrame scene) {
        EditorSelection selection = workspace.selection();
        CanvasRenderingContext2D canvas = scene.canvas();
        double height = scene.geometry().height();
        TimeRange marked = selection.marked();
        if (marked != null) {
            scene.ink(scene.palette().accent, 0.15);
            canvas.fillRect(scene.x(marked.start()), 0, scene.x(marked.end()) - scene.x(marked.start()), height);
        }
        scene.ink(scene.palette().accent, 1);
        if (!Double.isNaN(selection.in())) {
            canvas.fillRect(scene.x(selection.in()), 0, 1, height);
            canvas.fillRect(scene.x(selection.in()), TimelineGeometry.RULER - 4, 7, 4);
        }
        if (!Double.isNaN(selection.out())) {
            canvas.fillRect(scene.x(selection.out()), 0, 1, height);
            canvas.fillRect(scene.x(selection.out()) - 6, TimelineGeometry.RULER - 4, 7, 4);
        }
    }
}
