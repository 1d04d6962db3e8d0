package dev.anxstudio.smil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Region;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnchorRegionsTest {
    private static final SmilResources FILES = new SmilResources() {
        @Override
        public Rational length(String src) {
            return Rational.of(10);
        }

        @Override
        public byte[] content(String src) {
            return null;
        }

        @Override
        public PictureSize size(String src) {
            return src.equals("known.mp4") ? new PictureSize(400, 200) : null;
        }
    };

    private final Problems problems = new Problems();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            other.mp4 | 0,20%,50%,70%   | xywh=percent:0,20,50,50  |
            known.mp4 | 40,40,50%,100px | xywh=percent:10,20,40,30 |
            known.mp4 | 40,40,40,40     | xywh=percent:10,20,0,0   |
            known.mp4 | 200,0,500,100   | xywh=percent:50,0,50,50  | was cut
            known.mp4 | 500,0,600,100   |                          | lie outside
            known.mp4 | 90,0,10,100     |                          | end before
            other.mp4 | 40,40,80,80     |                          | size is not known
            """)
    void coordsBecomeARegionOrAreReported(String src, String coords, String region, String warning) {
        Clip clip = read("<video src='" + src + "'><anchor href='x' coords='" + coords + "'/></video>")
                .get(0);
        assertThat(clip.region()).isEqualTo(region == null ? null : Region.parse(region));
        assertThat(clip.metas()).isEqualTo(region == null ? List.of(Meta.of("smil.coords", coords)) : List.of());
        assertThat(problems.list())
                .hasSize(warning == null ? 0 : 1)
                .allMatch(problem -> problem.message().contains(warning));
    }

    @Test
    void anAnchorOnASlideIsNoRegionOfTheVideoBesideIt() {
        String slide = "<img src='a.png' dur='5s'><anchor href='x' coords='0%,0%,50%,50%'/></img>";
        assertThat(read(slide)).extracting(Clip::region).contains(new Region(0, 0, 50, 50));
        assertThat(read("<par><video src='known.mp4'/>" + slide + "</par>"))
                .extracting(Clip::region)
                .containsOnlyNulls();
        assertThat(problems.list()).extracting(Problem::message).anyMatch(text -> text.contains("main picture"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<import src='a.mp4'/>", "<import src='a.mp4' start='1'/>", ""})
    void regionsComeBackToTheirClips(String imports) {
        Document document = Cmml.read("<cmml><stream>" + imports + """
                </stream><head><title>T</title></head>
                <clip start="2" end="3"><meta name="anx.region" content="xywh=percent:10,20.5,30,40"/>
                  <a href="https://example.org/">More</a><desc>Heron</desc></clip>
                <clip start="4" end="5"><meta name="anx.region" content="xywh=percent:7,8"/><desc>Beak</desc></clip>
                </cmml>""", problems);
        byte[] smil = AnnotationFormats.byName("smil").write(document, WriteOptions.DEFAULT, problems);
        assertThat(AnnotationFormats.read(smil, "", problems).clips())
                .extracting(Clip::text, Clip::region, clip -> clip.anchor() != null)
                .containsExactly(
                        tuple("Heron", new Region(10, 20.5, 30, 40), true),
                        tuple("Beak", new Region(7, 8, 0, 0), false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "gif", "jpeg"})
    void theSizeOfAnImageIsReadFromItsHeader(String format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(300, 7, BufferedImage.TYPE_INT_RGB), format, file);
        assertThat(PictureSize.ofImage(file.toByteArray())).isEqualTo(new PictureSize(300, 7));
    }

    private List<Clip> read(String body) {
        Smil smil = Smil.read("<smil><body>" + body + "</body></smil>", SwitchPreferences.DEFAULT, problems);
        return Smil.toDocument(smil.schedule(FILES, problems), problems).clips();
    }
}
