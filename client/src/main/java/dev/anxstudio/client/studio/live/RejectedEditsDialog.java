package dev.anxstudio.client.studio.live;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.changes.ChangeLines;
import dev.anxstudio.client.studio.changes.CommitGroup;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Banner;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.RejectedOperation;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The edits that the server would not take. They stay in this browser until they are sent again or given up. */
public final class RejectedEditsDialog {
    private static final int MAX_SHOWN = 100;

    private final Workspace workspace;
    private final Replica replica;
    private final Runnable keepCopy;
    private final Html button = new TemplateView("warning-button").root();
    private final Banner restored;
    private int known;

    /** {@code keepCopy} makes a project of one's own that has the refused edits in it. */
    public static void attach(EditorScreen screen, Runnable keepCopy) {
        new RejectedEditsDialog(screen, keepCopy).refresh();
    }

    private RejectedEditsDialog(EditorScreen screen, Runnable keepCopy) {
        this.workspace = screen.workspace();
        this.replica = workspace.stored().replica();
        this.keepCopy = keepCopy;
        restored = new Banner(screen.banners())
                .withButton("Show them", this::open)
                .withButton("Keep a copy", keepCopy)
                .withButton("Send again", this::retryOrTell);
        button.setText("Refused edits");
        button.onClick(this::open);
        screen.headerSlot().append(button);
        workspace.stored().listen(this::refresh);
    }

    private void refresh() {
        List<RejectedOperation> refused = replica.refused();
        boolean lost = refused.stream().anyMatch(refusal -> refusal.reason().equals(RejectedOperation.LOST));
        restored.show(lost ? "The server was restored from a backup. This browser has later edits that it lacks." : "");
        if (known == 0 && !refused.isEmpty() && !lost) {
            Toasts.tell("The server refused an edit: " + refused.get(0).reason() + ". It is kept under Refused edits.");
        }
        known = refused.size();
        button.setHidden(known == 0);
    }

    private void open() {
        List<RejectedOperation> refused = replica.refused();
        TemplateView view = new TemplateView("rejected-edits");
        List<CommitGroup> edits = new ArrayList<>();
        for (RejectedOperation refusal : refused) {
            Operation operation = refusal.operation();
            edits.add(CommitGroup.of(
                    new Commit(edits.size(), Author.LOCAL, 0, operation),
                    operation.changes().size()));
        }
        List<CommitGroup> runs = CommitGroup.joined(edits, Set.of());
        for (CommitGroup run : runs.subList(0, Math.min(MAX_SHOWN, runs.size()))) {
            TemplateView row = new TemplateView("rejected-edit");
            row.get("label").setText(run.label());
            row.get("reason").setText(refused.get(run.last()).reason());
            ChangeLines.show(row.get("changes"), run, workspace, false);
            view.get("list").append(row.root());
        }
        view.get("more").setText(runs.size() > MAX_SHOWN ? "And " + (runs.size() - MAX_SHOWN) + " more." : "");
        Dialog dialog = new Dialog("Edits that the server refused", view.root());
        view.get("copy").onClick(keepCopy);
        view.get("discard")
                .onClick(() -> Dialog.report("Discard the refused edits?", "They exist nowhere else.", List.of())
                        .withAction("Discard", () -> {
                            refused.forEach(replica::dismiss);
                            dialog.close();
                        })
                        .show());
        dialog.withAction("Send again", this::retry).show();
    }

    private void retryOrTell() {
        try {
            retry();
        } catch (InputException e) {
            Toasts.failed("Not every edit could be sent again", e);
        }
    }

    private void retry() {
        try {
            replica.refused().forEach(replica::retry);
        } finally {
            known = replica.refused().size();
            workspace.refresh();
        }
    }
}
