package dev.anxstudio.client.studio.table;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.FindReplace;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.panels.ValueCompletion;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.KeyedRows;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.client.studio.ui.TypingGuard;
import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.text.TextMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shows a {@link TableCell}. The field lies over an invisible copy of its text, which gives it its size and carries the
 * highlights of a search. It writes to the page only what has changed, since every cell is shown at each keystroke.
 */
final class CellField implements KeyedRows.Row<TableCell> {
    private final Workspace workspace;
    private final Supplier<FindReplace> search;
    private final TemplateView view = new TemplateView("list-cell");
    private final Html text = view.get("text");
    private final KeyedRows<TableCell.Line> below;
    private final List<CellLine> lines = new ArrayList<>();
    private @Nullable TableCell cell;
    private @Nullable Facts facts;
    private @Nullable Copy copy;
    private boolean completing;

    private record Facts(
            String key, String name, String role, String lang, String hint, String flag, boolean editable) {}

    private record Copy(String text, List<TextMatcher.Match> matches) {}

    CellField(Workspace workspace, Supplier<FindReplace> search) {
        this.workspace = workspace;
        this.search = search;
        below = new KeyedRows<>(view.get("below"), TableCell.Line::name, () -> new CellLine(workspace, search));
        text.on("input", event -> {
            workspace.type("Type", edit -> write(edit, text.getValue()));
            selectClip();
        });
    }

    @Override
    public Html root() {
        return view.root();
    }

    Html text() {
        return text;
    }

    TableCell cell() {
        return Objects.requireNonNull(cell);
    }

    /** Adds this field and then those under it. */
    void collect(List<CellField> fields) {
        fields.add(this);
        lines.forEach(line -> line.collect(fields));
    }

    @Override
    public void show(TableCell shown) {
        if (cell != null && cell.clip() != null && shown.clip() == null) {
            TypingGuard.beforeEmptying(text);
        }
        cell = shown;
        LaneLayout layout = workspace.laneLayout();
        PlacedClip clip = shown.clip();
        label(new Facts(
                clip == null ? "" : clip.key(),
                "Text at " + workspace.times().format(shown.anchor().clip().start()) + " on "
                        + shown.lane().name(),
                shown.role(),
                shown.lane().track().lang(),
                clip == null ? shown.role() : clip.clip().attributes().title(),
                clip == null ? "" : layout.flags().reason(clip),
                workspace.isEditable()));
        String value = clip == null ? "" : layout.text(clip.clip());
        TextFields.show(text, value);
        String sized = value.isEmpty() ? text.attribute("placeholder") : value;
        copy(new Copy(sized, clip == null ? List.of() : search.get().find(sized)));
        if (!completing && !shown.lane().vocabulary().isEmpty()) {
            completing = true;
            new ValueCompletion(text, root(), () -> cell().lane(), taken -> {
                workspace.edit("Type", edit -> write(edit, taken));
                selectClip();
            });
        }
        below.show(shown.below());
        lines.clear();
        shown.below().forEach(line -> lines.add((CellLine) Objects.requireNonNull(below.row(line.name()))));
    }

    /** While a cell is empty its parent is selected, until typing has made its clip. */
    private void selectClip() {
        String key = cell().anchor().key();
        if (!workspace.selection().keys().contains(key)) {
            workspace.selection().select(List.of(key));
        }
    }

    private void write(Edit edit, String value) {
        LaneLayout layout = workspace.laneLayout();
        PlacedClip anchor = cell().anchor();
        if (cell().clip() == null) {
            Clip blank = layout.blank(cell().lane().name(), anchor.span());
            edit.addClip(layout.withText(blank.withParent(anchor.key()), value));
        } else {
            edit.changeClip(layout.withText(edit.clip(anchor.key()), value));
        }
    }

    private void label(Facts now) {
        if (!now.equals(facts)) {
            facts = now;
            Html box = view.get("box");
            box.setAttribute("data-key", now.key());
            box.toggleAttribute("data-flagged", !now.flag().isEmpty());
            box.setAttribute("title", now.flag().isEmpty() ? now.role() : now.flag());
            box.setAttribute("lang", now.lang());
            text.setAttribute("aria-label", now.name());
            text.setAttribute("aria-description", now.flag());
            text.setAttribute("placeholder", now.hint());
            text.toggleAttribute("readonly", !now.editable());
        }
    }

    private void copy(Copy now) {
        if (now.equals(copy)) {
            return;
        }
        copy = now;
        view.get("copy").replaceChildren();
        int from = 0;
        for (TextMatcher.Match match : now.matches()) {
            addPiece("span", now.text().substring(from, match.start()));
            addPiece("mark", now.text().substring(match.start(), match.end()));
            from = match.end();
        }
        // A last line that is empty takes room only with something in it.
        addPiece("span", now.text().substring(from) + "\u200b");
        view.get("below").setAttribute("dir", text.matches(":dir(rtl)") ? "rtl" : "ltr");
    }

    /** The style sheet draws the piece, so that the browser's own search does not find the text twice. */
    private void addPiece(String tag, String piece) {
        Html element = Html.create(tag);
        element.setAttribute("data-piece", piece);
        view.get("copy").append(element);
    }
}
