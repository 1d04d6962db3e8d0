package dev.anxstudio.server.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Filters, context, counts, the page and the CSV, and what they keep from whom, on both databases. */
@ParameterizedClass
@EnumSource(Dialect.class)
class ConcordanceTest {
    private static final String NOTES = """
            <cmml><head><title>Fen &lt;b&gt;walk</title></head>
            <clip track="talk" start="0" end="1"><desc>=SUM(A1), "then"</desc></clip>
            <clip track="talk" id="seen" start="1.5" end="2"><desc>A Bittern é</desc></clip>
            <clip track="asides" start="1.7" end="2.5"><desc>A confidential bittern</desc></clip>
            <clip track="talk" start="3" end="4"><desc>It flew</desc></clip>
            </cmml>""";

    @Parameter
    Dialect dialect;

    private LocalServer server;
    private ApiClient owner;
    private String project;

    @BeforeEach
    void makeProject() throws IOException {
        server = LocalServer.shared(dialect);
        owner = server.newUser();
        project = SampleRecording.project(owner, NOTES);
        owner.put(project + "/tracks/talk", Map.of("participant", "Ann")).ok();
        owner.put(project + "/tracks/asides", Map.of("participant", "Informant"))
                .ok();
        Await.until("the project is indexed", () -> total(owner, "bittern&participant=Informant") == 1);
    }

    @Test
    void aHitHasItsNeighboursOnItsTrack() {
        Json reply = search(owner, "bittern&track=talk");

        assertThat(reply.get("results").items()).singleElement().satisfies(hit -> {
            assertThat(hit.get("before").asString()).isEqualTo("=SUM(A1), \"then\"");
            assertThat(hit.get("after").asString()).isEqualTo("It flew");
            assertThat(hit.get("project").asString()).isEqualTo(id(project));
        });
        assertThat(counts(search(owner, "bittern"), "participant")).containsExactly("Ann 1", "Informant 1");
        assertThat(total(owner, "bittern&track=talk&participant=Informant")).isZero();
        assertThat(total(owner, "bittern&track=talk&track=asides&project=")).isEqualTo(2);
        owner.get("/api/search?q=bittern&order=up").problem(400);
    }

    @Test
    void theTableHasEveryHitAndNoFormula() {
        ApiClient.Reply table =
                owner.get("/api/search.csv?q=bittern&track=talk").ok();

        assertThat(table.header("Content-Type")).startsWith("text/csv");
        assertThat(table.text())
                .isEqualTo("\uFEFFrecording,track,participant,start,end,match,before,text,after,title,id,url\r\n"
                        + "Fen <b>walk,talk,Ann,1.5,2,Bittern,\"'=SUM(A1), \"\"then\"\"\",A Bittern é,It flew,,seen,"
                        + owner.url() + "/#project=" + id(project) + "&t=1.5\r\n");
        String link = page(owner.with("Accept-Language", "de-DE"), "?q=bittern")
                .expectFirst(".download")
                .attr("href");
        assertThat(owner.get(link.substring(owner.url().length())).text()).contains(";talk;Ann;\"1,5\";2;Bittern;");
    }

    @Test
    void thePagesLinksReachEveryHitAndNarrowTheSearch() {
        String many = owner.newProject(IntStream.range(0, 1100)
                .mapToObj(i -> "<clip start='" + i + "'><desc>bittern " + i + "</desc></clip>")
                .collect(Collectors.joining("", "<cmml><head><title>Many</title></head>", "</cmml>")));
        Await.until("the project is indexed", () -> total(owner, "bittern") == 1102);

        Document first = page(owner, "?q=bittern&order=recording");
        Document last = page(owner, first.select(".numbers a").last().attr("href"));
        Document narrowed =
                page(owner, first.expectFirst(".facets a:contains(Fen <b>walk)").attr("href"));

        assertThat(first.select(".numbers > *").eachText()).containsExactly("1", "2", "3", "…", "56");
        assertThat(last.select(".right").eachText()).containsExactly("1098 bittern 1099", "1099");
        assertThat(narrowed.select(".title, .chosen .name").eachText())
                .containsExactly("2 results for “bittern”", "Fen <b>walk");
        assertThat(page(owner, narrowed.expectFirst(".chosen a").attr("href"))
                        .select(".title")
                        .text())
                .startsWith("1,102 results");
        assertThat(total(owner, "bittern&project=" + id(many))).isEqualTo(1100);
        assertThat(owner.get("/api/search.csv?q=bittern").text().lines()).hasSize(1103);
    }

