package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.KeyboardEvent;

/** The project as CMML. What is typed is checked as it goes, kept as a draft, and changes the project when applied. */
public final class SourcePanel {
    private static final String DRAFT = "source draft";
    private static final String DRAFT_BASE = "source draft base";
    private static final int PAUSE_MS = 200;

    /** As in the style sheet. */
    private static final int LINE_HEIGHT = 18;

    private final Workspace workspace;
    private final TemplateView view = new TemplateView("source-panel");
    private final Html text = view.get("text");
    private final Set<Integer> faultyLines = new HashSet<>();

    /** The state that the text was last written from. */
    private Project shown;

    /**
     * The snapshot that the draft began at; empty if there is no draft. Applying merges the draft's difference from it
     * with whatever has happened since.
     */
    private String draftBase = "";

    private int lineCount;
    private int timer;

    public SourcePanel(Workspace workspace) {
        this.workspace = workspace;
        shown = workspace.project();
        if (!workspace.stored().setting(DRAFT).isEmpty()) {
            text.setValue(workspace.stored().setting(DRAFT));
            String storedBase = workspace.stored().setting(DRAFT_BASE);
            setDraftBase(storedBase.isEmpty() ? Snapshot.of(shown).toJson() : storedBase);
        }
        text.on("input", event -> {
            if (draftBase.isEmpty()) {
                setDraftBase(Snapshot.of(shown).toJson());
            }
            // Always both, since another tab may have stored or dropped a draft of its own.
            workspace.stored().set(DRAFT_BASE, draftBase);
            workspace.stored().set(DRAFT, text.getValue());
            refreshSoon();
        });
        text.on("scroll", event -> drawGutter());
        text.onResize(entries -> drawGutter());
        text.<KeyboardEvent>on("keydown", event -> {
            if (Commands.chord(event).equals("Ctrl+Enter")) {
                event.stopPropagation();
                apply();
            }
        });
        view.get("apply").onClick(this::apply);
        view.get("revert").onClick(this::dropDraft);
        workspace.changed().listen(this::refreshSoon);
    }

    public Html root() {
        return view.root();
    }

    public void refresh() {
        if (view.root().isHidden()) {
            return;
        }
        boolean drafting = !draftBase.isEmpty();
        if (!drafting) {
            shown = workspace.project();
            TextFields.show(text, Cmml.write(shown.document(), CmmlVersion.V3_1, new Problems()));
        }
        text.toggleAttribute("readonly", !workspace.isEditable());
        lineCount = Strings.count(text.getValue(), '\n') + 1;
        faultyLines.clear();
        view.get("problems").replaceChildren();
        Problems problems = new Problems();
        boolean readable = read(problems) != null;
        List<Problem> found = problems.list();
        found.forEach(this::list);
        drawGutter();
        String verdict = found.isEmpty() ? "No problems" : Wording.count(found.size(), "problem");
        view.get("state").setText(verdict + (drafting ? ". Not applied yet" : ""));
        view.get("apply").setText(drafting && readable && problems.hasViolations() ? "Apply anyway" : "Apply");
        view.get("apply").setDisabled(!drafting || !readable);
        view.get("revert").setDisabled(!drafting);
    }

    private void refreshSoon() {
        Window.clearTimeout(timer);
        timer = Window.setTimeout(this::refresh, PAUSE_MS);
    }

    private @Nullable Document read(Problems problems) {
        try {
            return Cmml.read(text.getValue(), problems);
        } catch (InputException e) {
            problems.violation(e.location(), e.reason());
            return null;
        }
    }

    private void apply() {
        Document document = draftBase.isEmpty() ? null : read(new Problems());
        if (document == null) {
            refresh();
            return;
        }
        Project base = Snapshot.fromJson(draftBase).project();
        int had = base.document().clips().size();
        int lost = had - document.clips().size();
        if (lost > 0) {
            Dialog.report(
                            "Delete " + Wording.count(lost, "clip") + "?",
                            "The text has " + document.clips().size() + " of the project's " + had
                                    + ". A comment or tag that is left open hides those after it.",
                            List.of())
                    .withAction("Apply", () -> replace(base, document))
                    .show();
        } else {
            replace(base, document);
        }
    }

    private void replace(Project base, Document document) {
        try {
            workspace.apply(base, "Edit the source", edit -> edit.replaceWith(document));
            dropDraft();
        } catch (InputException e) {
            Toasts.failed("The source was not applied", e);
        }
    }

    private void dropDraft() {
        setDraftBase("");
        workspace.stored().set(DRAFT, "");
        workspace.stored().set(DRAFT_BASE, "");
        text.focus();
        refresh();
    }

    private void setDraftBase(String snapshot) {
        draftBase = snapshot;
        text.toggleAttribute("data-own-undo", !snapshot.isEmpty());
    }

    private void list(Problem problem) {
        Location place = problem.location();
        faultyLines.add(place.line());
        TemplateView item = new TemplateView("source-problem");
        item.get("go").setText((place.line() > 0 ? "Line " + place.line() + ": " : "") + problem.message());
        item.get("go").onClick(() -> goTo(place));
        view.get("problems").append(item.root());
    }

    private void goTo(Location place) {
        String source = text.getValue();
        int offset = 0;
        for (int line = 1; line < place.line(); line++) {
            offset = Math.max(offset, source.indexOf('\n', offset) + 1);
        }
        offset += Math.max(0, place.column() - 1);
        text.focus();
        text.setSelectionRange(offset, offset);
        text.setScrollTop(place.line() * LINE_HEIGHT - text.getClientHeight() / 2);
    }

    private void drawGutter() {
        Html gutter = view.get("gutter");
        gutter.replaceChildren();
        double scroll = text.getScrollTop();
        int last = Math.min(lineCount, (int) ((scroll + text.getClientHeight()) / LINE_HEIGHT) + 1);
        for (int line = (int) (scroll / LINE_HEIGHT) + 1; line <= last; line++) {
            Html number = Html.create("div");
            number.setText(Integer.toString(line));
            number.setPixels("top", (line - 1) * LINE_HEIGHT - scroll);
            number.toggleAttribute("data-problem", faultyLines.contains(line));
            gutter.append(number);
        }
    }
}
