package dev.anxstudio.server.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A collection's page, its search and its IIIF Collection. */
class CollectionPageTest {
    private final String slug = "c" + Long.toHexString(System.nanoTime());
    private final String page = "/c/" + slug;
    private LocalServer server;
    private ApiClient owner;
    private ApiClient web;
    private String id;
    private String publication;

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void showsEachVisitorOnlyWhatTheyMaySee(Dialect dialect) throws IOException {
        begin(dialect);
        String open = add("Open");
        String openPage = SampleRecording.publish(owner, open, "public");
        SampleRecording.publish(owner, add("Staff"), "signed_in");
        SampleRecording.publish(owner, add("By link"), "unlisted");
        add("Private");
        owner.patch(open, Map.of("title", "Renamed in private")).ok();
        web.get(page).problem(404);

        Json state = publish("public");
        assertThat(SampleProject.column(state.get("unpublished").items(), "title"))
                .containsExactly("Private");
        assertShows(web, "Open");
        assertShows(owner, "Open", "Staff");
        assertThat(html(web, page).expectFirst("h1").text()).isEqualTo("Songs <b>& tales");
        assertThat(html(web, page).expectFirst(".cards .facts").text()).isEqualTo("0:05 · 1 clip");
        assertThat(owner.get(page).header("Cache-Control")).startsWith("private");
        assertThat(backLinks(web, openPage)).containsExactly(web.url() + page);
        assertThat(web.get("/sitemap.xml").text()).contains(page);
        assertThat(web.get("/p").text()).contains(page);

        publish("signed_in");
        List.of("", "/search?q=heron", "/collection.json")
                .forEach(form -> web.get(page + form).problem(401));
        assertShows(server.newUser(), "Open", "Staff");
        assertThat(backLinks(owner, openPage)).hasSize(1);
        List.of("/sitemap.xml", "/p", openPage)
                .forEach(path -> assertThat(web.get(path).text()).doesNotContain(slug));

        publish("unlisted");
        assertShows(web, "By link", "Open");
        List.of("/sitemap.xml", "/p", openPage)
                .forEach(path -> assertThat(owner.get(path).text()).doesNotContain(slug));
        String link = html(web, page).expectFirst(".cards a").attr("href");
        assertThat(backLinks(web, link.substring(web.url().length()))).hasSize(1);
        owner.delete(open).ok();
        assertShows(web, "By link");
    }

    @Test
    void pagesALongList() {
        begin(Dialect.SQLITE);
        for (int i = 10; i < 35; i++) {
            String project = "/api/projects/"
                    + owner.post("/api/projects?collection=" + id + "&title=Take+" + i, "<cmml/>")
                            .string("id");
            owner.put(project + "/publication", Map.of("visibility", "unlisted", "live", true))
                    .ok();
        }
        publish("unlisted");

        assertThat(html(web, page).select(".cards li")).hasSize(24);
        String next = html(web, page).expectFirst("a[rel=next]").attr("href");
        assertThat(html(web, page + next).select(".cards .name").eachText()).containsExactly("Take 34");
        web.get(page + "?page=3").problem(404);
        assertThat(web.get(page + "/collection.json").list("items"))
                .as("none has anything to play yet")
                .isEmpty();
    }

    @Test
    void anAdministratorTakesItDownAndItsAddressStaysReserved() {
        begin(Dialect.SQLITE);
        publish("unlisted");
        owner.put(publication, Map.of("visibility", "public", "slug", "No good"))
                .problem(400);
        ApiClient administrator = server.newAdministrator();
        assertThat(SampleProject.column(administrator.get("/api/admin/projects").list("publishedCollections"), "slug"))
                .contains(slug);

        administrator.delete("/api/admin/collections/" + id + "/publication").ok();

        web.get(page).problem(404);
        begin(Dialect.SQLITE);
        assertThat(owner.put(publication, Map.of("visibility", "public", "slug", slug))
                        .problem(409))
                .contains("taken");
    }

    private void begin(Dialect dialect) {
        server = LocalServer.shared(dialect);
        owner = server.newUser();
        web = server.anonymous();
        id = owner.post("/api/collections", Map.of("name", "Working name")).string("id");
        publication = "/api/collections/" + id + "/publication";
    }

    private String add(String title) throws IOException {
        String project = SampleRecording.project(
                owner,
                "<cmml><head><title>" + title + "</title></head><clip start='1'><desc>heron</desc></clip></cmml>");
        owner.put(project + "/collection", Map.of("collection", id)).ok();
        return project;
    }

    private Json publish(String visibility) {
        return owner.put(publication, Map.of("visibility", visibility, "slug", slug, "title", "Songs <b>& tales"))
                .ok()
                .json();
    }

    private void assertShows(ApiClient visitor, String... titles) {
        assertThat(html(visitor, page).select(".cards .name").eachText()).containsExactly(titles);
        assertThat(html(visitor, page + "/search?q=heron").select(".hits .name").eachText())
                .containsExactlyInAnyOrder(titles);
        List<Json> manifests = visitor.get(page + "/collection.json").list("items");
        assertThat(manifests)
                .extracting(item -> item.get("label").get("none").items().get(0).asString())
                .containsExactly(titles);
        manifests.forEach(item -> visitor.get(
                        item.get("id").asString().substring(web.url().length()))
                .ok());
    }

    private static List<String> backLinks(ApiClient visitor, String path) {
        return html(visitor, path).select(".part-of a").eachAttr("href");
    }

    private static Element html(ApiClient visitor, String path) {
        return Jsoup.parse(visitor.get(path).ok().text());
    }
}
