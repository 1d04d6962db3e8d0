package dev.anxstudio.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.text.json.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Walks every route that the server describes as every kind of caller. The table of who may is written out here, apart
 * from the routes' own declarations, so a new route fails this test until someone has decided who may use it.
 */
class EveryRouteTest {
    private static final String P = "/api/projects/{project}";

    /** For each least standing, its routes. {@code ~} stands for a project's path, and {@code ^} for a collection's. */
    private static final Map<String, String> LEAST = Map.of(
            "anyone", """
                    GET /api/openapi.json, GET /api/session, POST /api/session, POST /api/invitations/inspect,
                    POST /api/invitations/accept, POST /api/guest/inspect, POST /api/guest/accept, GET /healthz,
                    GET /readyz, GET /metrics, GET /api/search, GET /api/search.csv, GET /oembed,
                    POST /api/sign-on, GET /api/sign-on/callback""",
            "signed-in",
                    "DELETE /api/session, PATCH /api/account, GET /api/projects, GET /api/project-list, GET /api/collections",
            "account", """
                    POST /api/account/identity, DELETE /api/account/identity,
                    PUT /api/account/password, GET /api/users, GET /api/tokens, POST /api/tokens,
                    DELETE /api/tokens/{token}, POST /api/projects, GET /api/trash, POST /api/collections""",
            "administrator", """
                    GET /api/invitations, POST /api/invitations, DELETE /api/invitations/{invitation},
                    PATCH /api/users/{user}, POST /api/users/{user}/reset, DELETE /api/users/{user},
                    GET /api/admin/projects, DELETE /api/admin/projects/{project}/publication,
                    DELETE /api/admin/collections/{collection}/publication,
                    GET /api/admin/storage, PUT /api/admin/quota, DELETE /api/admin/quota,
                    PUT /api/users/{user}/quota, DELETE /api/users/{user}/quota,
                    PUT /api/admin/projects/{project}/owner, POST /api/users/{user}/sign-on""",
            "viewer", """
                    GET ^/publication, GET ^, GET ^/annotations.zip, GET ^/members, POST ^/leave,
                    GET ~, GET ~.{format}, GET ~/snapshot, GET ~/clips, GET ~/tracks, GET ~/comments, GET ~/conflicts,
                    GET ~/history, GET ~/versions, GET ~/members, GET ~/media, GET ~/excerpt, GET ~/media/{file}, GET ~/live,
                    POST ~/duplicate, POST ~/leave, GET ~/publication, GET ~/vocabularies, GET ~/broadcast,
                    GET ~/broadcast/stream""",
            "commenter", """
                    POST ~/operations, POST ~/comments, PATCH ~/comments/{comment}, DELETE ~/comments/{comment}""",
            "editor", """
                    PATCH ~, PUT ~/document, POST ~/document, POST ~/conflicts, POST ~/clips, PATCH ~/clips/{clip},
                    DELETE ~/clips/{clip}, PUT ~/tracks/{track}, DELETE ~/tracks/{track}, POST ~/versions,
                    DELETE ~/versions/{version}, POST ~/restore, PUT ~/media/{file}, GET ~/uploads, POST ~/uploads,
                    GET ~/uploads/{upload}, PATCH ~/uploads/{upload}, DELETE ~/uploads/{upload},
                    PUT ~/vocabularies/{vocabulary}, DELETE ~/vocabularies/{vocabulary},
                    PUT ~/broadcast, DELETE ~/broadcast, GET ~/broadcast/source""",
            "owner", """
                    PUT ^/publication, DELETE ^/publication,
                    PATCH ^, DELETE ^, PUT ^/members/{username}, DELETE ^/members/{username}, GET ^/links, POST ^/links,
                    DELETE ^/links/{link}, GET ^/guests, DELETE ^/guests/{guest}, GET ~/guests, DELETE ~/guests/{guest},
                    PUT ~/collection, DELETE ~/collection,
                    DELETE ~, POST /api/trash/{project}/recover, DELETE /api/trash/{project}, PUT ~/members/{username},
                    DELETE ~/members/{username}, GET ~/links, POST ~/links, DELETE ~/links/{link},
                    DELETE ~/media/{file}, PUT ~/publication/poster, PUT ~/publication, DELETE ~/publication,
                    DELETE ~/history""");

