package dev.anxstudio.server.admin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An administrator looks after projects and accounts without reading anyone's work. */
class AdministratorTest {
    @ParameterizedTest
    @EnumSource(Dialect.class)
    void takesDownAndHandsOverTheProjectOfADisabledOwner(Dialect dialect) throws IOException {
        LocalServer server = LocalServer.shared(dialect);
        String name = Secrets.newId();
        ApiClient owner = server.user(name);
        String project = SampleRecording.project(owner, SampleRecording.NOTES);
        String page = SampleRecording.publish(owner, project, "unlisted");
        String managed = project.replace("/api/", "/api/admin/");
        ApiClient administrator = server.newAdministrator();
        administrator.patch(account(owner), Map.of("disabled", true)).ok();

        Json listed = administrator.get("/api/admin/projects").list("projects").stream()
                .filter(entry -> project.endsWith(entry.get("id").asString()))
                .findFirst()
                .orElseThrow();
        assertThat(SampleProject.column(listed.get("owners").items(), "username"))
                .containsExactly(name);
        assertThat(listed.get("size").asLong()).isGreaterThan(Files.size(SampleRecording.media("mp4")));
        assertThat(listed.toString()).doesNotContain("Tides", "Moon");

        administrator.delete(managed + "/publication").ok();
        assertThat(server.anonymous().get(page).status()).isEqualTo(404);

        administrator
                .put(managed + "/owner", Map.of("username", user(administrator, "username")))
                .problem(403);
        ApiClient heir = server.newUser();
        administrator
                .put(managed + "/owner", Map.of("username", user(heir, "username")))
                .ok();
        assertThat(heir.get(project).string("role")).isEqualTo("owner");
        administrator.get(project + "/clips").problem(404);
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void deletesAnAccountOnceItsProjectsAreProvidedFor(Dialect dialect) {
        LocalServer server = LocalServer.shared(dialect);
        ApiClient administrator = server.newAdministrator();
        ApiClient owner = server.newUser();
        ApiClient heir = server.newUser();
        String author = user(owner, "name");
        String account = account(owner);
        String project = owner.newProject(SampleProject.CMML);
        owner.post(project + "/comments", Map.of("time", 1, "text", "Check this"))
                .ok();
        ApiClient guest = server.guest(
                owner.post(project + "/links", Map.of("role", "viewer")).string("url"));

        assertThat(administrator.delete(account).problem(409)).contains("only owner of 1 project");
        administrator.delete(account(administrator)).problem(409);
        administrator
                .delete(account + "?heir=" + user(administrator, "username"))
                .problem(403);
        administrator.delete(account + "?heir=" + user(heir, "username")).ok();

        owner.get("/api/projects").problem(401);
        assertThat(guest.get(project + "/comments").ok().text()).contains("Check this", author);

        administrator.delete(account(heir) + "?projects=delete").ok();
        guest.get(project).problem(404);
    }

    private static String account(ApiClient api) {
        return "/api/users/" + user(api, "id");
    }

    private static String user(ApiClient api, String member) {
        return api.get("/api/session").json().get("user").get(member).asString();
    }
}
