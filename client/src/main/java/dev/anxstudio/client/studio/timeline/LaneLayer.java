package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.ClipText;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.StackedClips;
import dev.anxstudio.client.studio.model.TextDirection;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.document.Clip;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Draws the lanes and their clips. */
final class LaneLayer {
    /** Narrower clips are plain bars, and neighbouring bars are drawn as one. */
    private static final double MIN_BOX_PIXELS = 16;

    /** Among very many clips, a point with less room than this is a plain bar too. */
    private static final double MIN_MARKER_PIXELS = 8;

    /** With more clips of one lane in view, the narrow ones are not checked against their track's rules. */
    private static final int MAX_CHECKED_BARS = 300;

    /** Of more selected clips, it is faster to look up those in view than to find each in its lane. */
    private static final int MAX_SOUGHT_KEYS = 100;

    private final Workspace workspace;

    LaneLayer(Workspace workspace) {
        this.workspace = workspace;
    }

    /** {@code previews} are drawn in place of the clips with the same keys. */
    void paint(TimelineFrame frame, List<PlacedClip> previews) {
        TimelineGeometry geometry = frame.geometry();
        Set<String> replaced = new HashSet<>();
        previews.forEach(preview -> replaced.add(preview.key()));
        frame.ink(frame.palette().panel, 1);
        frame.band(0, geometry.height());
        frame.font(12);
        Lane active = workspace.selection().lane();
        double top = geometry.lanesTop() - geometry.scroll();
        for (Lane lane : geometry.lanes()) {
            double height = TimelineGeometry.heightOf(lane);
            if (top + height > geometry.lanesTop() && top < geometry.height()) {
                background(frame, lane, top, lane.equals(active) && previews.isEmpty());
                if (!lane.isHidden()) {
                    clips(frame, lane, top, replaced);
                }
            }
            top += height;
        }
        TimeRange open = workspace.segmenter().open();
        if (open != null && !active.isHidden()) {
            openSegment(frame, active, open);
        }
        for (PlacedClip preview : previews) {
            Lane lane = workspace.laneLayout().lane(preview.clip().track());
            if (lane != null
                    && !lane.isHidden()
                    && !workspace.laneLayout().isFoldedAway(lane)
                    && frame.x(preview.end()) >= 0
                    && frame.x(preview.start()) <= frame.view().width()) {
                box(
                        frame,
                        lane,
                        preview,
                        TimelineGeometry.clipTop(geometry.top(lane.name()), preview.row()),
                        true,
                        false);
            }
        }
    }

    /** The segment that is being marked by ear: a dashed box that grows with the playhead. */
    private void openSegment(TimelineFrame frame, Lane lane, TimeRange span) {
        double top = TimelineGeometry.clipTop(frame.geometry().top(lane.name()), 0);
        double left = frame.x(span.start());
        double width = Math.max(2, frame.x(span.end()) - left);
        double height = TimelineGeometry.clipHeight();
        frame.ink(frame.palette().accent, 0.16);
        frame.canvas().fillRect(left, top, width, height);
        frame.ink(frame.palette().accent, 1);
        frame.canvas().fillRect(left, top, 3, height);
        for (double x = left; x < left + width - 4; x += 8) {
            frame.canvas().fillRect(x, top, 4, 1);
            frame.canvas().fillRect(x, top + height - 1, 4, 1);
        }
        double textLeft = Math.max(0, left) + 9;
        frame.write("B ends this segment", textLeft, top + height / 2 + 0.5, left + width - textLeft - 4);
    }

    private void background(TimelineFrame frame, Lane lane, double top, boolean active) {
        double height = TimelineGeometry.heightOf(lane);
        if (lane.isHidden() || active) {
            frame.ink(lane.isHidden() ? frame.palette().sunken : frame.palette().accent, lane.isHidden() ? 1 : 0.05);
            frame.band(top, height);
        }
        frame.ink(frame.palette().line, 1);
        frame.band(top + height - 1, 1);
        boolean inviting = workspace.isEditable() && !workspace.segmenter().isOpen();
        if (active && lane.clips().isEmpty() && !lane.isHidden() && inviting) {
            frame.ink(frame.palette().muted, 1);
            frame.write(
                    lane.isDependent()
                            ? "Double-click below a clip of " + lane.track().parent() + " to add to it"
                            : "Drag here to make a clip, or press I, O and Enter",
                    14,
                    top + height / 2,
                    frame.view().width());
        }
    }

