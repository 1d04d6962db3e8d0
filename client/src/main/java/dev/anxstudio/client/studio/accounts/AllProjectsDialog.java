package dev.anxstudio.client.studio.accounts;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.api.User;
import dev.anxstudio.client.studio.ui.AsyncList;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The administrator's list of every project, which shows who owns it and nothing that is in it. */
final class AllProjectsDialog {
    static final String PATH = "admin/projects";

    private AllProjectsDialog() {}

    static void show(LoginSession session) {
        TemplateView view = new TemplateView("all-projects");
        new AsyncList(
                        view.root(),
                        "There are no projects.",
                        () -> Api.get(PATH).map(AllProjectsDialog::entriesOf),
                        (item, entry) -> {
                            if (item.has("owners")) {
                                fill(item, entry, session);
                            } else {
                                fillCollection(item, entry);
                            }
                        })
                .refresh();
        new Dialog("All projects", view.root()).show();
    }

    /** The accounts that can be given a project, as labels by username: not one's own, nor that with the id {@code except}. */
    static Promise<Map<String, String>> possibleOwners(LoginSession session, String except) {
        return Api.list("users", "users").map(accounts -> {
            User self = session.user();
            Map<String, String> labels = new LinkedHashMap<>();
            for (Json account : accounts) {
                User user = User.of(account);
                if (!account.get("disabled").asBoolean()
                        && !user.id().equals(except)
                        && (self == null || !self.id().equals(user.id()))) {
                    labels.put(user.username(), user.name() + " (" + user.username() + ")");
                }
            }
            return labels;
        });
    }

    private static List<Json> entriesOf(Json register) {
        List<Json> entries =
                new ArrayList<>(register.get("publishedCollections").items());
        entries.addAll(register.get("projects").items());
        return entries;
    }

    private static void fillCollection(Json collection, AsyncList.Entry entry) {
        String page = "/c/" + collection.get("slug").asString();
        entry.thing("folder", page, "A collection's page")
                .question(
                        "Take down",
                        () -> Dialog.report(
                                        "Take down " + page + "?",
                                        "The page goes at once. Its recordings keep their own pages, and an owner can publish it again.",
                                        List.of())
                                .withRequest(
                                        "Take down",
                                        () -> Api.delete("admin/collections/"
                                                + collection.get("id").asString() + "/publication")));
    }

    private static void fill(Json project, AsyncList.Entry entry, LoginSession session) {
        String id = project.get("id").asString();
        String path = PATH + "/" + id;
        String slug = project.get("slug").asString("");
        List<String> owners = SparseObject.list(
                project,
                "owners",
                owner -> owner.get("name").asString() + (owner.get("disabled").asBoolean() ? " (disabled)" : ""));
        String facts = String.join(", ", owners) + " · "
                + Wording.size(project.get("size").asDouble()) + " · "
                + (project.has("trashed") ? "In the trash" : Labels.date(project.get("modified")));
        entry.thing(slug.isEmpty() ? "key" : "globe", slug.isEmpty() ? id : "/p/" + slug, facts);
        if (!slug.isEmpty()) {
            entry.question(
                    "Take down",
                    () -> Dialog.report(
                                    "Take down /p/" + slug + "?",
                                    "The page and its files go at once. The project stays, and an owner can publish it again.",
                                    List.of())
                            .withRequest("Take down", () -> Api.delete(path + "/publication")));
        }
        entry.question("New owner", () -> newOwner(path, session));
    }

    private static Dialog newOwner(String path, LoginSession session) {
        TemplateView view = new TemplateView("new-owner");
        Dialog dialog = new Dialog("Give the project a new owner", view.root())
                .withRequest(
                        "Make owner",
                        () -> Api.put(
                                path + "/owner",
                                Json.object().put("username", view.get("person").getValue())));
        possibleOwners(session, "")
                .then(
                        people -> TemplateView.setOptions(
                                view.get("person"),
                                people.isEmpty() ? Map.of("", "Nobody else has an account") : people),
                        failure -> dialog.showError(Wording.sentence(failure)));
        return dialog;
    }
}
