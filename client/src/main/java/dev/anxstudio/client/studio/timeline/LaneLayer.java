package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.ClipText;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.Workspace;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Draws the lanes and their clips. */
final class LaneLayer {
    /** Narrower clips are plain bars, and neighbouring bars are drawn as one. */
    private static final double MIN_BOX_PIXELS = 16;

    private final Workspace workspace;

    LaneLayer(Workspace workspace) {
        this.workspace = workspace;
    }

    /** {@code previews} are drawn in place of the clips with the same keys. */
    void paint(TimelineFrame scene, List<PlacedClip> previews) {
        TimelineGeometry geometry = scene.geometry();
        Set<String> replaced = new HashSet<>();
        previews.forEach(preview -> replaced.add(preview.key()));
        scene.ink(scene.palette().panel, 1);
        scene.band(0, geometry.height());
        scene.font(12);
        Lane active = workspace.selection().lane();
        double top = geometry.lanesTop() - geometry.scroll();
        for (Lane lane : geometry.lanes()) {
            double height = TimelineGeometry.heightOf(lane);
            if (top + height > geometry.lanesTop() && top < geometry.height()) {
                background(scene, lane, top, lane.equals(active) && previews.isEmpty());
                if (!lane.isHidden()) {
                    clips(scene, lane, top, replaced);
                }
            }
            top += height;
        }
        for (PlacedClip preview : previews) {
            Lane lane = workspace.laneLayout().lane(preview.clip().track());
            if (lane != null
                    && scene.x(preview.end()) >= 0
                    && scene.x(preview.start()) <= scene.view().width()) {
                box(scene, lane, preview, TimelineGeometry.clipTop(geometry.top(lane.name()), preview.row()), true);
            }
        }
    }

    private void background(TimelineFrame scene, Lane lane, double top, boolean active) {
        double height = TimelineGeometry.heightOf(lane);
        if (lane.isHidden() || active) {
            scene.ink(lane.isHidden() ? scene.palette().sunken : scene.palette().accent, lane.isHidden() ? 1 : 0.05);
            scene.band(top, height);
        }
        scene.ink(scene.palette().line, 1);
        scene.band(top + height - 1, 1);
        if (active && lane.clips().isEmpty() && !lane.isHidden() && workspace.isEditable()) {
            scene.ink(scene.palette().muted, 1);
            scene.write(
                    "Drag here to make a clip, or press I, O and Enter",
                    14,
                    top + height / 2,
                    scene.view().width());
        }
    }

    @SuppressWarnings("ReferenceEquality") // Looking up the keys of 10,000 clips would be half of the drawing.
    private void clips(TimelineFrame scene, Lane lane, double top, Set<String> replaced) {
        Set<String> selection = workspace.selection().keys();
        boolean several = selection.size() > 1;
        boolean dragging = !replaced.isEmpty();
        PlacedClip only = workspace.selection().only();
        String trackColour = scene.palette().of(lane);
        Bar[] bars = new Bar[lane.rows()];
        for (PlacedClip clip : lane.within(scene.view().visible())) {
            if (dragging && replaced.contains(clip.key())) {
                continue;
            }
            boolean selected = several ? selection.contains(clip.key()) : clip == only;
            double left = scene.x(clip.start());
            double right = scene.x(clip.end());
            if (right - left >= MIN_BOX_PIXELS) {
                box(scene, lane, clip, TimelineGeometry.clipTop(top, clip.row()), selected);
                continue;
            }
            if (bars[clip.row()] == null) {
                bars[clip.row()] = new Bar(scene, TimelineGeometry.clipTop(top, clip.row()));
            }
            String colour = clip.overlapping() ? scene.palette().warning : trackColour;
            bars[clip.row()].add(
                    left,
                    right - left > 2 ? right - 1 : Math.max(right, left + 1),
                    selected ? scene.palette().text : colour);
        }
        for (Bar bar : bars) {
            if (bar != null) {
                bar.draw();
            }
        }
    }

    private static void box(TimelineFrame scene, Lane lane, PlacedClip clip, double top, boolean selected) {
        double left = scene.x(clip.start());
        double width = Math.max(2, scene.x(clip.end()) - left - 1);
        double height = TimelineGeometry.clipHeight();
        String colour = scene.palette().of(lane);
        scene.box(left + 0.5, top + 0.5, width - 1, height - 1);
        scene.ink(colour, selected ? 0.42 : 0.2);
        scene.canvas().fill();
        if (selected) {
            scene.stroke(clip.overlapping() ? scene.palette().warning : scene.palette().text, 1, 1.5);
        } else {
            scene.stroke(clip.overlapping() ? scene.palette().warning : colour, clip.overlapping() ? 1 : 0.65, 1);
        }
        double textLeft = Math.max(0, left) + 7;
        if (clip.overlapping() && left + width - textLeft > 16) {
            scene.ink(scene.palette().warning, 1);
            scene.canvas().fillText("⚠", textLeft - 1, top + height / 2 + 0.5);
            textLeft += 15;
        }
        scene.ink(scene.palette().text, 1);
        scene.write(ClipText.label(clip.clip()), textLeft, top + height / 2 + 0.5, left + width - textLeft - 4);
    }

    /** Narrow clips of one row. It grows while they touch and have one colour. */
    private static final class Bar {
        private final TimelineFrame scene;
        private final double top;
        private String colour = "";
        private double left;
        private double right;

        Bar(TimelineFrame scene, double top) {
            this.scene = scene;
            this.top = top;
        }

        void add(double from, double to, String ink) {
            if (from > right || !ink.equals(colour)) {
                draw();
                colour = ink;
                left = from;
                right = to;
            } else if (to > right) {
                right = to;
            }
        }

        void draw() {
            if (right > left) {
                scene.ink(colour, 0.6);
                scene.canvas().fillRect(left, top, right - left, TimelineGeometry.clipHeight());
            }
        }
    }
}