    @Test
    void nothingCountsOrShowsWhatIsNotPublished() {
        ApiClient stranger = server.newUser();
        String query = "bittern&project=" + id(project);
        assertThat(everything(stranger, query)).doesNotContain("Fen", "Ann", "flew");

        owner.put(project + "/publication", Map.of("visibility", "public", "tracks", List.of("talk")))
                .ok();
        for (ApiClient visitor : List.of(stranger, server.anonymous())) {
            assertThat(counts(search(visitor, query), "recording")).containsExactly("Fen <b>walk 1");
            assertThat(everything(visitor, query))
                    .contains("flew")
                    .doesNotContain("asides", "Informant", "confidential");
        }
        assertThat(total(owner, query)).isEqualTo(2);

        owner.delete(project).ok();
        for (ApiClient visitor : List.of(owner, stranger)) {
            assertThat(everything(visitor, query)).doesNotContain("Fen", "Ann", "flew");
        }
    }

    @Test
    void aCollectionIsCountedOnlyForItsMembers() {
        ApiClient pupil = server.newUser();
        ApiClient viewer = server.newMember(owner, project, Role.VIEWER);
        String collection = Secrets.newId();
        Database database = server.database();
        database.execute("INSERT INTO collections (id, name, created) VALUES (?, 'Wetlands', 0)", collection);
        database.execute("UPDATE projects SET collection = ? WHERE id = ?", collection, id(project));
        database.execute(
                "INSERT INTO collection_members (collection, person, role) VALUES (?, ?, 'viewer')",
                collection,
                pupil.get("/api/session").json().get("user").get("id").asString());
        String query = "bittern&collection=" + collection;

        assertThat(counts(search(pupil, query), "collection")).containsExactly("Wetlands 2");
        assertThat(total(pupil, "bittern&collection=another")).isZero();
        assertThat(everything(viewer, query)).doesNotContain("Wetlands");
        assertThat(total(server.newUser(), query)).isZero();
    }

    @Test
    void anExcerptIsInTheOriginalsOwnTimes() {
        assertThat(owner.get(project + "/excerpt?start=1.5&end=2").string("src"))
                .endsWith("#t=1.5,2");

        owner.put(
                        project + "/document",
                        NOTES.replace("<head>", "<stream><import src='talk.mp4?t=2/4' start='10'/></stream><head>"))
                .ok();

        assertThat(owner.get(project + "/excerpt?start=10.5&end=11").string("src"))
                .endsWith("#t=2.5,3");
        assertThat(owner.get(project + "/excerpt?start=9").problem(404)).contains("no recording at that time");
        owner.get(project + "/excerpt?start=13").problem(404);
        owner.get(project + "/excerpt?start=soon").problem(400);
    }

    private static String everything(ApiClient visitor, String query) {
        return List.of("/api/search", "/api/search.csv", "/search").stream()
                .map(path -> visitor.get(path + "?q=" + query).ok().text())
                .collect(Collectors.joining());
    }

    private static Document page(ApiClient visitor, String query) {
        return Jsoup.parse(visitor.get("/search" + query).ok().text());
    }

    private static Json search(ApiClient visitor, String query) {
        return visitor.get("/api/search?q=" + query).ok().json();
    }

    private static int total(ApiClient visitor, String query) {
        return search(visitor, query).get("total").asInt();
    }

    private static List<String> counts(Json reply, String facet) {
        return reply.get("counts").get(facet).get("items").items().stream()
                .map(count ->
                        count.get("name").asString() + " " + count.get("hits").asInt())
                .toList();
    }

    private static String id(String path) {
        return path.replaceFirst(".*/", "");
    }
}
