package dev.anxstudio.server.project.listing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.LiveEditor;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The start page's list, on both databases. */
class ProjectListTest {
    private static final String LIST = "/api/project-list?";

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void filtersSortsAndPages(Dialect dialect) {
        LocalServer server = LocalServer.shared(dialect);
        String suffix = Secrets.newId();
        ApiClient ada = server.user("ada" + suffix);
        ApiClient zoe = server.user("zoe" + suffix);
        String id = zoe.post("/api/collections", Map.of("name", "Field trip")).string("id");
        zoe.put("/api/collections/" + id + "/members/ada" + suffix, Map.of("role", "viewer"))
                .ok();
        String inside = "/api/projects/"
                + zoe.post("/api/projects?title=%C3%89t%C3%A9+two&collection=" + id, SampleProject.CMML)
                        .string("id");
        zoe.post("/api/projects?title=private", SampleProject.CMML).ok();
        for (String title : List.of("Zebra", "100%25+ete", "apple")) {
            ada.post("/api/projects?title=" + title, SampleProject.CMML).ok();
        }
        ada.delete(ada.newProject(SampleProject.CMML)).ok();

        assertThat(titles(ada, "sort=title")).containsExactly("100% ete", "apple", "Été two", "Zebra");
        assertThat(titles(ada, "sort=title&order=desc&offset=1&limit=2")).containsExactly("Été two", "apple");
        assertThat(ada.get(LIST + "title=ETE&limit=1").json().get("total").asInt())
                .isEqualTo(2);
        assertThat(titles(ada, "title=two+ete")).containsExactly("Été two");
        assertThat(titles(ada, "title=%25")).containsExactly("100% ete");
        assertThat(titles(ada, "collection=" + id)).containsExactly("Été two");
        assertThat(titles(ada, "collection=none")).hasSize(3);
        assertThat(titles(ada, "owner=zoe" + suffix)).containsExactly("Été two");
        assertThat(titles(ada, "sort=collection")).containsExactly("Été two", "100% ete", "apple", "Zebra");
        assertThat(titles(ada, "sort=owner")).containsExactly("100% ete", "apple", "Zebra", "Été two");
        assertThat(ada.get(LIST).list("owners")).hasSize(2);
        server.database().execute("UPDATE projects SET modified = 1000 WHERE collection = ?", id);
        assertThat(titles(ada, "from=1000&to=1001")).containsExactly("Été two");
        assertThat(titles(ada, "from=1001")).hasSize(3);
        assertThat(titles(ada, "")).endsWith("Été two");
        ada.get(LIST + "sort=size").problem(400);

        ApiClient outsider = server.newMember(zoe, inside, Role.EDITOR);
        assertThat(outsider.get(LIST).ok().text()).contains("two").doesNotContain("Field trip", id);
        assertThat(titles(outsider, "collection=" + id)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void saysWhatOthersChangedSinceOneLookedAndHowLongItIs(Dialect dialect, @TempDir Path folder) throws IOException {
        LocalServer server = LocalServer.shared(dialect);
        ApiClient owner = server.newUser();
        String project = owner.newProject("<cmml><clip start='1' end='20.5'/></cmml>");
        ApiClient colleague = server.newMember(owner, project, Role.EDITOR);
        assertThat(only(colleague).get("opened").asBoolean()).isFalse();
        Await.until(
                "the clips give a length",
                () -> only(owner).get("seconds").toString().equals("20.5"));

        owner.put(
                        project + "/media/a.wav",
                        Files.readAllBytes(Ffmpeg.make(folder.resolve("a.wav"), "-f lavfi -i sine=d=3")))
                .ok();
        Await.until(
                "the media gives a length",
                () -> only(owner).get("seconds").toString().equals("3"));
        assertThat(only(owner).get("changed").asBoolean()).isFalse();

        colleague.patch(project, Map.of("title", "Renamed")).ok();
        owner.patch(project, Map.of("title", "Unseen")).ok();
        assertThat(only(owner).get("changed").asBoolean()).isTrue();
        assertThat(titles(owner, "title=unseen")).hasSize(1);
        LiveEditor.join(owner, project).close();
        Await.until("it counts as seen", () -> !only(owner).get("changed").asBoolean());
    }

    @Test
    void projectsOfAnEarlierSchemaAreFoundAndAreNoNews() {
        LocalServer server = LocalServer.shared(Dialect.SQLITE);
        ApiClient owner = server.newUser();
        String id = owner.post("/api/projects?title=Old", SampleProject.CMML).string("id");
        server.database().execute("UPDATE projects SET folded_title = NULL WHERE id = ?", id);
        server.database().execute("DELETE FROM visits WHERE project = ?", id);
        new ListStore(server.database()).upgrade();
        assertThat(titles(owner, "title=old")).containsExactly("Old");
        assertThat(only(owner).get("opened").asBoolean()).isTrue();
    }

    private static Json only(ApiClient person) {
        return person.get(LIST).list("projects").get(0);
    }

    private static List<String> titles(ApiClient person, String query) {
        return SampleProject.column(person.get(LIST + query).list("projects"), "title");
    }
}
