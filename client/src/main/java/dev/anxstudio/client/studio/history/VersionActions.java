package dev.anxstudio.client.studio.history;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.changes.ChangeText;
import dev.anxstudio.client.studio.files.ExportActions;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.PromptDialog;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.FormatVersion;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.Problems;
import dev.anxstudio.merging.FileNames;
import dev.anxstudio.text.json.Json;
import java.util.List;
import org.teavm.jso.core.JSString;

/** What can be done with an earlier state of a shared project, given the sequence of its last commit. */
record VersionActions(Workspace workspace, Runnable changed) {

    String path() {
        return Api.project(workspace.stored().id()) + "/versions";
    }

    void name(int sequence) {
        PromptDialog.ask(
                "Name this version",
                "Name, such as “Sent for review”",
                "",
                "Save",
                name -> Api.post(path(), Json.object().put("name", name).put("sequence", sequence))
                        .map(this::tell));
    }

    void removeName(String id) {
        Api.delete(path() + "/" + id).then(this::tell, failure -> Toasts.failed("Could not remove the name", failure));
    }

    /** Says what would change, and then makes that one edit. {@code title} follows the word "Restore". */
    void restore(int sequence, String title) {
        fetch(sequence)
                .then(
                        earlier -> {
                            Operation preview =
                                    Edit.make(workspace.project(), "preview", "", edit -> edit.restore(earlier));
                            if (preview.changes().isEmpty()) {
                                Toasts.tell("The project is the same now as it was then.");
                                return;
                            }
                            String effect = "For everyone, " + ChangeText.summary(preview.changes())
                                    + ". Comments and the history stay, and you can undo it.";
                            Dialog.report("Restore " + title + "?", effect, List.of())
                                    .withAction(
                                            "Restore",
                                            () -> workspace.apply(
                                                    workspace.project(),
                                                    "Restore " + title,
                                                    edit -> edit.restore(earlier)))
                                    .show();
                        },
                        failure -> Toasts.failed("Could not read that version", failure));
    }

    void export(int sequence) {
        String name = FileNames.stem(workspace.document()) + "-version-" + sequence + ".cmml";
        fetch(sequence)
                .then(
                        earlier -> {
                            String cmml = Cmml.write(earlier.document(), CmmlVersion.V3_1, new Problems());
                            ExportActions.download(LocalFile.holding(JSString.valueOf(cmml), name, ""), name);
                        },
                        failure -> Toasts.failed("Could not read that version", failure));
    }

    private Promise<Project> fetch(int sequence) {
        return Api.get(Api.project(workspace.stored().id()) + "/snapshot?v=" + FormatVersion.VERSION + "&sequence="
                        + sequence)
                .map(snapshot -> Snapshot.fromJson(snapshot.toString()).project());
    }

    private Json tell(Json answer) {
        changed.run();
        return answer;
    }
}
