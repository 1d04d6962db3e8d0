package dev.anxstudio.client.studio.api;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.ui.Signal;
import dev.anxstudio.text.json.Json;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whether the page came from a server at all, and who is signed in there. */
public final class LoginSession {
    private static final String PATH = "session";

    private Signal changed = new Signal();
    private Host host = Host.UNREACHABLE;
    private @Nullable User user;
    private boolean needsSetup;
    private SignOnState signOn = SignOnState.NONE;

    /** What answered, when the page's origin was last asked. */
    public enum Host {
        SERVER,
        STATIC,
        UNREACHABLE
    }

    /** Asks the server. It never fails: with no answer, the host is static or unreachable. */
    public Promise<Host> refresh() {
        if (host == Host.STATIC) {
            return Promise.done(host);
        }
        return Api.get(PATH).map(this::accept).recover(failure -> {
            host = ApiException.isTransient(failure) || ApiException.is(500, failure) ? Host.UNREACHABLE : Host.STATIC;
            return host;
        });
    }

    /** Takes the answer to any request that describes the session. */
    public Host accept(Json answer) {
        Host hostBefore = host;
        User userBefore = user;
        host = answer.has("limits") ? Host.SERVER : Host.STATIC;
        user = answer.has("user") ? User.of(answer.get("user")) : null;
        needsSetup = answer.get("needsSetup").asBoolean();
        signOn = answer.has("signOn") ? SignOnState.of(answer.get("signOn")) : SignOnState.NONE;
        if (host != hostBefore || !Objects.equals(user, userBefore)) {
            changed.fire();
        }
        return host;
    }

    public Promise<Host> signIn(String username, String password) {
        return Api.post(PATH, Json.object().put("username", username).put("password", password))
                .map(this::accept);
    }

    public Promise<Host> signOut() {
        return Api.delete(PATH).chain(done -> refresh());
    }

    /** Fires when the server is found, and when someone signs in or out or is renamed. */
    public Signal changed() {
        return changed;
    }

    /** Forgets the listeners of the screen that is being left. */
    public void changeScreen() {
        changed = new Signal();
    }

    public boolean hasServer() {
        return host == Host.SERVER;
    }

    public @Nullable User user() {
        return user;
    }

    public SignOnState signOn() {
        return signOn;
    }

    public boolean hasAccount() {
        return user != null && !user.isGuest();
    }

    public boolean isAdministrator() {
        return user != null && user.administrator();
    }

    /** Whether the server still waits for its first administrator. */
    public boolean needsSetup() {
        return needsSetup;
    }
}
