package dev.anxstudio.server.publish.poster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.text.json.Json;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PosterTest {
    private static final String NOTES = """
            <cmml><head><title>Tides</title></head>
            <clip id="a" start="1" end="2" title="One"/>
            <clip id="b" track="other" start="1" end="3" title="Also one"/>
            <clip id="c" start="2.5" title="Two"/>
            </cmml>""";

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void aPageHasAPosterAndClipsAsVideoSearchNeedsThem(Dialect dialect) throws IOException {
        ApiClient owner = LocalServer.shared(dialect).newUser();
        ApiClient web = LocalServer.shared(dialect).anonymous();
        String project = SampleRecording.project(owner, NOTES);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(16, 9, BufferedImage.TYPE_INT_RGB), "jpeg", file);
        byte[] jpeg = file.toByteArray();
        owner.put(project + "/publication/poster", jpeg).problem(409);
        String path = SampleRecording.publish(owner, project, "unlisted");
        String url = web.url() + path;

        Document page = Jsoup.parse(web.get(path).ok().text());
        Json data =
                Json.parse(page.expectFirst("script[type=application/ld+json]").data());
        assertThat(page.expectFirst("meta[property=og:image]").attr("content")).isEqualTo(url + "/poster");
        assertThat(data.get("thumbnailUrl").asString()).isEqualTo(url + "/poster");
        assertThat(data.get("hasPart").items())
                .extracting(part -> part.get("url").asString())
                .containsExactly(url + "?t=1", url + "?t=2.5");
        web.get(path + "?t=2.5").ok();
        BufferedImage plain = ImageIO.read(
                new ByteArrayInputStream(web.get(path + "/poster").ok().bytes()));
        assertThat(plain.getRGB(640, 360)).isEqualTo(0xFFFFFFFF);

        owner.put(project + "/publication/poster", "<svg/>").problem(415);
        owner.put(project + "/publication/poster", new byte[(2 << 20) + 1]).problem(413);
        owner.put(project + "/publication/poster", jpeg).ok();
        assertThat(web.get(path + "/poster").header("Content-Type")).isEqualTo("image/jpeg");
        SampleRecording.publish(owner, project, "unlisted");
        assertThat(web.get(path + "/poster").header("Content-Type")).isEqualTo("image/png");

        String uri = "data:image/jpeg;base64," + Base64.getEncoder().encodeToString(jpeg);
        owner.put(project + "/document", NOTES.replace("title=\"Two\"/>", "><img src='" + uri + "'/></clip>"))
                .ok();
        SampleRecording.publish(owner, project, "unlisted");
        assertThat(web.get(path + "/poster").bytes()).isEqualTo(jpeg);
        owner.delete(project + "/publication").ok();
        web.get(path + "/poster").problem(404);
    }
}
