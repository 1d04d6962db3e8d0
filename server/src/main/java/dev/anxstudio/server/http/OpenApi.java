package dev.anxstudio.server.http;

import dev.anxstudio.text.json.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The API's description, made from the routes themselves. */
final class OpenApi {
    private static final String ABOUT = "Each operation's x-access says who may use it: anyone, signed-in (guests too),"
            + " account, administrator, or the least role in the project (viewer, commenter, editor, owner)."
            + " Moments in a recording are seconds; dates are milliseconds since 1970.";

    private static final String SECURITY_SCHEMES = """
            {"token": {"type": "http", "scheme": "bearer"},
             "session": {"type": "apiKey", "in": "cookie", "name": "anx_session"}}
            """;

    private OpenApi() {}

    static Json describe(String baseUrl, List<Route> routes, List<Route> sockets) {
        SchemaRegistry schemas = new SchemaRegistry();
        Map<String, Json> paths = new TreeMap<>();
        for (List<Route> group : List.of(routes, sockets)) {
            group.stream().filter(Route::isListed).forEach(route -> {
                String path = route.path().replace('<', '{').replace('>', '}');
                paths.computeIfAbsent(path, absent -> Json.object())
                        .put(route.method().name().toLowerCase(Locale.ROOT), route.describe(schemas));
            });
        }
        return Json.object()
                .put("openapi", "3.1.0")
                .put(
                        "info",
                        Json.object()
                                .put("title", "Annodex Studio")
                                .put("version", "1")
                                .put("description", ABOUT))
                .put("servers", List.of(Map.of("url", baseUrl)))
                .put("security", List.of(Map.of("token", List.of()), Map.of("session", List.of())))
                .put("paths", paths)
                .put("x-pages", pages(routes))
                .put("components", components(schemas));
    }

    /** Who may use each of the routes that serve pages and files. */
    private static Map<String, String> pages(List<Route> routes) {
        Map<String, String> pages = new TreeMap<>();
        routes.stream()
                .filter(route -> !route.isListed())
                .forEach(route -> pages.put(
                        route.method().name() + " " + route.path(),
                        route.access().label()));
        return pages;
    }

    private static Json components(SchemaRegistry schemas) {
        Json problem = Json.object()
                .put("description", "What went wrong (RFC 9457)")
                .put(
                        "content",
                        Map.of(HttpError.CONTENT_TYPE, Map.of("schema", schemas.of(HttpError.ProblemDetails.class))));
        return Json.object()
                .put("securitySchemes", Json.parse(SECURITY_SCHEMES))
                .put("responses", Map.of("Problem", problem))
                .put("schemas", schemas.components());
    }
}