    private void clips(TimelineFrame frame, Lane lane, double top, Set<String> replaced) {
        StackedClips places = lane.places();
        TimeRange visible = frame.view().visible();
        int first = places.firstReaching(visible.start());
        int end = places.firstAfter(visible.end());
        boolean crowded = end - first > MAX_CHECKED_BARS;
        boolean uniform = crowded && lane.vocabulary().isEmpty();
        BitSet selection = indexesOf(workspace.selection().keys(), lane, first, end);
        BitSet dragged = indexesOf(replaced, lane, first, end);
        String laneColour = frame.palette().of(lane.colour());
        Bar[] bars = new Bar[lane.rows()];
        Arrays.setAll(bars, row -> new Bar(frame, TimelineGeometry.clipTop(top, row)));
        for (int i = dragged.nextClearBit(first); i < end; i = dragged.nextClearBit(i + 1)) {
            double left = frame.x(places.start(i));
            boolean selected = selection.get(i);
            // Most of a crowd is drawn from its times alone, which is several times as fast as visiting the clips.
            if (uniform && !places.isOverlapping(i) && places.reach(i) > places.start(i)) {
                double reach = frame.x(places.reach(i));
                if (reach - left < MIN_BOX_PIXELS) {
                    bars[0].add(left, reach, selected ? frame.palette().text : laneColour);
                    continue;
                }
            }
            PlacedClip clip = lane.clips().get(i);
            double right = frame.x(clip.end());
            double clipTop = TimelineGeometry.clipTop(top, clip.row());
            double next =
                    i + 1 < end ? frame.x(places.start(i + 1)) : frame.view().width() + MIN_BOX_PIXELS;
            if (clip.end() < visible.start()) {
                continue;
            }
            if (right - left >= MIN_BOX_PIXELS) {
                box(frame, lane, clip, clipTop, selected, isFlagged(clip));
            } else if (PointMarker.isPoint(clip) && (next - left >= MIN_MARKER_PIXELS || !crowded)) {
                PointMarker.draw(frame, lane, clip, clipTop, next, selected, isFlagged(clip));
            } else {
                boolean flagged = crowded ? clip.overlapping() : isFlagged(clip);
                String colour =
                        flagged ? frame.palette().warning : frame.palette().of(lane.colourOf(clip.clip()));
                bars[clip.row()].add(left, right, selected ? frame.palette().text : colour);
            }
        }
        for (Bar bar : bars) {
            bar.draw();
        }
    }

    /** The indexes in a lane of the clips with these keys, at least of those from {@code first} up to {@code end}. */
    private BitSet indexesOf(Set<String> keys, Lane lane, int first, int end) {
        BitSet indexes = new BitSet();
        if (keys.size() > MAX_SOUGHT_KEYS) {
            for (int i = first; i < end; i++) {
                indexes.set(i, keys.contains(lane.clips().get(i).key()));
            }
            return indexes;
        }
        for (String key : keys) {
            Clip clip = workspace.project().clip(key);
            if (clip != null && clip.track().equals(lane.name())) {
                indexes.set(lane.indexOf(clip));
            }
        }
        return indexes;
    }

    private boolean isFlagged(PlacedClip clip) {
        return clip.overlapping()
                || !workspace.laneLayout().flags().reason(clip).isEmpty();
    }

    private static void box(
            TimelineFrame frame, Lane lane, PlacedClip clip, double top, boolean selected, boolean flagged) {
        if (PointMarker.isPoint(clip)) {
            PointMarker.draw(frame, lane, clip, top, frame.view().width(), selected, flagged);
            return;
        }
        double left = frame.x(clip.start());
        double width = Math.max(2, frame.x(clip.end()) - left - 1);
        double height = TimelineGeometry.clipHeight();
        String colour = frame.palette().of(lane.colourOf(clip.clip()));
        frame.box(left + 0.5, top + 0.5, width - 1, height - 1);
        frame.ink(colour, selected ? 0.42 : 0.2);
        frame.canvas().fill();
        if (selected) {
            frame.stroke(flagged ? frame.palette().warning : frame.palette().text, 1, 1.5);
        } else {
            frame.stroke(flagged ? frame.palette().warning : colour, flagged ? 1 : 0.65, 1);
        }
        // A morpheme or a gloss is short, and fits a narrow box if the margins give way.
        boolean narrow = width < 48;
        double textLeft = Math.max(0, left) + (narrow ? 3 : 7);
        if (flagged && left + width - textLeft > 16) {
            frame.ink(frame.palette().warning, 1);
            frame.canvas().fillText("⚠", textLeft - 1, top + height / 2 + 0.5);
            textLeft += 15;
        }
        frame.ink(frame.palette().text, 1);
        String label = ClipText.label(lane.kind(), clip.clip());
        if (TextDirection.isRightToLeft(lane.kind(), clip.clip())) {
            double right = Math.min(frame.view().width(), left + width) - (narrow ? 3 : 7);
            frame.writeRightToLeft(label, right, top + height / 2 + 0.5, right - textLeft + 2);
        } else {
            frame.write(label, textLeft, top + height / 2 + 0.5, left + width - textLeft - (narrow ? 1 : 4));
        }
    }

    /** Narrow clips of one row. It grows while they touch and have one colour. */
    private static final class Bar {
        private final TimelineFrame frame;
        private final double top;
        private String colour = "";
        private double left;
        private double right;

        Bar(TimelineFrame frame, double top) {
            this.frame = frame;
            this.top = top;
        }

        void add(double from, double end, String ink) {
            double to = end - from > 2 ? end - 1 : Math.max(end, from + 1);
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
                frame.ink(colour, 0.6);
                frame.canvas().fillRect(left, top, right - left, TimelineGeometry.clipHeight());
            }
        }
    }
}
