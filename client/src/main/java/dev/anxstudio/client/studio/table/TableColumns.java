package dev.anxstudio.client.studio.table;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.structure.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says which tracks give the table's rows, and where those that depend on them go. Tracks that do the same job for
 * different speakers, such as {@code ft@A} and {@code ft@B}, have one role and share a column.
 */
final class TableColumns {
    /** The role of the tracks that give the rows. */
    static final String TEXT = "";

    private final LaneLayout layout;
    private final List<Lane> lanes;
    private final List<String> roles = new ArrayList<>(List.of(TEXT));

    TableColumns(LaneLayout layout, List<Lane> lanes) {
        this.layout = layout;
        this.lanes = lanes;
        for (Lane lane : lanes) {
            for (Lane child : shownUnder(lane)) {
                if (isAssociation(child) && !roles.contains(role(layout, child))) {
                    roles.add(role(layout, child));
                }
            }
        }
    }

    /** The tracks that are shown, and depend on none that is. */
    static List<Lane> topLanes(LaneLayout layout) {
        List<Lane> top = layout.unhiddenLanes();
        top.removeIf(lane -> shownParent(layout, lane) != null);
        return top;
    }

    /** Those that read as one text with the active track: all speakers, or the chapters, or one language's captions. */
    static List<Lane> lanesLike(LaneLayout layout, Lane active) {
        Lane parent = shownParent(layout, active);
        if (parent != null) {
            return lanesLike(layout, parent);
        }
        List<Lane> like = topLanes(layout);
        like.removeIf(lane -> !sort(lane).equals(sort(active)));
        return like;
    }

    /** A dependent track's name without what names its speaker. No two tracks under one parent have the same. */
    static String role(LaneLayout layout, Lane lane) {
        String role = bareName(layout, lane);
        for (Lane other : layout.lanes()) {
            if (!other.name().equals(lane.name())
                    && other.track().parent().equals(lane.track().parent())
                    && bareName(layout, other).equals(role)) {
                return lane.name();
            }
        }
        return role;
    }

    static boolean isAssociation(Lane lane) {
        return lane.track().relation() == Relation.ASSOCIATION;
    }

    /** Who speaks on a track, or else its name. */
    static String speaker(Lane lane) {
        return lane.track().participant().isEmpty() ? lane.name() : lane.track().participant();
    }

    List<Lane> lanes() {
        return lanes;
    }

    /** The columns, from the first. */
    List<String> roles() {
        return roles;
    }

    /** A row's cells, as a line for each column. That is empty if the row's track has no such dependent. */
    List<TableCell.Line> row(PlacedClip clip) {
        Lane lane = layout.laneOf(clip);
        List<TableCell.Line> columns = new ArrayList<>();
        for (String role : roles) {
            columns.add(new TableCell.Line(role, new ArrayList<>()));
        }
        List<TableCell.Line> below = new ArrayList<>();
        for (Lane child : shownUnder(lane)) {
            int column = isAssociation(child) ? roles.indexOf(role(layout, child)) : -1;
            if (column > 0) {
                columns.get(column).cells().addAll(cells(child, clip));
            } else {
                below.add(new TableCell.Line(child.name(), cells(child, clip)));
            }
        }
        columns.get(0).cells().add(new TableCell(clip.key(), lane, TEXT, clip, clip, below));
        return columns;
    }

    /** The clip in whose row this one stands: the nearest ancestor on a listed track, else the topmost. */
    PlacedClip rowOf(PlacedClip clip) {
        PlacedClip parent = lanes.contains(layout.laneOf(clip)) ? null : layout.parentOf(clip);
        return parent == null || layout.laneOf(parent).isHidden() ? clip : rowOf(parent);
    }

    private List<TableCell> cells(Lane lane, PlacedClip parent) {
        List<TableCell> cells = new ArrayList<>();
        String role = role(layout, lane);
        String place = parent.key() + "\n" + lane.name();
        for (PlacedClip clip : lane.childrenOf(parent)) {
            List<TableCell.Line> below = new ArrayList<>();
            shownUnder(lane).forEach(child -> below.add(new TableCell.Line(child.name(), cells(child, clip))));
            String id = isAssociation(lane) && cells.isEmpty() ? place : clip.key();
            cells.add(new TableCell(id, lane, role, clip, clip, below));
        }
        if (cells.isEmpty() && isAssociation(lane)) {
            cells.add(new TableCell(place, lane, role, null, parent, List.of()));
        }
        return cells;
    }

    private List<Lane> shownUnder(Lane parent) {
        List<Lane> under = layout.unhiddenLanes();
        under.removeIf(lane -> !Hierarchy.isParentTrack(parent.track(), lane.track()));
        return under;
    }

    private static @Nullable Lane shownParent(LaneLayout layout, Lane lane) {
        Lane parent = layout.tree().depth(lane.name()) == 0
                ? null
                : layout.lane(lane.track().parent());
        return parent == null || parent.isHidden() ? null : parent;
    }

    private static String sort(Lane lane) {
        if (lane.kind() == Kind.CAPTIONS) {
            return "captions " + lane.track().lang();
        }
        return lane.kind() == Kind.CHAPTERS ? "chapters" : "";
    }

    private static String bareName(LaneLayout layout, Lane lane) {
        String name = lane.name();
        if (name.indexOf('@') > 0) {
            return name.substring(0, name.indexOf('@'));
        }
        Lane top = lane;
        for (int depth = layout.tree().depth(name); depth > 0; depth--) {
            top = Objects.requireNonNull(layout.lane(top.track().parent()));
        }
        int length = top.name().length();
        boolean prefixed = name.length() > length + 1
                && name.startsWith(top.name())
                && !Character.isLetterOrDigit(name.charAt(length));
        return prefixed ? name.substring(length + 1) : name;
    }
}
