package dev.anxstudio.client.studio.accounts;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.api.User;
import dev.anxstudio.client.studio.ui.AsyncList;
import dev.anxstudio.client.studio.ui.CopyField;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.text.json.Json;
import java.util.LinkedHashMap;
import java.util.Map;

/** The administrator's view of the accounts, and of the links that make and reset them. */
public final class PeopleDialog {
    private static final String INVITATIONS = "invitations";
    private static final String MEMBER = "member";
    private static final String ADMINISTRATOR = "administrator";
    private static final String DISABLED = "disabled";

    private final TemplateView view = new TemplateView("people");
    private final LoginSession session;
    private final CopyField link = new CopyField(view.get("link"), "One-time link");
    private final AsyncList invitations = new AsyncList(
            view.get("invitations"),
            "No link is waiting to be used.",
            () -> Api.list(INVITATIONS, "invitations"),
            this::showInvitation);

    private PeopleDialog(LoginSession session) {
        this.session = session;
    }

    public static void show(LoginSession session) {
        new PeopleDialog(session).open();
    }

    private void open() {
        invitations.addWith(
                view.get("form"),
                () -> Api.post(
                                INVITATIONS,
                                Json.object().put("label", view.get("label").getValue()))
                        .map(made -> {
                            view.get("label").setValue("");
                            return offer(made, "It makes one account.");
                        }));
        invitations.refresh();
        new AsyncList(view.get("accounts"), "", () -> Api.list("users", "users"), this::showAccount).refresh();
        new Dialog("People", view.root()).show();
    }

    private void showInvitation(Json invitation, AsyncList.Entry entry) {
        String kind = invitation.get("kind").asString();
        String purpose = switch (kind) {
            case "reset" -> "Password reset";
            case "link" -> "Sign-on link";
            default -> "Invitation";
        };
        String label = invitation.get("label").asString("");
        String name = purpose + (label.isEmpty() ? "" : " for " + label);
        entry.thing(kind.equals("join") ? "link" : "key", name, "Until " + Labels.date(invitation.get("expires")))
                .button("Withdraw", () -> {
                    link.show("", "");
                    return Api.delete(INVITATIONS + "/" + invitation.get("id").asString());
                });
    }

    private void showAccount(Json account, AsyncList.Entry entry) {
        User user = User.of(account);
        String path = "users/" + user.id();
        Map<String, String> statuses = new LinkedHashMap<>();
        statuses.put(MEMBER, "Member");
        statuses.put(ADMINISTRATOR, "Administrator");
        statuses.put(DISABLED, "Disabled");
        String status = account.get(DISABLED).asBoolean() ? DISABLED : user.administrator() ? ADMINISTRATOR : MEMBER;
        entry.person(user.author(), user.username());
        if (status.equals(DISABLED)) {
            entry.question("Delete", () -> DeleteAccountDialog.of(user, session));
        }
        if (session.signOn().passwords()) {
            entry.button(
                    "Reset password",
                    () -> makeLink(path + "/reset", "It lets " + user.name() + " choose a new password."));
        } else {
            entry.button(
                    "Sign-on link",
                    () -> makeLink(
                            path + "/sign-on",
                            "It links the account of " + user.name() + " to "
                                    + session.signOn().provider() + "."));
        }
        entry.choice("Standing", statuses, status, chosen -> {
            Json change = Json.object()
                    .put(ADMINISTRATOR, chosen.equals(ADMINISTRATOR))
                    .put(DISABLED, chosen.equals(DISABLED));
            return Api.patch(path, change).chain(changed -> session.refresh());
        });
    }

    private Promise<Json> makeLink(String route, String purpose) {
        return Api.post(route).map(made -> {
            invitations.refresh();
            return offer(made, purpose);
        });
    }

    private Json offer(Json made, String purpose) {
        link.offer(made.get("url").asString(), purpose + " Send it yourself: it is shown only this once.");
        return made;
    }
}
