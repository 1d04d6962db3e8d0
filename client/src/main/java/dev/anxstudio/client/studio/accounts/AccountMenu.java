package dev.anxstudio.client.studio.accounts;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.api.ProjectCache;
import dev.anxstudio.client.studio.api.User;
import dev.anxstudio.client.studio.app.Navigation;
import dev.anxstudio.client.studio.app.Studio;
import dev.anxstudio.client.studio.collections.ProjectCollection;
import dev.anxstudio.client.studio.ui.CardScreen;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.PromptDialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.text.json.Json;
import java.util.List;

/** The header's menu for whoever is signed in, or else the button to sign in. */
public final class AccountMenu {
    private final TemplateView view = new TemplateView("account");
    private final Studio studio;
    private final LoginSession session;

    /** Adds it to the end of {@code slot}. */
    public static void attach(Html slot, Studio studio, LoginSession session) {
        AccountMenu menu = new AccountMenu(studio, session);
        slot.append(menu.view.root());
        session.changed().listen(menu::refresh);
        menu.refresh();
    }

    private AccountMenu(Studio studio, LoginSession session) {
        this.studio = studio;
        this.session = session;
        view.get("sign-in").onClick(this::signIn);
        view.get("menu").onClick(this::open);
    }

    private void refresh() {
        User user = session.user();
        view.root().setHidden(!session.hasServer());
        view.get("sign-in").setHidden(user != null);
        view.get("menu").setHidden(user == null);
        if (user != null) {
            Labels.avatar(view.get("avatar"), user.author());
            view.get("menu").setAttribute("aria-label", "Account: " + user.name());
            view.get("menu").setAttribute("title", user.name());
        }
    }

    private void open() {
        User user = session.user();
        if (user == null) {
            return;
        }
        Menu menu = new Menu().item("Change name", user.name(), true, () -> rename(user));
        if (user.isGuest()) {
            menu.item("Sign in with an account", "", true, this::signIn);
        } else {
            if (session.signOn().hasPassword()) {
                menu.item("Change password", "", true, () -> changePassword(user));
            }
            new AccountLinking(session).addTo(menu);
            menu.item("API tokens", "", true, TokensDialog::show)
                    .item("New collection", "", true, ProjectCollection::askToCreate);
        }
        if (user.administrator()) {
            menu.item("People", "", true, () -> PeopleDialog.show(session))
                    .item("All projects", "", true, () -> AllProjectsDialog.show(session))
                    .item("Storage", "", true, StorageDialog::show);
        }
        menu.separator()
                .item("Sign out", user.isGuest() ? "Guest" : user.username(), true, this::askToSignOut)
                .showUnder(view.get("menu"));
    }

    private void signIn() {
        new SignIn(session, () -> {}).showDialog("Sign in");
    }

    private void rename(User user) {
        PromptDialog.ask(
                "Change name",
                "Your name, as others see it",
                user.name(),
                "Save",
                name -> Api.patch("account", Json.object().put("name", name)).map(session::accept));
    }

    private void changePassword(User user) {
        TemplateView fields = new TemplateView("current-password");
        fields.get("username").setValue(user.username());
        NewPassword password = new NewPassword(fields.root());
        new Dialog("Change password", fields.root())
                .withRequest("Change password", () -> {
                    Json change = Json.object()
                            .put("current", fields.get("current").getValue())
                            .put("password", password.value());
                    return Api.put("account/password", change).map(done -> {
                        Toasts.tell("Your password is changed, and you are signed out everywhere else.");
                        return done;
                    });
                })
                .show();
    }

    private void askToSignOut() {
        int waiting = ProjectCache.unsent().size();
        if (waiting == 0) {
            signOut();
            return;
        }
        String text = "Edits to " + Wording.count(waiting, "shared project") + " have not reached the server."
                + " They stay in this browser, where others can read them, until you sign in here again."
                + " They are never sent in anyone else's name.";
        Dialog.report("Sign out with edits waiting?", text, List.of())
                .withAction("Sign out", this::signOut)
                .show();
    }

    /** The next person at this browser must not find the projects, but no edit may be lost either. */
    private void signOut() {
        session.signOut()
                .chain(host -> {
                    studio.show(
                            new CardScreen("Signing out", "The copies of shared projects are leaving this browser."));
                    return new ProjectCache(studio.localProjects())
                            .discardDelivered()
                            .recover(noStorage -> 0);
                })
                .then(
                        kept -> {
                            new Navigation(studio).toStart();
                            Toasts.tell(
                                    kept == 0
                                            ? "You are signed out."
                                            : "You are signed out. This browser still holds "
                                                    + Wording.count(kept, "shared project")
                                                    + " with edits that the server lacks.");
                        },
                        failure -> Toasts.failed("Could not sign out", failure));
    }
}
