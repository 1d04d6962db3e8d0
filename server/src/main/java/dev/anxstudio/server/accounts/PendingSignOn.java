package dev.anxstudio.server.accounts;

import dev.anxstudio.io.InputException;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.oidc.BrowserSecret;
import dev.anxstudio.text.json.Json;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A sign-in whose browser is at the provider. It is kept in a cookie of its own, so that several tabs can each have
 * one. Nothing in it is trusted: each part is checked when the browser is back.
 *
 * @param returnTo a path on this server
 * @param invitation the secret of a one-time link, or empty
 * @param linking the id of the session whose account is to be linked, or empty
 */
record PendingSignOn(BrowserSecret secret, String returnTo, String invitation, String linking) {
    static final Duration LIFE = Duration.ofMinutes(30);

    private static final String PREFIX = "anx_pending_";
    private static final Pattern COOKIE_NAME = Pattern.compile(PREFIX + "\\w+");
    private static final int NAME_LENGTH = 12;

    /** With more, or longer ones, a request's headers would grow past what servers take. */
    private static final int MAX_COOKIES = 4;

    private static final int MAX_PATH_LENGTH = 800;

    PendingSignOn {
        if (returnTo.length() > MAX_PATH_LENGTH || !returnTo.matches("/(?![/\\\\])[!-~]*")) {
            throw HttpError.badRequest("\"returnTo\" must be a path on this server, such as /#project=ID");
        }
    }

    /** The one that this browser began with the state in the query; null if there is none. */
    static @Nullable PendingSignOn of(Call call) {
        String state = call.query("state", "");
        String cookie = state.length() < NAME_LENGTH ? null : call.context().cookie(cookieName(state));
        if (cookie == null) {
            return null;
        }
        try {
            Json json = Json.parse(new String(Base64.getUrlDecoder().decode(cookie), StandardCharsets.UTF_8));
            PendingSignOn pending = new PendingSignOn(
                    new BrowserSecret(json.get("secret").asString()),
                    json.get("returnTo").asString(),
                    json.get("invitation").asString(),
                    json.get("linking").asString());
            return pending.secret.state().equals(state) ? pending : null;
        } catch (IllegalArgumentException | InputException | HttpError damaged) {
            return null;
        }
    }

    /** Gives it to the browser, in place of the oldest if that has too many. Browsers send the oldest first. */
    void keep(Call call) {
        Json json = Json.object()
                .put("secret", secret.value())
                .put("returnTo", returnTo)
                .put("invitation", invitation)
                .put("linking", linking);
        byte[] bytes = json.toString().getBytes(StandardCharsets.UTF_8);
        call.setCookie(
                cookieName(secret.state()),
                Base64.getUrlEncoder().withoutPadding().encodeToString(bytes),
                LIFE);
        List<String> earlier = COOKIE_NAME
                .matcher(String.valueOf(call.context().header("Cookie")))
                .results()
                .map(MatchResult::group)
                .toList();
        earlier.stream()
                .limit(Math.max(0, earlier.size() + 1 - MAX_COOKIES))
                .forEach(name -> call.setCookie(name, "", Duration.ZERO));
    }

    void forget(Call call) {
        call.setCookie(cookieName(secret.state()), "", Duration.ZERO);
    }

    /** The page on which it began. */
    String origin() {
        return invitation.isEmpty() ? returnTo : "/#invitation=" + invitation;
    }

    @Override
    public String toString() {
        return "PendingSignOn";
    }

    private static String cookieName(String state) {
        return PREFIX + state.substring(0, NAME_LENGTH);
    }
}
