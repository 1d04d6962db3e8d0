package dev.anxstudio.client.studio.table;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text field of the table, with those that stand under it.
 *
 * @param id stays the same when an empty cell gets its clip, so that the field keeps the focus
 * @param clip null where an association could be, and is made by typing
 * @param anchor the clip, or else the parent that it would have
 * @param below a line for each dependent track, such as the words of an utterance or the gloss of a word
 */
record TableCell(
        String id, Lane lane, String role, @Nullable PlacedClip clip, PlacedClip anchor, List<Line> below) {
    /** Cells side by side. {@code name} tells it from the lines next to it. */
    record Line(String name, List<TableCell> cells) {}
}
