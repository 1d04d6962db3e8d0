package dev.anxstudio.client.studio.accounts;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.ui.CardScreen;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.text.json.Json;
import org.teavm.jso.browser.Window;

/** The form with the server's ways to sign in: a username and a password, its OpenID provider, or both. */
public final class SignIn {
    private final TemplateView view = new TemplateView("sign-in");
    private final LoginSession session;
    private final Runnable then;
    private String returnTo = "/" + Window.current().getLocation().getHash();

    /** {@code then} runs once someone has given a password. The provider leads back to the present address instead. */
    public SignIn(LoginSession session, Runnable then) {
        this.session = session;
        this.then = then;
    }

    /** Sets the path on this server that the provider leads back to. */
    public SignIn returningTo(String path) {
        returnTo = path;
        return this;
    }

    /** A page that was opened offline first asks the server for its ways. */
    public void showDialog(String title) {
        Promise<LoginSession.Host> known =
                session.hasServer() ? Promise.done(LoginSession.Host.SERVER) : session.refresh();
        known.then(
                host -> new Dialog(title, fields())
                        .withRequest(label(), this::submit)
                        .show(),
                failure -> Toasts.failed("Could not ask the server", failure));
    }

    public CardScreen asCard(String text) {
        return new CardScreen("Sign in", text).withFields(fields()).withRequest(label(), this::submit);
    }

    private Html fields() {
        boolean passwords = session.signOn().passwords();
        view.get("credentials").setHidden(!passwords);
        view.get("setup").setHidden(!session.needsSetup());
        view.get("help").setHidden(session.needsSetup() || !passwords);
        view.get("elsewhere").setHidden(passwords);
        return passwords ? provider().above(view.root()) : view.root();
    }

    private String label() {
        return session.signOn().passwords() ? "Sign in" : provider().label();
    }

    private ProviderSignIn provider() {
        return new ProviderSignIn(session.signOn(), Json.object().put("returnTo", returnTo));
    }

    private Promise<?> submit() {
        if (!session.signOn().passwords()) {
            return provider().begin();
        }
        return session.signIn(
                        view.get("username").getValue().trim(),
                        view.get("password").getValue())
                .map(host -> {
                    then.run();
                    return host;
                });
    }
}