    /** Anyone may ask for these pages and files. What each then shows to whom is in the tests of publishing. */
    private static final String PAGES = """
            GET /, GET /<file>, GET /p, GET /p/<name>, OPTIONS /p/<name>, GET /elsewhere, GET /search,
            GET /sitemap.xml, GET /robots.txt, GET /c/{slug}, GET /c/{slug}/collection.json, GET /c/{slug}/search""";

    private static final String NO_ACCESS = "or you have no access to it";

    private final LocalServer server = LocalServer.shared(Dialect.SQLITE);
    private final ApiClient founder = server.newUser();

    /** A kind of caller: what they count as, and for guests and members their role. */
    enum Who {
        NOBODY(null, "anyone"),
        REVOKED_TOKEN(null, "anyone"),
        GUEST_ELSEWHERE(null, "anyone signed-in"),
        OUTSIDER(null, "anyone signed-in account"),
        ADMINISTRATOR(null, "anyone signed-in account administrator"),
        GUEST_VIEWER(Role.VIEWER, "anyone signed-in viewer"),
        GUEST_COMMENTER(Role.COMMENTER, "anyone signed-in viewer commenter"),
        GUEST_EDITOR(Role.EDITOR, "anyone signed-in viewer commenter editor"),
        VIEWER(Role.VIEWER, "anyone signed-in account viewer"),
        COMMENTER(Role.COMMENTER, "anyone signed-in account viewer commenter"),
        EDITOR(Role.EDITOR, "anyone signed-in account viewer commenter editor"),
        OWNER(Role.OWNER, "anyone signed-in account viewer commenter editor owner");

        private final Role role;
        private final String projectAccess;

        Who(Role role, String projectAccess) {
            this.role = role;
            this.projectAccess = projectAccess;
        }
    }

    @Test
    void theTableHasEveryRouteThatTheServerDescribes() {
        Map<String, String> described = new TreeMap<>();
        founder.get("/api/openapi.json")
                .json()
                .get("paths")
                .members()
                .forEach((path, methods) -> methods.members()
                        .forEach((method, operation) -> described.put(
                                method.toUpperCase(Locale.ROOT) + " " + path,
                                operation.get("x-access").asString())));
        assertThat(described).containsExactlyInAnyOrderEntriesOf(routes());
    }

    @Test
    void noOtherRouteHidesAmongThePages() {
        Map<String, Json> pages =
                founder.get("/api/openapi.json").json().get("x-pages").members();
        assertThat(pages.keySet()).containsExactlyInAnyOrder(PAGES.split(",\\s*"));
        assertThat(pages.values()).extracting(Json::asString).containsOnly("anyone");
    }

    @Test
    void everyOperationHasItsOwnIdAndASchemaForItsReply() {
        List<Json> operations = founder.get("/api/openapi.json").json().get("paths").members().values().stream()
                .flatMap(methods -> methods.members().values().stream())
                .toList();
        assertThat(operations)
                .extracting(operation -> operation.get("operationId").asString())
                .doesNotHaveDuplicates()
                .contains("getProjectsByProjectClips")
                .allMatch(id -> id.matches("[a-zA-Z]+"));
        assertThat(operations.stream()
                        .flatMap(operation -> operation.get("responses").members().values().stream())
                        .flatMap(response -> response.get("content").members().values().stream()))
                .isNotEmpty()
                .allMatch(content -> content.has("schema"));
    }

    @ParameterizedTest
    @EnumSource(Who.class)
    void everyRouteAdmitsExactlyThoseItShould(Who who) {
        walk(who, route -> !route.contains("{collection}"), false);
    }

