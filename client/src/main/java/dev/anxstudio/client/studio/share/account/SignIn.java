package dev.anxstudio.client.studio.share.account;

import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.studio.share.api.Session;
import dev.anxstudio.client.studio.share.parts.Card;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.View;

/** The form that takes a username and a password. */
public final class SignIn {
    private final View view = new View("sign-in");
    private final Session session;
    private final Runnable then;

    /** {@code then} runs once someone has signed in. */
    public SignIn(Session session, Runnable then) {
        this.session = session;
        this.then = then;
        view.get("setup").setHidden(!session.needsSetup());
        view.get("help").setHidden(session.needsSetup());
    }

    public void showDialog(String title) {
        new Dialog(title, view.root()).withRequest("Sign in", this::submit).show();
    }

    public Card asCard(String text) {
        return new Card("Sign in", text).withFields(view.root()).withRequest("Sign in", this::submit);
    }

    private Later<?> submit() {
        return session.signIn(
                        view.get("username").getValue().trim(),
                        view.get("password").getValue())
                .map(host -> {
                    then.run();
                    return host;
                });
    }
}
