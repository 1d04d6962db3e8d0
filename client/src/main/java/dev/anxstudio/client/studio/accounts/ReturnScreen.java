package dev.anxstudio.client.studio.accounts;

import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.app.Studio;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.io.PercentEncoding;
import org.teavm.jso.browser.Window;

/** The sign-in that a page for signed-in people leads to, and from which one goes back to it. */
public record ReturnScreen(Studio studio, LoginSession session) {
    private static final String FRAGMENT = "return=";

    /** Takes an address if it names a published page to go back to. Nothing else is followed, so no link leads off the server. */
    public boolean handles(String fragment) {
        String page =
                fragment.startsWith(FRAGMENT) ? PercentEncoding.decode(fragment.substring(FRAGMENT.length())) : "";
        if (!page.startsWith("p/") && !page.startsWith("c/")) {
            return false;
        }
        Runnable goBack = () -> Window.current().getLocation().replace(Url.resolve(page));
        session.refresh()
                .then(
                        host -> {
                            if (session.hasAccount()) {
                                goBack.run();
                            } else {
                                studio.show(
                                        new SignIn(session, goBack)
                                                .asCard(
                                                        session.user() == null
                                                                ? "This page is for signed-in people."
                                                                : "This page is for people with an account. A guest link is not enough."));
                            }
                        },
                        failure -> Toasts.failed("Could not see who is signed in", failure));
        return true;
    }
}
