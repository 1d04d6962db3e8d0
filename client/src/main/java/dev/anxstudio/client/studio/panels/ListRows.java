package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.document.Clip;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The rows of the list. Only those in view exist, and the one being typed in, so that 10,000 clips cost what 20 do. */
final class ListRows {
    private static final int HEIGHT = ListRow.HEIGHT;

    /** Rows kept beyond each edge, so that Tab always has somewhere to go. */
    private static final int SPARE = 3;

    private final Workspace workspace;
    private final Html scroller;
    private final Html list;
    private final Map<String, ListRow> rows = new HashMap<>();
    private List<Clip> clips = List.of();

    ListRows(Workspace workspace, Html scroller, Html list) {
        this.workspace = workspace;
        this.scroller = scroller;
        this.list = list;
        scroller.on("scroll", event -> draw());
        scroller.onResize(entries -> draw());
    }

    List<Clip> clips() {
        return clips;
    }

    void show(List<Clip> shown) {
        // Rows that come or go above must not move the one being typed in, or else the top one, on the screen.
        String anchor = keyOf(Html.focused());
        int top = (int) (scroller.getScrollTop() / HEIGHT);
        if (anchor.isEmpty() && scroller.getScrollTop() > 0 && top < clips.size()) {
            anchor = clips.get(top).key();
        }
        int before = indexOf(anchor);
        clips = shown;
        list.setPixels("height", (double) HEIGHT * clips.size());
        int after = indexOf(anchor);
        int moved = before < 0 || after < 0 ? 0 : after - before;
        if (moved != 0) {
            scroller.setScrollTop(scroller.getScrollTop() + moved * HEIGHT);
        }
        draw();
    }

    /** The key of the clip whose row holds an element; empty if none does. */
    String keyOf(Html element) {
        Html row = element.closest(".list-row");
        return row == null ? "" : row.attribute("data-key");
    }

    int indexOf(String key) {
        for (int i = 0; !key.isEmpty() && i < clips.size(); i++) {
            if (clips.get(i).key().equals(key)) {
                return i;
            }
        }
        return -1;
    }

    /** Scrolls as little as brings a clip's row and the next into view, and returns its text field if it is listed. */
    @Nullable
    Html reveal(String key) {
        int index = indexOf(key);
        if (index < 0) {
            return null;
        }
        double top = (double) index * HEIGHT;
        double withNext = top + 2 * HEIGHT - scroller.getClientHeight();
        scroller.setScrollTop(Math.min(top, Math.max(scroller.getScrollTop(), withNext)));
        draw();
        ListRow row = rows.get(key);
        return row == null ? null : row.text();
    }

    /** Marks the rows under the playhead. */
    void showPlayhead() {
        rows.values().forEach(ListRow::showPlayhead);
    }

    private void draw() {
        int first = Math.max(0, (int) (scroller.getScrollTop() / HEIGHT) - SPARE);
        int end = Math.min(clips.size(), first + (int) (scroller.getClientHeight() / HEIGHT) + 2 * SPARE + 1);
        Set<Integer> wanted = new TreeSet<>(Comparator.reverseOrder());
        for (int i = first; i < end; i++) {
            wanted.add(i);
        }
        wanted.add(indexOf(keyOf(Html.focused())));
        wanted.remove(-1);
        Set<String> unused = new HashSet<>(rows.keySet());
        wanted.forEach(index -> unused.remove(clips.get(index).key()));
        unused.forEach(key -> Objects.requireNonNull(rows.remove(key)).root().remove());
        TimeDisplay times = workspace.times();
        Html next = null;
        for (int index : wanted) {
            Clip clip = clips.get(index);
            ListRow row = rows.get(clip.key());
            if (row == null) {
                row = new ListRow(workspace, clip.key());
                rows.put(clip.key(), row);
                list.insertBefore(row.root(), next);
            } else if (row.root().getNextElementSibling() != next && !row.root().contains(Html.focused())) {
                // Tab and screen readers go by this order. Moving the row with the focus would take that away.
                list.insertBefore(row.root(), next);
            }
            row.show(clip, index, clips.size(), times);
            next = row.root();
        }
        showPlayhead();
    }
}
