package dev.anxstudio.client.studio.accounts;

import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.api.SignOnState;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.text.json.Json;
import java.util.List;

/** Links one's own account to the server's OpenID provider, or unlinks it. */
record AccountLinking(LoginSession session) {
    /** The address that the provider leads back to. */
    static final String FRAGMENT = "linked";

    private static final String ROUTE = "account/identity";

    void addTo(Menu menu) {
        SignOnState state = session.signOn();
        if (state.isOffered() && !state.linked()) {
            menu.item("Link to " + state.provider(), "", true, () -> link(state.provider()));
        } else if (state.linked() && state.hasPassword()) {
            menu.item("Unlink from " + state.provider(), "", true, () -> unlink(state.provider()));
        }
    }

    /** Says so if the account is linked now. */
    void confirm() {
        session.refresh()
                .then(
                        host -> {
                            if (session.signOn().linked()) {
                                Toasts.tell("You can now sign in with "
                                        + session.signOn().provider() + ".");
                            }
                        },
                        failure -> Toasts.failed("Could not ask the server", failure));
    }

    private static void link(String provider) {
        String text = "Sign in at " + provider + " next. From then on, that opens this account.";
        Dialog.report("Link to " + provider, text, List.of())
                .withRequest(
                        "Continue",
                        () -> ProviderSignIn.leave(ROUTE, Json.object().put("returnTo", "/#" + FRAGMENT)))
                .show();
    }

    private void unlink(String provider) {
        Dialog.report("Unlink from " + provider + "?", "Only your password will open this account.", List.of())
                .withRequest("Unlink", () -> Api.delete(ROUTE).chain(done -> session.refresh()))
                .show();
    }
}
