package dev.anxstudio.server.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.outline.TwoSpeakers;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A publication whose tracks have kinds, speakers and languages, on its page and in search. */
class TranscriptPageTest {
    @ParameterizedTest
    @EnumSource(Dialect.class)
    void hasChaptersOneTranscriptAndHitsThatNameTheirSpeaker(Dialect dialect) throws IOException {
        LocalServer server = LocalServer.shared(dialect);
        ApiClient owner = server.newUser();
        ApiClient web = server.anonymous();
        String path = SampleRecording.publish(owner, SampleRecording.project(owner, TwoSpeakers.cmml()), "public");
        Document page = Jsoup.parse(web.get(path).ok().text());

        assertThat(page.select(".clips h2").eachText()).containsExactly("Contents", "Transcript");
        assertThat(page.select(".speaker").eachText()).containsExactly("Fisher", "Visitor", "Fisher");
        assertThat(page.select("li[lang=es] .translation[lang=en]").eachText())
                .containsExactly("Boats are coming in", "How many <b>are</b> there?", "Seven");
        assertThat(page.select(".words i").eachText()).containsExactly("Llegan", "barcos");
        assertThat(page.html()).doesNotContain("Check the date");
        assertThat(page.select(".languages .name").eachText()).containsExactly("Spanish", "English");
        String english = page.expectFirst(".languages a[hreflang=en]").attr("href");
        assertThat(web.get(english.substring(english.indexOf(path))).ok().text())
                .contains("Seven", "How many")
                .doesNotContain("Siete", "boat.PL");
        Json data = Json.parse(page.expectFirst("script[type*=json]").data());
        assertThat(data.get("hasPart").items())
                .extracting(part -> part.get("name").asString())
                .containsExactly("The boats", "The catch");

        assertThat(web.get("/api/search?q=barcos").json().get("results").items())
                .extracting(hit ->
                        hit.get("speaker").asString() + " " + hit.get("track").asString())
                .containsExactlyInAnyOrder("Fisher tx@A", "Fisher wd@A");
    }
}
