package dev.anxstudio.client.studio.history;

import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.live.ProjectSocket;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;

/** Asks an owner whether to erase a project's past, and says what will still be there. */
final class EraseDialog {
    private EraseDialog() {}

    static void show(Workspace workspace, ProjectSocket connection) {
        String path = Api.project(workspace.stored().id());
        Api.get(path + "/publication")
                .then(
                        publication -> {
                            TemplateView view = new TemplateView("erase-history");
                            view.get("published")
                                    .setHidden(!publication.get("published").asBoolean());
                            view.get("conflicts")
                                    .setHidden(workspace.project().conflicts().isEmpty());
                            new Dialog("Erase the history?", view.root())
                                    .withRequest("Erase for good", () -> {
                                        if (!view.get("sure").isChecked()) {
                                            throw InputException.malformed(Location.NONE, "tick the box first");
                                        }
                                        connection.requireAllSent();
                                        return Api.delete(path + "/history").map(EraseDialog::report);
                                    })
                                    .show();
                        },
                        failure -> Toasts.failed("Could not reach the server", failure));
    }

    private static Json report(Json outcome) {
        List<String> cautions = new ArrayList<>();
        if (outcome.get("publication").asString().equals("unpublished")) {
            cautions.add("The project cannot be published as it is now, so its page was taken down.");
        }
        if (!outcome.get("compacted").asBoolean()) {
            cautions.add("The server was too busy to clear its database files. Erase the history again later.");
        }
        if (cautions.isEmpty()) {
            Toasts.tell("The history is erased.");
        } else {
            Dialog.report("The history is erased", String.join(" ", cautions), List.of())
                    .show();
        }
        return outcome;
    }
}
