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

    private static final String COMPONENTS = """
            {"securitySchemes": {
               "token": {"type": "http", "scheme": "bearer"},
               "session": {"type": "apiKey", "in": "cookie", "name": "anx_session"}},
             "responses": {"Problem": {
               "description": "What went wrong (RFC 9457)",
               "content": {"application/problem+json": {"schema": {"type": "object", "properties": {
                 "title": {"type": "string"}, "status": {"type": "integer"}, "detail": {"type": "string"}}}}}}}}
            """;

    private OpenApi() {}

    static Json describe(String baseUrl, List<Route> routes, List<Route> sockets) {
        Map<String, Json> paths = new TreeMap<>();
        for (List<Route> group : List.of(routes, sockets)) {
            group.stream().filter(Route::isListed).forEach(route -> {
                String path = route.path().replace('<', '{').replace('>', '}');
                paths.computeIfAbsent(path, absent -> Json.object())
                        .put(route.method().name().toLowerCase(Locale.ROOT), route.describe());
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
                .put("components", Json.parse(COMPONENTS));
    }
}
