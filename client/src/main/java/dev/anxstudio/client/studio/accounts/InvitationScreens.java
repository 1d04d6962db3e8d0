package dev.anxstudio.client.studio.accounts;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.ApiException;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.app.Navigation;
import dev.anxstudio.client.studio.app.Studio;
import dev.anxstudio.client.studio.collections.ProjectCollection;
import dev.anxstudio.client.studio.ui.CardScreen;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.text.json.Json;

/** The screens behind the links that let someone in: an invitation, a password reset, or a guest link. */
public record InvitationScreens(Studio studio, LoginSession session) {
    private static final String INVITATION = "invitation=";
    private static final String GUEST = "guest=";

    /** Takes an address if it is such a link, and takes its secret out of the address bar and the history. */
    public boolean handles(String fragment) {
        if (fragment.equals(AccountLinking.FRAGMENT)) {
            new Navigation(studio).toStart();
            new AccountLinking(session).confirm();
            return true;
        }
        if (!fragment.startsWith(INVITATION) && !fragment.startsWith(GUEST)) {
            return false;
        }
        Navigation.replaceAddress("welcome");
        Json secret = Json.object().put("secret", fragment.substring(fragment.indexOf('=') + 1));
        inspect(fragment.startsWith(GUEST), secret);
        return true;
    }

    private void inspect(boolean guest, Json secret) {
        session.refresh()
                .chain(host -> Api.post(guest ? "guest/inspect" : "invitations/inspect", secret))
                .chain(link -> guest ? greetGuest(link, secret) : Promise.done(show(invitation(link, secret))))
                .then(shown -> {}, failure -> {
                    CardScreen card = new CardScreen("This link does not work", Wording.sentence(failure));
                    show(
                            ApiException.isTransient(failure)
                                    ? card.withAlternative("Try again", () -> inspect(guest, secret))
                                    : card);
                });
    }

    private CardScreen invitation(Json link, Json secret) {
        TemplateView fields = new TemplateView("new-account");
        NewPassword password = new NewPassword(fields.root());
        String kind = link.get("kind").asString();
        CardScreen card = switch (kind) {
            case "setup" ->
                new CardScreen(
                        "Set up this server",
                        "Yours is the first account. It can invite others and look after theirs.");
            case "reset" -> new CardScreen("Choose a new password", "You will be signed out everywhere else.");
            case "link" ->
                new CardScreen(
                        "Link your account",
                        "Whoever you sign in as next can open the account "
                                + link.get("username").asString("") + " from then on.");
            default ->
                new CardScreen(
                        "Join this server", "You are invited. Make an account to annotate recordings with others.");
        };
        boolean reset = kind.equals("reset");
        ProviderSignIn provider =
                new ProviderSignIn(session.signOn(), Json.object().put("invitation", secret.get("secret")));
        if (kind.equals("link") || !session.signOn().passwords()) {
            return reset || !session.signOn().isOffered()
                    ? new CardScreen(
                            "This link does not work",
                            "The server's ways to sign in have changed since it was made. Ask for a new one.")
                    : card.withRequest(provider.label(), provider::begin);
        }
        fields.get("username").setValue(link.get("username").asString(""));
        fields.get("username").toggleAttribute("readonly", reset);
        fields.get("name-field").setHidden(reset);
        return card.withFields(reset ? fields.root() : provider.above(fields.root()))
                .withRequest(reset ? "Set password" : "Create account", () -> {
                    secret.put("username", fields.get("username").getValue())
                            .put("name", fields.get("name").getValue());
                    return Api.post("invitations/accept", secret.put("password", password.value()))
                            .map(answer -> {
                                session.accept(answer);
                                new Navigation(studio).toStart();
                                return answer;
                            });
                });
    }

    private Promise<Boolean> greetGuest(Json link, Json secret) {
        if (session.user() != null) {
            return enter(secret);
        }
        String title = link.get("title").asString();
        String right = switch (Labels.roleIn(link)) {
            case VIEWER -> "view";
            case COMMENTER -> "comment on";
            default -> "edit";
        };
        boolean collection = link.has("collection");
        TemplateView fields = new TemplateView("guest-name");
        return Promise.done(show(new CardScreen(
                        title.isEmpty() ? "Untitled" : title,
                        "You are invited to " + right
                                + (collection ? " the projects of this collection." : " this project.")
                                + " You need no account.")
                .withFields(fields.root())
                .withRequest(
                        collection ? "Open the collection" : "Open the project",
                        () -> enter(secret.put("name", fields.get("name").getValue())))
                .withAlternative(
                        "I have an account",
                        () -> new SignIn(session, () -> inspect(true, secret))
                                .returningTo("/#" + GUEST + secret.get("secret").asString())
                                .showDialog("Sign in"))));
    }

    private Promise<Boolean> enter(Json secret) {
        return Api.post("guest/accept", secret)
                .chain(link -> session.refresh().map(host -> {
                    if (link.has("collection")) {
                        Navigation.replaceAddress(ProjectCollection.FRAGMENT
                                + link.get("collection").asString());
                        studio.route();
                    } else {
                        new Navigation(studio).toProject(link.get("project").asString());
                    }
                    return true;
                }));
    }

    private boolean show(CardScreen card) {
        studio.show(card);
        return true;
    }
}
