package dev.anxstudio.server.http;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.Secrets;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Identifies the caller, and enforces a route's access. */
public final class Authorizer {
    static final String COOKIE = "anx_session";
    private static final String BEARER = "Bearer ";

    private final Function<String, @Nullable Caller> callers;
    private final BiFunction<String, String, @Nullable ProjectAccess> projectAccess;
    private final BiFunction<String, String, @Nullable Role> collectionRoles;

    /** A person's highest role in a project, and whether the project is in the trash. */
    public record ProjectAccess(Role role, boolean trashed) {}

    /**
     * Makes an authorizer.
     *
     * @param callers gives the holder of a session's or a token's secret
     * @param projectAccess gives a person's access to a project, from the project's id and the person's
     * @param collectionRoles gives a person's role in a collection, likewise
     */
    public Authorizer(
            Function<String, @Nullable Caller> callers,
            BiFunction<String, String, @Nullable ProjectAccess> projectAccess,
            BiFunction<String, String, @Nullable Role> collectionRoles) {
        this.callers = callers;
        this.projectAccess = projectAccess;
        this.collectionRoles = collectionRoles;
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
        ProjectAccess access = caller == null ? null : projectAccess.apply(project, caller.id());
        return access == null || access.trashed() ? null : access.role();
    }

    /** Tells, each time it is asked, whether the holder of a secret still has a role. It is for connections that last. */
    public BooleanSupplier standing(@Nullable String secret, String project, Role needed) {
        return () -> {
            Role role = roleIn(project, identify(secret));
            return role != null && role.includes(needed);
        };
    }

    /** Likewise, whether they are still signed in to an account. */
    BooleanSupplier accountStanding(@Nullable String secret) {
        return () -> {
            Caller caller = identify(secret);
            return caller != null && !caller.isGuest();
        };
    }

    /**
     * The caller's role in a project.
     *
     * @throws HttpError if it is less than {@code needed}; outsiders cannot tell the project from one that is not there
     */
    public Role require(String project, Caller caller, Role needed, boolean evenInTrash) {
        ProjectAccess access = projectAccess.apply(project, caller.id());
        if (access == null) {
            throw HttpError.notFound("there is no such project, or you have no access to it");
        }
        requireAtLeast(needed, access.role());
        if (access.trashed() && !evenInTrash) {
            throw HttpError.trashed();
        }
        return access.role();
    }

    /** The caller's role in a collection, on the same terms as {@link #require}. */
    Role requireInCollection(String collection, Caller caller, Role needed) {
        Role role = Secrets.isId(collection) ? collectionRoles.apply(collection, caller.id()) : null;
        if (role == null) {
            throw HttpError.notFound("there is no such collection, or you have no access to it");
        }
        requireAtLeast(needed, role);
        return role;
    }

    /** Throws unless the call may use the route. */
    void admit(Call call, Route route) {
        if (route.access() == Access.ANYONE) {
            return;
        }
        Caller caller = call.caller();
        Role needed = route.access().role();
        if (needed != null && !route.path().contains("{project}")) {
            call.setRole(requireInCollection(call.collection(), caller, needed));
        } else if (needed != null) {
            call.setRole(require(call.project(), caller, needed, route.worksInTrash()));
        } else if (route.access() == Access.ACCOUNT && caller.isGuest()) {
            throw HttpError.forbidden("this takes an account; a guest link is not enough");
        } else if (route.access() == Access.ADMINISTRATOR && !caller.administrator()) {
            throw HttpError.forbidden("only an administrator can do this");
        }
    }

    private static void requireAtLeast(Role needed, Role role) {
        if (!role.includes(needed)) {
            throw HttpError.forbidden("this takes the role of " + needed.label() + ", and yours is " + role.label());
        }
    }
}
