package dev.anxstudio.client.studio.share.projects;

import dev.anxstudio.client.studio.share.api.Api;
import dev.anxstudio.client.studio.share.api.Copies;
import dev.anxstudio.client.studio.share.parts.Labels;
import dev.anxstudio.client.studio.share.parts.Listing;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.View;
import dev.anxstudio.text.json.Json;
import java.util.List;

/** One's deleted projects, until the server removes them for good. */
final class Trash {
    private Trash() {}

    /** {@code closed} runs when the dialog closes. */
    static void show(Copies copies, Runnable closed) {
        View view = new View("trash");
        new Listing(view.root(), "The trash is empty.", () -> Api.list("trash", "projects"), (project, entry) -> {
                    String id = project.get("id").asString();
                    entry.thing("trash", name(project), "Deleted " + Labels.date(project.get("trashed")))
                            .button("Bring back", () -> Api.post("trash/" + id + "/recover"))
                            .question(
                                    "Delete for good",
                                    () -> Dialog.report(
                                                    "Delete " + name(project) + " for good?",
                                                    "Its clips, comments, history and media go from the server, for everyone.",
                                                    List.of())
                                            .withRequest(
                                                    "Delete for good",
                                                    () -> Api.delete("trash/" + id)
                                                            .chain(gone -> copies.discard(id))));
                })
                .refresh();
        new Dialog("Trash", view.root()).onClose(closed).show();
    }

    static String name(Json project) {
        String title = project.get("title").asString("");
        return title.isEmpty() ? "Untitled" : title;
    }
}
