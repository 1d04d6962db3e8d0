package dev.anxstudio.client.studio.region;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.overlay.DisplayModelWriter;
import dev.anxstudio.client.overlay.Overlay;
import dev.anxstudio.client.overlay.RegionRenderer;
import dev.anxstudio.client.studio.model.ClipText;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.OverlayItems;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.document.Region;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The regions over the main picture. The layer lies in that picture's container and takes the shape that the browser
 * shows it in, so rotation, pixel aspect and the stage's layout need no arithmetic here.
 */
public final class RegionLayer {
    /** Videos that follow one another may overlap by this much through rounding. */
    private static final double JOIN_SECONDS = 0.1;

    private final Workspace workspace;
    private final TemplateView view = new TemplateView("region-layer");
    private final Overlay<Outline> overlay;
    private final RegionEditor editor;

    private record Outline(String key, Region region, String label, String colour) {
        String write() {
            return DisplayModelWriter.writeRegion(key, region, label, colour);
        }
    }

    /** {@code leave} takes the focus when the user is done with a region. */
    public RegionLayer(Workspace workspace, Runnable leave) {
        this.workspace = workspace;
        overlay = new Overlay<>(view.get("active"), new OverlayItems<>(Outline::write, href -> {}));
        editor = new RegionEditor(workspace, view, leave);
        view.get("active").on("click", event -> {
            Html outline = Html.innermostTargetOf(event).closest("[data-clip]");
            if (outline != null) {
                workspace.selection().select(List.of(outline.attribute("data-clip")));
            }
        });
        workspace.changed().listen(this::refresh);
        workspace.selection().changed().listen(this::refresh);
        workspace.media().changed().listen(this::refresh);
        workspace.transport().moved().listen(this::refresh);
        refresh();
    }

    public void addTo(Commands commands) {
        commands.add("mark-picture", "Mark the picture", this::mark).keys("X").when(workspace::isEditable);
        commands.add("remove-region", "Remove the region", editor::remove).when(() -> {
            PlacedClip clip = workspace.selection().only();
            return workspace.isEditable() && clip != null && clip.clip().region() != null;
        });
    }

    static boolean isActive(PlacedClip clip, double time) {
        double end = clip.end() > clip.start() ? clip.end() : clip.start() + RegionRenderer.MOMENT_SECONDS;
        return time + Seconds.TOLERANCE >= clip.start() && time + Seconds.TOLERANCE < end;
    }

    private void mark() {
        PlacedClip clip = workspace.selection().only();
        if (clip == null) {
            Toasts.tell("Select one clip first: a region belongs to a clip.");
            return;
        }
        workspace.transport().pause();
        if (!isActive(clip, workspace.transport().position())) {
            workspace.transport().seek(clip.start());
        }
        refresh();
        if (view.get("picture").isUsable()) {
            editor.startDrawing();
        } else {
            Toasts.tell("The main picture is not on show at this clip’s time, so there is nothing to mark.");
        }
    }

    private void refresh() {
        double time = workspace.transport().position();
        ProjectMedium main = mainPictureAt(time);
        String shape = main == null ? "" : main.shape();
        view.root().setHidden(shape.isEmpty());
        editor.refresh();
        if (main == null || shape.isEmpty()) {
            return;
        }
        if (!main.container().contains(view.root())) {
            main.container().append(view.root());
        }
        view.root().getStyle().setProperty("--shape", shape);
        overlay.show(outlines(time));
    }

    /** The first video, or one that comes before or after it. Another camera does not stand in where that has no frame. */
    private @Nullable ProjectMedium mainPictureAt(double time) {
        ProjectMedium shown = workspace.media().videoAt(time);
        ProjectMedium first = workspace.media().mainPicture();
        if (shown == null || first == null || first.equals(shown)) {
            return shown;
        }
        TimeRange one = first.placement().span();
        TimeRange other = shown.placement().span();
        double shared = Math.min(one.end(), other.end()) - Math.max(one.start(), other.start());
        return shared < JOIN_SECONDS ? shown : null;
    }

    private List<Outline> outlines(double time) {
        List<Outline> outlines = new ArrayList<>();
        TimeRange recent = new TimeRange(time - RegionRenderer.MOMENT_SECONDS, time + Seconds.TOLERANCE);
        for (Lane lane : workspace.laneLayout().unhiddenLanes()) {
            for (PlacedClip placed : lane.within(recent)) {
                Region region = placed.clip().region();
                if (region != null && isActive(placed, time) && !placed.key().equals(editor.key())) {
                    String label = ClipText.label(lane.kind(), placed.clip());
                    outlines.add(new Outline(
                            placed.key(),
                            region,
                            label,
                            lane.colourOf(placed.clip()).css()));
                }
            }
        }
        return outlines;
    }
}
