package dev.anxstudio.server.http;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.TextDecoder;
import dev.anxstudio.text.json.Json;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One request to a route, which has passed its checks. */
public final class Call {
    /** Those who are not signed in send only names and passwords. */
    private static final int MAX_OPEN_BODY_BYTES = 16_384;

    private static final int MAX_FIELDS_BYTES = 1 << 20;
    private static final int MAX_DRAINED_BYTES = 1 << 20;

    private final Context context;
    private final Route route;
    private final Authorizer authorizer;
    private final Origins origins;
    private final int maxBodyBytes;
    private @Nullable Caller caller;
    private boolean identified;
    private @Nullable Role role;

    Call(Context context, Authorizer authorizer, Origins origins, Limits limits, Route route) {
        this.route = route;
        this.context = context;
        this.authorizer = authorizer;
        this.origins = origins;
        this.maxBodyBytes = route.access() == Access.ANYONE ? MAX_OPEN_BODY_BYTES : limits.bodyBytes();
    }

    /** The call that a request became; null if it matched no route. */
    public static @Nullable Call of(Context context) {
        return context.attribute(Call.class.getName());
    }

    /** The path as the route declares it, with no ids filled in. */
    public String routePath() {
        return route.path();
    }

    public Context context() {
        return context;
    }

    /** Who is calling; null if they are not signed in. It is looked up only when asked for. */
    public @Nullable Caller visitor() {
        if (!identified) {
            caller = authorizer.identify(secret());
            identified = true;
        }
        return caller;
    }

    /** Who is calling; answers 401 if they are not signed in. */
    public Caller caller() {
        Caller visitor = visitor();
        if (visitor == null) {
            throw HttpError.unauthorized(
                    secret() == null
                            ? "sign in, or send an API token as \"Authorization: Bearer TOKEN\""
                            : "the session or token has expired or been revoked");
        }
        return visitor;
    }

    /** The id in the path's {@code {project}}. */
    public String project() {
        return path("project");
    }

    /** The id in the path's {@code {collection}}. */
    public String collection() {
        return path("collection");
    }

    /** Throws unless the caller has this role in a collection that the request names outside its path. */
    public void requireInCollection(String collection, Role needed) {
        authorizer.requireInCollection(collection, caller(), needed);
    }

    /** The caller's role in that project or collection, on a route that needs one. */
    public Role role() {
        return Objects.requireNonNull(role, "the route needs no role");
    }

    /** The visitor's role in any project that is not in the trash; null if they have none. */
    public @Nullable Role roleIn(String project) {
        return authorizer.roleIn(project, visitor());
    }

    /** Tells, each time it is asked, whether the caller still has this role in the project. */
    public BooleanSupplier standing(Role needed) {
        return authorizer.standing(secret(), project(), needed);
    }

    /** Tells, each time it is asked, whether the caller is still signed in to an account. */
    public BooleanSupplier accountStanding() {
        return authorizer.accountStanding(secret());
    }

    public String path(String name) {
        return context.pathParam(name);
    }

    public String query(String name, String fallback) {
        String value = context.queryParam(name);
        return value == null ? fallback : value;
    }

    /** A query parameter that is a whole number and not negative. */
    public int query(String name, int fallback) {
        String value = context.queryParam(name);
        if (value != null && !value.matches("[0-9]{1,9}")) {
            throw HttpError.badRequest("\"" + name + "\" must be a whole number of at most nine digits");
        }
        return value == null ? fallback : Integer.parseInt(value);
    }

    /** The start of absolute links, such as {@code https://example.org}. */
    public String baseUrl() {
        return origins.baseUrl(context);
    }

    public String clientAddress() {
        return origins.clientAddress(context);
    }

    /** Whether the request was made on this machine, and not through a proxy. */
    public boolean isLocal() {
        return origins.isLocal(context);
    }

    /** The whole body, refused as soon as it is seen to be past the limit. */
    public byte[] bytes() {
        return bytes(maxBodyBytes);
    }

    /** The body, for a route with a limit of its own. */
    public byte[] bytes(int limit) {
        if (context.req().getContentLengthLong() > limit) {
            throw HttpError.tooLarge("the request", limit);
        }
        byte[] bytes;
        try {
            bytes = context.req().getInputStream().readNBytes(limit + 1);
        } catch (IOException e) {
            throw HttpError.badRequest("the request's body broke off");
        }
        if (bytes.length > limit) {
            throw HttpError.tooLarge("the request", limit);
        }
        return bytes;
    }

    /** The body as text, in whichever encoding it was saved. */
    public String text() {
        return TextDecoder.decode(bytes(), new Problems());
    }

    /** The JSON body, as the record that the route {@linkplain Route#takes takes}. An empty one has no members. */
    public <T extends Record> T body(Class<T> type) {
        if (!route.accepts(type)) {
            throw new IllegalStateException(route.path() + " does not declare a body of " + type);
        }
        String text = TextDecoder.decode(bytes(Math.min(maxBodyBytes, MAX_FIELDS_BYTES)), new Problems());
        return RecordMapper.read(text.isBlank() ? Json.object() : Json.parse(text), type);
    }

    /** Answers with a JSON document that has a format of its own. Other replies are records that a handler returns. */
    public void reply(Json json) {
        context.contentType("application/json").result((json + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Sets the browser's session cookie; one with no life clears it. */
    public void setSession(String secret, Duration life) {
        setCookie(Authorizer.COOKIE, secret, life);
    }

    /** Sets a cookie that scripts cannot read, and that other sites send only by leading the browser here. */
    public void setCookie(String name, String value, Duration life) {
        boolean secure = baseUrl().startsWith("https:")
                || String.valueOf(context.header("Origin")).startsWith("https:");
        context.res()
                .addHeader(
                        "Set-Cookie",
                        name + "=" + value + "; Path=/; Max-Age=" + life.toSeconds() + "; HttpOnly; SameSite=Lax"
                                + (secure ? "; Secure" : ""));
    }

    /** A connection with some of a body left on it cannot take another request: reads a short rest, or says so. */
    static void finishReading(Context context) {
        long length = context.req().getContentLengthLong();
        if (length <= 0 && context.header("Transfer-Encoding") == null) {
            return;
        }
        if (length <= 0 || length > MAX_DRAINED_BYTES || context.header("Expect") != null) {
            context.header("Connection", "close");
            return;
        }
        try {
            context.req().getInputStream().transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            context.header("Connection", "close");
        }
    }

    private @Nullable String secret() {
        return Authorizer.secret(context::header, context::cookie);
    }

    void setRole(Role admitted) {
        role = admitted;
    }
}
