package dev.anxstudio.server.admin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Storage by person, and the quota on each way in. */
class QuotaTest {
    @ParameterizedTest
    @EnumSource(Dialect.class)
    void anOwnersQuotaHoldsWhoeverAddsAndHowever(Dialect dialect, @TempDir Path folder) throws IOException {
        LocalServer server = LocalServer.shared(dialect);
        ApiClient administrator = server.newAdministrator();
        ApiClient owner = server.newUser();
        String id = owner.get("/api/session").json().get("user").get("id").asString();
        String quota = "/api/users/" + id + "/quota";
        String project = owner.newProject(SampleProject.CMML);
        ApiClient editor = server.newMember(owner, project, Role.EDITOR);
        administrator.put(quota, Map.of("bytes", 100_000)).ok();

        editor.put(project + "/media/a.bin", SampleProject.noise(60_000)).ok();
        owner.post(project + "/duplicate", Map.of()).ok();
        Json use = administrator.get("/api/admin/storage").list("people").stream()
                .filter(person -> person.get("id").asString().equals(id))
                .findFirst()
                .orElseThrow();
        assertThat(use.get("media").asLong()).isEqualTo(60_000);
        assertThat(use.get("projects").asInt()).isEqualTo(2);
        assertThat(use.get("annotations").asLong()).isPositive();

        assertThat(editor.put(project + "/media/b.bin", SampleProject.noise(50_000))
                        .problem(413))
                .contains("quota of 100.0 kB");
        Map<String, Object> upload = Map.of("name", "c.bin", "size", 25_000);
        String begun = editor.post(project + "/uploads", upload).string("id");
        editor.post(project + "/uploads", upload).problem(413);
        editor.delete(project + "/uploads/" + begun).ok();
        String large = "<cmml><clip start='1'><desc>" + "word ".repeat(10_000) + "</desc></clip></cmml>";
        owner.post("/api/projects", large).problem(413);
        editor.post(project + "/document", large).problem(413);
        String others = editor.newProject(SampleProject.CMML);
        editor.put(others + "/media/d.bin", SampleProject.noise(70_000)).ok();
        editor.put(others + "/members/" + use.get("username").asString(), Map.of("role", "owner"))
                .ok();
        owner.post(others + "/duplicate", Map.of()).problem(413);
        assertThat(owner.get("/api/projects").list("projects")).hasSize(3);

        String onAir = owner.newProject("<cmml/>");
        administrator.put(quota, Map.of("bytes", 0)).ok();
        byte[] sound = Files.readAllBytes(Ffmpeg.make(folder.resolve("live.opus"), "-f lavfi -i sine=d=2"));
        assertThat(owner.put(onAir + "/broadcast", sound).problem(413)).contains("quota");
        editor.patch(project, Map.of("title", "Typing is never refused")).ok();
        administrator.delete(quota).ok();
        owner.post("/api/projects", large).ok();
    }

    @Test
    void theDefaultHoldsForThoseWithoutTheirOwn(@TempDir Path data) {
        try (LocalServer server =
                new LocalServer(LocalServer.settings(data, Dialect.SQLITE, LocalServer.LIMITS, null))) {
            ApiClient administrator = server.newAdministrator();
            String id = administrator
                    .get("/api/session")
                    .json()
                    .get("user")
                    .get("id")
                    .asString();
            administrator.put("/api/admin/quota", Map.of("bytes", 10)).ok();
            administrator
                    .put("/api/users/" + id + "/quota", Map.of("bytes", 1_000_000))
                    .ok();
            administrator.newProject(SampleProject.CMML);
            ApiClient other = server.newUser();
            other.post("/api/projects", SampleProject.CMML).problem(413);
            administrator.delete("/api/admin/quota").ok();
            other.newProject(SampleProject.CMML);
        }
    }
}
