package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.Placed;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.client.studio.ui.View;
import dev.anxstudio.document.Clip;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The rows of the list. Only those in view exist, and the one being typed in, so that 10,000 clips cost what 20 do. */
final class ListRows {
    private static final int HEIGHT = 51;

    /** Rows kept beyond each edge, so that Tab always has somewhere to go. */
    private static final int SPARE = 3;

    private final Workspace workspace;
    private final Html scroller;
    private final Html list;
    private final Map<String, View> rows = new HashMap<>();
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
        View row = rows.get(key);
        return row == null ? null : row.get("text");
    }

    /** Marks the rows under the playhead. */
    void showPlayhead() {
        rows.forEach((key, row) -> {
            Placed clip = workspace.arrangement().clip(key);
            row.root()
                    .toggleAttribute(
                            "data-playing",
                            clip != null
                                    && clip.span()
                                            .contains(workspace.transport().position()));
        });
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
        Map<String, View> unused = new HashMap<>(rows);
        TimeDisplay times = workspace.times();
        Html next = null;
        for (int index : wanted) {
            Clip clip = clips.get(index);
            View row = unused.remove(clip.key());
            if (row == null) {
                row = new View("list-row");
                row.root().setAttribute("data-key", clip.key());
                row.root().setPixels("height", HEIGHT);
                rows.put(clip.key(), row);
                list.insertBefore(row.root(), next);
            }
            fill(row, clip, index, times.format(clip.start()));
            next = row.root();
        }
        unused.forEach((key, row) -> {
            rows.remove(key);
            row.root().remove();
        });
        showPlayhead();
    }

    private void fill(View row, Clip clip, int index, String start) {
        Lane lane = workspace.arrangement().lane(clip.track());
        row.root().setPixels("top", (double) index * HEIGHT);
        row.root().getStyle().setProperty("--colour", "var(--track-" + (lane == null ? 0 : lane.colour()) + ")");
        row.root().setState("aria-current", workspace.selection().keys().contains(clip.key()));
        row.root().setAttribute("aria-posinset", Integer.toString(index + 1));
        row.root().setAttribute("aria-setsize", Integer.toString(clips.size()));
        row.get("start").setText(start);
        row.get("track").setText(clip.track());
        Html text = row.get("text");
        text.setAttribute("aria-label", "Text at " + start + " on " + clip.track());
        text.setAttribute("placeholder", clip.attributes().title());
        text.toggleAttribute("readonly", !workspace.isEditable());
        TextFields.show(text, clip.text());
    }
}
