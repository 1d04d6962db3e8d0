package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.browser.ImageBitmap;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.Viewport;
import dev.anxstudio.client.studio.session.MediaAnalysis;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Thumbnails;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Preferences;
import org.teavm.jso.canvas.CanvasRenderingContext2D;

/** Draws the strip of thumbnails below the ruler, and asks for those in view that are missing. */
final class ThumbnailLayer {
    private static final String PREFERENCE = "thumbnails";
    private static final double TOP = TimelineGeometry.RULER;
    private static final double HEIGHT = TimelineGeometry.THUMBNAILS - 1;

    private final Workspace workspace;
    private final Runnable repaint;
    private boolean wanted = Preferences.get(PREFERENCE, "off").equals("on");

    ThumbnailLayer(Workspace workspace, Runnable repaint) {
        this.workspace = workspace;
        this.repaint = repaint;
    }

    boolean isShown() {
        return wanted && workspace.media().hasPicture();
    }

    void toggle() {
        wanted = !wanted;
        Preferences.set(PREFERENCE, wanted ? "on" : "off");
        for (ProjectMedium medium : workspace.media().all()) {
            MediaAnalysis analysis = medium.analysis();
            if (analysis != null) {
                analysis.thumbnails().close();
            }
        }
    }

    void paint(TimelineFrame frame) {
        TimeRange visible = frame.view().visible();
        for (ProjectMedium medium : workspace.media().all()) {
            TimeRange shown = workspace.media().shownPart(medium, visible);
            if (shown.length() > 0) {
                paint(frame, medium, shown);
            }
        }
        frame.ink(frame.palette().line, 1);
        frame.band(TOP + HEIGHT, 1);
    }

    private void paint(TimelineFrame frame, ProjectMedium medium, TimeRange shown) {
        MediaAnalysis analysis = medium.analysis();
        String problem = analysis == null
                ? "the file is not on this device yet"
                : analysis.thumbnails().problem();
        double left = frame.x(shown.start());
        double width = frame.x(shown.end()) - left;
        if (analysis == null || !problem.isEmpty()) {
            frame.ink(frame.palette().muted, 1);
            frame.write("No thumbnails: " + problem, left + 12, TOP + HEIGHT / 2, width - 24);
            return;
        }
        CanvasRenderingContext2D canvas = frame.canvas();
        canvas.save();
        canvas.beginPath();
        canvas.rect(left, TOP, width, HEIGHT);
        canvas.clip();
        canvas.setGlobalAlpha(1);
        tiles(frame, medium, analysis.thumbnails(), shown);
        canvas.restore();
    }

    /** Tiles count from the import's start, so that they move with the timeline when it scrolls. */
    private void tiles(TimelineFrame frame, ProjectMedium medium, Thumbnails thumbnails, TimeRange shown) {
        Viewport view = frame.view();
        TimeRange whole = medium.placement().span();
        double offset = medium.placement().offset();
        double width = TimelineFrame.whole(HEIGHT * thumbnails.aspect());
        double seconds = (width + 1) / view.pixelsPerSecond();
        for (double n = Math.floor((shown.start() - whole.start()) / seconds);
                whole.start() + n * seconds < shown.end() - seconds / width;
                n++) {
            double start = whole.start() + n * seconds;
            TimeRange tile = new TimeRange(start - offset, whole.clamp(start + seconds) - offset);
            Thumbnails.Thumbnail thumbnail = thumbnails.within(tile);
            ImageBitmap image = thumbnail == null ? null : thumbnail.image();
            if (image != null) {
                frame.canvas().drawImage(image, TimelineFrame.whole(view.x(start)), TOP, width, HEIGHT);
            } else if (thumbnail == null) {
                thumbnails.ask(tile, workspace.transport().isPlaying(), repaint);
            }
        }
    }
}
