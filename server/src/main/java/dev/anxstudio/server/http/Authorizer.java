package dev.anxstudio.server.http;

import dev.anxstudio.edit.sync.Role;
import java.time.Duration;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds out who is calling, and holds them to a route's access. */
public final class Authorizer {
    private static final String COOKIE = "anx_session";
    private static final String BEARER = "Bearer ";

    private final Function<String, @Nullable Caller> callers;
    private final BiFunction<String, String, @Nullable Standing> standings;

    /** A person's highest role in a project, and whether the project is in the trash. */
    public record Standing(Role role, boolean trashed) {}

    /**
     * Makes a gate.
     *
     * @param callers gives the holder of a session's or a token's secret
     * @param standings gives the standing in a project, by its id, of a person, by theirs
     */
    public Authorizer(
            Function<String, @Nullable Caller> callers, BiFunction<String, String, @Nullable Standing> standings) {
        this.callers = callers;
        this.standings = standings;
    }

    /** The token in the request's {@code Authorization} header, else its session cookie, else null. */
    public static @Nullable String secret(
            Function<String, @Nullable String> headers, Function<String, @Nullable String> cookies) {
        String header = headers.apply("Authorization");
        boolean bearer = header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length());
        return header != null && bearer ? header.substring(BEARER.length()).trim() : cookies.apply(COOKIE);
    }

    /** The holder of a secret; null if there is none, or it has expired or been revoked. */
    public @Nullable Caller identify(@Nullable String secret) {
        return secret == null ? null : callers.apply(secret);
    }

    /** The caller's role in a project that is not in the trash; null if they have none. */
    public @Nullable Role roleIn(String project, @Nullable Caller caller) {
        Standing standing = caller == null ? null : standings.apply(project, caller.id());
        return standing == null || standing.trashed() ? null : standing.role();
    }

    /**
     * The caller's role in a project.
     *
     * @throws HttpError if it is less than {@code needed}; outsiders cannot tell the project from one that is not there
     */
    public Role require(String project, Caller caller, Role needed, boolean evenInTrash) {
        Standing standing = standings.apply(project, caller.id());
        if (standing == null) {
            throw HttpError.notFound("there is no such project, or you have no access to it");
        }
        if (!standing.role().includes(needed)) {
            throw HttpError.forbidden("this takes the role of " + needed.label() + ", and yours is "
                    + standing.role().label());
        }
        if (standing.trashed() && !evenInTrash) {
            throw HttpError.trashed();
        }
        return standing.role();
    }

    static String cookie(String secret, Duration life, boolean secure) {
        return COOKIE + "=" + secret + "; Path=/; Max-Age=" + life.toSeconds() + "; HttpOnly; SameSite=Lax"
                + (secure ? "; Secure" : "");
    }

    /** Throws unless the call may use the route. */
    void admit(Call call, Route route) {
        if (route.access() == Access.ANYONE) {
            return;
        }
        Caller caller = call.caller();
        Role needed = route.access().role();
        if (needed != null) {
            call.setRole(require(call.project(), caller, needed, route.worksInTrash()));
        } else if (route.access() == Access.ACCOUNT && caller.isGuest()) {
            throw HttpError.forbidden("this takes an account; a guest link is not enough");
        } else if (route.access() == Access.ADMINISTRATOR && !caller.administrator()) {
            throw HttpError.forbidden("only an administrator can do this");
        }
    }
}