    /** The caller has a role in a collection alone, which must count for just as much in its project. */
    @ParameterizedTest
    @EnumSource(Who.class)
    void aRoleInACollectionAdmitsAsOneInItsProjectsDoes(Who who) {
        walk(who, route -> route.contains("{collection}") || (who.role != null && route.contains("{project}")), true);
    }

    private void walk(Who who, Predicate<String> wanted, boolean inherited) {
        String collection = "";
        String project = null;
        ApiClient caller = null;
        for (Map.Entry<String, String> route : routes().entrySet()) {
            if (route.getKey().endsWith("/live")
                    || route.getKey().endsWith("/source")
                    || !wanted.test(route.getKey())) {
                continue;
            }
            if (caller == null) {
                project = founder.newProject(SampleProject.CMML);
                if (inherited) {
                    collection = founder.post("/api/collections", Map.of("name", "Class"))
                            .string("id");
                    founder.put(project + "/collection", Map.of("collection", collection))
                            .ok();
                }
                caller = become(who, inherited ? "/api/collections/" + collection : project);
            }
            String id = project.substring(project.lastIndexOf('/') + 1);
            String[] parts = route.getKey()
                    .replace("{project}", id)
                    .replace("{collection}", collection)
                    .replace("{format}", "cmml")
                    .split(" ");
            String path = parts[1].replaceAll("\\{\\w+}", "unknown");
            ApiClient.Reply reply = caller.send(parts[0], path, "");
            if (List.of(who.projectAccess.split(" ")).contains(route.getValue()) && !isCopyByGuest(who, path)) {
                assertThat(reply.status())
                        .as(() -> reply.request() + reply.text())
                        .isNotIn(401, 403)
                        .isLessThan(500);
                assertThat(reply.text()).doesNotContain(NO_ACCESS, "no such route");
            } else {
                assertRefused(who, reply, (inherited || path.contains(id)) && !path.startsWith("/api/admin/"));
                assertThat(
                                parts[0].equals("GET")
                                        ? caller.send("HEAD", path, "").status()
                                        : reply.status())
                        .isEqualTo(reply.status());
            }
            boolean accessMayBeGone = reply.status() == 204;
            caller = accessMayBeGone ? null : caller;
        }
    }

    private static void assertRefused(Who who, ApiClient.Reply reply, boolean aboutProject) {
        if (who == Who.NOBODY || who == Who.REVOKED_TOKEN) {
            reply.problem(401);
        } else if (aboutProject && who.role == null) {
            assertThat(reply.problem(404)).contains(NO_ACCESS);
        } else {
            reply.problem(403);
        }
    }

    private static boolean isCopyByGuest(Who who, String path) {
        return who.name().startsWith("GUEST") && path.endsWith("/duplicate");
    }

    private ApiClient become(Who who, String project) {
        return switch (who) {
            case NOBODY -> server.anonymous();
            case REVOKED_TOKEN -> {
                ApiClient member = server.newMember(founder, project, Role.OWNER);
                member.delete("/api/session").ok();
                yield member;
            }
            case GUEST_ELSEWHERE -> guest(founder.newProject(SampleProject.CMML), Role.EDITOR);
            case OUTSIDER -> server.newUser();
            case ADMINISTRATOR -> server.newAdministrator();
            case GUEST_VIEWER, GUEST_COMMENTER, GUEST_EDITOR -> guest(project, who.role);
            default -> server.newMember(founder, project, who.role);
        };
    }

    private ApiClient guest(String project, Role role) {
        return server.guest(
                founder.post(project + "/links", Map.of("role", role.label())).string("url"));
    }

    private static Map<String, String> routes() {
        Map<String, String> routes = new TreeMap<>();
        LEAST.forEach((least, list) -> {
            for (String route : list.split(",\\s*")) {
                routes.put(route.replace("~", P).replace("^", "/api/collections/{collection}"), least);
            }
        });
        return routes;
    }
}
