package dev.anxstudio.client.studio.accounts;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.ui.CardScreen;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;

/** The form that takes a username and a password. */
public final class SignIn {
    private final TemplateView view = new TemplateView("sign-in");
    private final LoginSession session;
    private final Runnable then;

    /** {@code then} runs once someone has signed in. */
    public SignIn(LoginSession session, Runnable then) {
        this.session = session;
        this.then = then;
        view.get("setup").setHidden(!session.needsSetup());
        view.get("help").setHidden(session.needsSetup());
    }

    public void showDialog(String title) {
        new Dialog(title, view.root()).withRequest("Sign in", this::submit).show();
    }

    public CardScreen asCard(String text) {
        return new CardScreen("Sign in", text).withFields(view.root()).withRequest("Sign in", this::submit);
    }

    private Promise<?> submit() {
        return session.signIn(
                        view.get("username").getValue().trim(),
                        view.get("password").getValue())
                .map(host -> {
                    then.run();
                    return host;
                });
    }
}
