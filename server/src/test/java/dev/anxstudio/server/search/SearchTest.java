package dev.anxstudio.server.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What search finds, in which order, and for whom, on both databases. */
@ParameterizedClass
@EnumSource(Dialect.class)
class SearchTest {
    private static final String NOTES = """
            <cmml><head><title>Harbour archive</title></head>
            <clip id="long" start="1"><desc>A bittern stood by the quay while the boats came in one after another</desc></clip>
            <clip id="short" start="2"><desc>The bittern left</desc></clip>
            <clip id="titled" start="3" title="Bittern"><img src="data:image/png;base64,AAAA"/></clip>
            <clip id="accents" start="4"><desc>Crème BRÛLÉE an der Straße in Łódź</desc></clip>
            <clip id="chinese" start="5"><caption><p>我们在北京大学学习</p></caption></clip>
            <clip id="japanese" start="6"><desc>東京でコーヒーを飲みました</desc></clip>
            <clip id="meta" start="7"><meta name="Speaker" content="harbourmaster"/></clip>
            </cmml>""";

    @Parameter
    Dialect dialect;

    private LocalServer server;
    private ApiClient owner;

    @BeforeEach
    void signIn() {
        server = LocalServer.shared(dialect);
        owner = server.newUser();
    }

    @Test
    void findsAPhraseAfterHundredsOfItsFirstWord() {
        owner.newProject("<cmml><clip id='late' start='1'><desc>" + "the sea ".repeat(300)
                + "the lighthouse keeper</desc></clip></cmml>");
        Await.until("the project is indexed", () -> !ids(owner, "lighthouse").isEmpty());

        assertThat(ids(owner, "\"the lighthouse\"")).containsExactly("late");
        assertThat(ids(owner, "\"sea the light\"*")).containsExactly("late");
        assertThat(ids(owner, "\"the keeper\"")).isEmpty();
    }

    @Test
    void findsAndRanksWordsPhrasesAndPrefixes() {
        owner.newProject(NOTES);
        Await.until("the project is indexed", () -> !ids(owner, "bittern").isEmpty());
        Map<String, String> expected = Map.ofEntries(
                Map.entry("bittern", "titled short long"),
                Map.entry("QUAY bittern", "long"),
                Map.entry("\"bittern left\"", "short"),
                Map.entry("\"left bittern\"", ""),
                Map.entry("bitter", ""),
                Map.entry("harbourm*", "meta"),
                Map.entry("\"bittern st\"*", "long"),
                Map.entry("creme brulee strasse lodz", "accents"),
                Map.entry("CRÈME", "accents"),
                Map.entry("北京", "chinese"),
                Map.entry("京北", ""),
                Map.entry("コーヒー 東京", "japanese"),
                Map.entry("ｺｰﾋｰ", "japanese"),
                Map.entry("bittern' OR \"1 NEAR(:*) & | ! \\ \0", ""),
                Map.entry("* \"", ""));

        expected.forEach((query, ids) ->
                assertThat(String.join(" ", ids(owner, query))).as(query).isEqualTo(ids));
    }

    @Test
    void aResultHasAHighlightAndAnImageAndOpensAtItsMoment() {
        String project = owner.newProject(NOTES);
        Await.until("the project is indexed", () -> !ids(owner, "bittern").isEmpty());

        List<Json> results = owner.get("/api/search?q=bittern").list("results");

        assertThat(results.get(0).get("image").asString()).startsWith("data:image/png");
        assertThat(results.get(1).get("url").asString())
                .endsWith("/#project=" + project.replaceFirst(".*/", "") + "&t=2");
        assertThat(results.get(1).get("snippet").items())
                .extracting(
                        it -> it.get("text").asString(), it -> it.get("match").asBoolean())
                .containsExactly(tuple("The ", false), tuple("bittern", true), tuple(" left", false));
        assertThat(owner.get("/search?q=brulee").ok().text()).contains("<mark>BRÛLÉE</mark>");
    }

    @Test
    void followsEdits() {
        String project = owner.newProject(NOTES);
        Await.until("the project is indexed", () -> !ids(owner, "quay").isEmpty());

        owner.put(project + "/document", NOTES.replace("quay", "jetty")).ok();

        Await.until("the edit is found", () -> ids(owner, "jetty").equals(List.of("long")));
        assertThat(ids(owner, "quay")).isEmpty();
    }

    @Test
    void showsEachPersonOnlyWhatTheyMaySee() throws IOException {
        String project = SampleRecording.project(owner, SampleRecording.NOTES.replace("Welcome", "Zebrafish"));
        ApiClient member = server.newMember(owner, project, Role.VIEWER);
        ApiClient stranger = server.newUser();
        Await.until("the project is indexed", () -> !ids(member, "zebrafish").isEmpty());
        Supplier<List<Integer>> counts = () -> List.of(member, stranger, server.anonymous()).stream()
                .map(it -> ids(it, "zebrafish").size())
                .toList();

        assertThat(counts.get()).containsExactly(1, 0, 0);
        SampleRecording.publish(owner, project, "unlisted");
        assertThat(counts.get()).containsExactly(1, 0, 0);
        String path = SampleRecording.publish(owner, project, "public");
        assertThat(counts.get()).containsExactly(1, 1, 1);
        assertThat(stranger.get("/api/search?q=zebrafish")
                        .list("results")
                        .get(0)
                        .get("url")
                        .asString())
                .endsWith(path + "#intro");

        owner.post(project + "/clips", Map.of("start", 3, "end", 4, "text", "Draftword"))
                .ok();
        Await.until("the edit is found", () -> !ids(member, "draftword").isEmpty());
        assertThat(ids(stranger, "draftword")).isEmpty();
        owner.delete(project + "/publication").ok();
        assertThat(counts.get()).containsExactly(1, 0, 0);
        owner.delete(project).ok();
        assertThat(counts.get()).containsExactly(0, 0, 0);
    }

    static List<String> ids(ApiClient visitor, String query) {
        return visitor.get("/api/search?q=" + PercentEncoding.encode(query)).list("results").stream()
                .map(result -> result.get("id").asString(""))
                .toList();
    }
}
