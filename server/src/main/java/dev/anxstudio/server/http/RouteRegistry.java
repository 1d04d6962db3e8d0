package dev.anxstudio.server.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.websocket.WsConfig;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jetty.io.EofException;

/**
 * All of the server's routes. There is no way to add one without saying who may use it. Paths are Javalin's: {@code
 * {name}} matches within a segment and {@code <name>} across slashes, and the first route that matches is used.
 */
public final class RouteRegistry {
    /** No reply may run script unless its route says otherwise. */
    private static final String NO_SCRIPT_POLICY = "default-src 'none'; media-src 'self'; frame-ancestors 'none'";

    private final List<Route> routes = new ArrayList<>();
    private final List<Route> sockets = new ArrayList<>();
    private final Map<String, Consumer<WsConfig>> socketHandlers = new LinkedHashMap<>();
    private final Authorizer authorizer;
    private final Origins origins;
    private final Limits limits;
    private final RateLimit apiRate;

    public RouteRegistry(Authorizer authorizer, Origins origins, Limits limits) {
        this.authorizer = authorizer;
        this.origins = origins;
        this.limits = limits;
        this.apiRate = new RateLimit("requests", limits.requestsPerSecond(), Duration.ofSeconds(1));
        get("/api/openapi.json", Access.ANYONE, "This description of the API")
                .answers(200, "application/json", "An OpenAPI 3.1 document")
                .to(call -> call.reply(OpenApi.describe(call.baseUrl(), routes, sockets)));
    }

    /** Begins a route that answers GET, and HEAD with the same handler. */
    public Route get(String path, Access access, String summary) {
        return route(HandlerType.GET, path, access, summary);
    }

    public Route post(String path, Access access, String summary) {
        return route(HandlerType.POST, path, access, summary);
    }

    public Route put(String path, Access access, String summary) {
        return route(HandlerType.PUT, path, access, summary);
    }

    public Route patch(String path, Access access, String summary) {
        return route(HandlerType.PATCH, path, access, summary);
    }

    public Route delete(String path, Access access, String summary) {
        return route(HandlerType.DELETE, path, access, summary);
    }

    /** Begins a route that answers the preflight of cross-origin reads. */
    public Route options(String path, String summary) {
        return route(HandlerType.OPTIONS, path, Access.ANYONE, summary).answersNothing();
    }

    /**
     * Adds a WebSocket, which other sites cannot open. Its handler must check {@code access} itself, because a browser
     * shows a page nothing of why a handshake was refused.
     */
    public void socket(String path, Access access, String summary, Consumer<WsConfig> handler) {
        sockets.add(new Route(HandlerType.GET, path, access, summary, routes::add).answers(101, "", "A WebSocket"));
        socketHandlers.put(path, handler);
    }

    public void install(RoutesConfig javalin) {
        for (Route route : routes) {
            javalin.addHttpHandler(route.method(), route.path(), context -> serve(route, context));
            if (route.method().equals(HandlerType.GET)) {
                javalin.addHttpHandler(HandlerType.HEAD, route.path(), context -> serve(route, context));
            }
        }
        socketHandlers.forEach(javalin::ws);
        javalin.wsBeforeUpgrade(origins::requireSameSite);
        javalin.exception(HttpError.class, HttpError::send);
        javalin.exception(HttpResponseException.class, (failure, context) -> {
            new HttpError(failure.getStatus(), "there is no such route; /api/openapi.json lists them").send(context);
        });
    }

    private Route route(HandlerType method, String path, Access access, String summary) {
        return new Route(method, path, access, summary, routes::add);
    }

    private void serve(Route route, Context context) {
        context.header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "strict-origin-when-cross-origin")
                .header("Content-Security-Policy", NO_SCRIPT_POLICY);
        try {
            Call call = new Call(context, authorizer, origins, limits, route);
            context.attribute(Call.class.getName(), call);
            if (!route.method().equals(HandlerType.GET) && !route.method().equals(HandlerType.OPTIONS)) {
                origins.requireSameSite(context);
            }
            if (route.path().startsWith("/api/")) {
                context.header("Cache-Control", "no-store");
                Caller visitor = call.visitor();
                apiRate.take(visitor == null ? call.clientAddress() : visitor.id());
            }
            authorizer.admit(call, route);
            route.handle(call);
            Call.finishReading(context);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            if (!context.res().isCommitted() && !(e instanceof EofException)) {
                throw HttpError.of(e);
            }
            RangeResponse.abort(context, e);
        }
    }
}
