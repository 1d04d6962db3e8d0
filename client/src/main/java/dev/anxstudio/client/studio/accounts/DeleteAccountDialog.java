package dev.anxstudio.client.studio.accounts;

import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.api.User;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.PercentEncoding;
import java.util.LinkedHashMap;
import java.util.Map;

/** Asks an administrator whether to delete an account, and what becomes of the projects and collections that it alone owns. */
final class DeleteAccountDialog {
    /** No username has a space. */
    private static final String DELETE = "delete them";

    private DeleteAccountDialog() {}

    static Dialog of(User user, LoginSession session) {
        TemplateView view = new TemplateView("delete-account");
        Dialog dialog = new Dialog("Delete the account of " + user.name() + "?", view.root())
                .withRequest("Delete for good", () -> {
                    String heir = view.get("heir").getValue();
                    if (heir.isEmpty() && !view.get("projects").isHidden()) {
                        throw InputException.malformed(Location.NONE, "choose what becomes of the projects");
                    }
                    String query = heir.equals(DELETE)
                            ? "?projects=delete"
                            : heir.isEmpty() ? "" : "?heir=" + PercentEncoding.encode(heir);
                    return Api.delete("users/" + user.id() + query);
                });
        Api.get(AllProjectsDialog.PATH)
                .chain(answer -> {
                    int collections = (int) answer.get("soleCollectionOwners").items().stream()
                            .filter(owner -> owner.asString().equals(user.id()))
                            .count();
                    int count = (int) answer.get("projects").items().stream()
                            .map(project -> project.get("owners").items())
                            .filter(owners -> owners.size() == 1
                                    && owners.get(0).get("id").asString().equals(user.id()))
                            .count();
                    view.get("count")
                            .setText(user.name() + " is the only owner of " + Wording.count(count, "project")
                                    + (collections == 0 ? "" : " and " + Wording.count(collections, "collection")));
                    view.get("projects").setHidden(count + collections == 0);
                    return AllProjectsDialog.possibleOwners(session, user.id());
                })
                .then(
                        people -> {
                            Map<String, String> choices = new LinkedHashMap<>(Map.of("", "Choose…"));
                            people.forEach((username, label) -> choices.put(username, "Give to " + label));
                            choices.put(DELETE, "Delete for good, for every member");
                            TemplateView.setOptions(view.get("heir"), choices);
                        },
                        failure -> dialog.showError(Wording.sentence(failure)));
        return dialog;
    }
}
