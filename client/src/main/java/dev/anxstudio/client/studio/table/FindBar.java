package dev.anxstudio.client.studio.table;

import dev.anxstudio.client.browser.RegularExpression;
import dev.anxstudio.client.browser.Unicode;
import dev.anxstudio.client.studio.model.FindReplace;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.Project;
import dev.anxstudio.text.TextFolding;
import dev.anxstudio.text.TextMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;

/** Find and replace, above the table. */
final class FindBar {
    private static final TextFolding FOLDING = new TextFolding(Unicode::decomposedLowerCase);

    private final Workspace workspace;
    private final TemplateView view;
    private final Runnable changed;
    private FindReplace search = new FindReplace("", false, FOLDING);
    private FilteredClips matches = new FilteredClips(search::matches);

    /** The clips that have a match, in the order of their rows. */
    private List<PlacedClip> found = List.of();

    FindBar(Workspace workspace, TemplateView view, Runnable changed) {
        this.workspace = workspace;
        this.view = view;
        this.changed = changed;
        view.get("show-replace").onClick(() -> showReplace(view.get("replacing").isHidden()));
        view.get("find").on("input", event -> read());
        view.get("find").<KeyboardEvent>on("keydown", event -> {
            if (event.getKey().equals("Enter") && !found.isEmpty()) {
                int index = Math.max(selectedIndex() + (event.isShiftKey() ? -1 : 1), -1);
                workspace.goTo(found.get(Math.floorMod(index, found.size())));
            }
        });
        for (String option : List.of("match-case", "pattern")) {
            view.get(option).onClick(() -> {
                view.get(option).setState("aria-pressed", !isPressed(option));
                read();
            });
        }
        view.get("replace").onClick(this::replaceOne);
        view.get("replace-all").onClick(() -> replace(found));
    }

    FindReplace search() {
        return search;
    }

    boolean isSearching() {
        return !search.query().isEmpty();
    }

    int foundCount() {
        return found.size();
    }

    void focus(boolean replacing) {
        if (replacing) {
            showReplace(true);
        }
        view.get("find").focus();
        view.get("find").select();
    }

    void clear() {
        view.get("find").setValue("");
        read();
    }

    /** The rows with a match in any of their cells, and the one being typed in. Null if nothing is looked for. */
    @Nullable
    ChunkedList<Clip> matchingRows(TableColumns columns, boolean everyTrack) {
        LaneLayout layout = workspace.laneLayout();
        Map<String, Clip> rows = new LinkedHashMap<>();
        found = new ArrayList<>();
        for (Clip match : isSearching() ? matches.in(workspace.project()) : List.<Clip>of()) {
            PlacedClip clip = Objects.requireNonNull(layout.clip(match.key()));
            PlacedClip row = layout.laneOf(clip).isHidden() ? null : columns.rowOf(clip);
            if (row != null && (everyTrack || columns.lanes().contains(layout.laneOf(row)))) {
                found.add(clip);
                rows.put(row.key(), row.clip());
            }
        }
        Clip typedIn = workspace.project().clip(ListRows.focusedRow());
        if (typedIn != null) {
            rows.put(typedIn.key(), typedIn);
        }
        found = ChunkedList.sorted(found, Comparator.comparingDouble(PlacedClip::start));
        boolean replaceable = !found.isEmpty() && workspace.isEditable();
        view.get("replace").setDisabled(!replaceable);
        view.get("replace-all").setDisabled(!replaceable);
        return isSearching()
                ? ChunkedList.of(ChunkedList.sorted(new ArrayList<>(rows.values()), Project.BY_START))
                : null;
    }

    private void showReplace(boolean shown) {
        view.get("replacing").setHidden(!shown);
        view.get("show-replace").setState("aria-expanded", shown);
    }

    private boolean isPressed(String option) {
        return view.get(option).attribute("aria-pressed").equals("true");
    }

    private void read() {
        String query = view.get("find").getValue();
        String fault = isPressed("pattern") ? RegularExpression.fault(query) : "";
        view.get("fault").setText(fault);
        view.get("find").setState("aria-invalid", !fault.isEmpty());
        search = isPressed("pattern") && fault.isEmpty() && !query.isEmpty()
                ? new FindReplace(query, new PatternFinder(query, isPressed("match-case")))
                : new FindReplace(fault.isEmpty() ? query : "", isPressed("match-case"), FOLDING);
        matches = new FilteredClips(search::matches);
        changed.run();
    }

    /** Replaces in the selected clip and goes to the next match; without a selected match, only goes to the first. */
    private void replaceOne() {
        int index = selectedIndex();
        String next = found.get((index + 1) % found.size()).key();
        if (index >= 0) {
            replace(List.of(found.get(index)));
        }
        found.stream().filter(clip -> clip.key().equals(next)).findFirst().ifPresent(workspace::goTo);
    }

    private void replace(List<PlacedClip> clips) {
        String replacement = view.get("replacement").getValue();
        int matches = clips.stream().mapToInt(clip -> search.count(clip.clip())).sum();
        workspace.edit(
                "Replace", edit -> clips.forEach(clip -> edit.changeClip(search.replace(clip.clip(), replacement))));
        view.get("count").setText("Replaced " + Wording.count(matches, "match"));
    }

    private int selectedIndex() {
        PlacedClip clip = workspace.selection().only();
        return clip == null ? -1 : found.stream().map(PlacedClip::key).toList().indexOf(clip.key());
    }

    private static final class PatternFinder implements FindReplace.Finder {
        private final RegularExpression everywhere;
        private final RegularExpression atOnePlace;

        PatternFinder(String pattern, boolean exact) {
            everywhere = RegularExpression.of(pattern, exact ? "gu" : "giu");
            atOnePlace = RegularExpression.of(pattern, exact ? "uy" : "iuy");
        }

        @Override
        public List<TextMatcher.Match> find(String text) {
            int[] edges = everywhere.edges(text);
            List<TextMatcher.Match> matches = new ArrayList<>();
            for (int i = 0; !text.isEmpty() && i < edges.length; i += 2) {
                matches.add(new TextMatcher.Match(edges[i], edges[i + 1]));
            }
            return matches;
        }

        @Override
        public String replacement(String text, TextMatcher.Match match, String typed) {
            String whole = atOnePlace.replaceAt(text, match.start(), typed);
            return whole.substring(match.start(), whole.length() - (text.length() - match.end()));
        }
    }
}
