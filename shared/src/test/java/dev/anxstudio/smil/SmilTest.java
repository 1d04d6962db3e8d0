package dev.anxstudio.smil;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.Stream;
import dev.anxstudio.document.Validation;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmilTest {
    private static final String SLIDES = """
            <smil>
            <head>
              <meta name="title" content="Slides"/>
              <switch>
                <layout type="text/css">[region="r"] { top: 20px }</layout>
                <layout>
                  <root-layout width="400" height="300" background-color="#000"/>
                  <region id="slide" left="10%" top="20" height="50%" z-index="2" fit="fit"/>
                  <region id="words" top="250px" background-color="rgb(1, 2, 3)" fit="scroll"/>
                </layout>
              </switch>
            </head>
            <body><par id="talk">
              <audio src="9.ogg" begin="1s" clip-begin="npt=4s"/>
              <seq>
                <a href="more.html" show="new"><img id="one" src="1.png" alt="First" region="slide" dur="2s"/></a>
                <img id="two" src="2.png" region="slide" dur="4s"><anchor href="#one" coords="0,0,10,20" begin="1s"/></img>
              </seq>
              <text src="data:,Hello%20%3Cb%3E" region="words" dur="3s"/>
            </par></body>
            </smil>""";

    private final Problems problems = new Problems();

    @Test
    void resolvesRegionsToPixels() {
        assertThat(file(SLIDES).layout())
                .isEqualTo(new RootLayout(
                        400,
                        300,
                        "#000",
                        List.of(
                                new LayoutRegion("slide", 40, 20, 360, 150, 2, LayoutRegion.Fit.FILL, ""),
                                new LayoutRegion(
                                        "words", 0, 250, 400, 50, 0, LayoutRegion.Fit.SCROLL, "rgb(1, 2, 3)"))));
        assertThat(problems.list()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            system-bitrate='24000'                       | true
            system-bitrate='40000'                       | false
            system-language='mi, EN'                     | true
            system-language='en-GB'                      | true
            system-language='eng, de'                    | false
            system-language='de-AT'                      | true
            system-screen-size='480X640'                 | true
            system-screen-size='640X480'                 | false
            system-screen-depth='16'                     | true
            system-screen-depth='32'                     | false
            system-captions='on'                         | true
            system-captions='off'                        | false
            system-overdub-or-caption='overdub'          | true
            system-overdub-or-caption='caption'          | false
            system-required='known'                      | true
            system-required='other'                      | false
            system-captions='on' system-bitrate='40000'  | false
            """)
    void aSwitchTakesTheFirstChildWhoseTestsHold(String tests, boolean holds) {
        SwitchPreferences user =
                new SwitchPreferences(List.of("de-AT", "en"), 28_800, true, true, 640, 480, 16, List.of("known"));
        String body = "<switch><audio id='a' src='1.ogg' " + tests
                + "/><audio id='b' src='2.ogg'/><audio id='c' src='3.ogg'/></switch>";
        assertThat(Shows.times(Shows.body(body, user, problems))).isEqualTo(holds ? "a 0-1" : "b 0-2");
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void anElementThatFailsATestIsIgnoredOutsideASwitchToo() {
        assertThat(
                        Shows.times(
                                body(
                                        "<audio src='5.ogg' system-captions='on'/><switch><par system-language='fr'/></switch><audio id='a' src='1.ogg'/>")))
                .isEqualTo("a 0-1");
    }

    @Test
    void skipsExtensionsAsTheySay() {
        Presentation show = body("""
                <par xmlns:x='urn:x' x:speed='2'>
                  <x:group><audio id='a' src='1.ogg'/></x:group>
                  <x:group skip-content='false'><audio id='b' src='2.ogg'/></x:group>
                </par>""");
        assertThat(Shows.times(show)).isEqualTo("b 0-2");
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void readsALaterVersionAsFarAsItCan() {
        Presentation show = file("""
                <smil xmlns='http://www.w3.org/2001/SMIL20/Language'><body><par>
                  <audio id='a' src='9.ogg' clipBegin='7s'/><img src='b.png' begin='a.activateEvent'/><excl/>
                </par></body></smil>""");
        assertThat(Shows.times(show)).isEqualTo("a 0-2");
        assertThat(problems.list()).hasSize(3).first().asString().contains("this is SMIL 2.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <img src='a.png' fill='hold'/>                      | 2:18: SMIL 1.0 has no fill="hold"
            <img src='a.png' colour='red'/>                     | 2:18: SMIL 1.0 has no colour attribute on <img>
            <img src='a.png' region='nowhere'/>                 | 2:18: there is no region "nowhere"
            <par id='a'/><par id='a'/>                          | 2:19: the id "a" is already in use
            <a><par/></a>                                       | 2:1: <a> has no href attribute
            <excl/>                                             | 2:1: SMIL 1.0 has no <excl> element
            <x:y/>                                              | 2:1: the namespace of x:y is not declared
            <par><anchor/></par>                                | 2:6: SMIL 1.0 has no <anchor> in <par>
            <img src='a.png'><anchor coords='1,2'/></img>       | 2:26: coords must be
            <par system-bitrate='fast'/>                        | 2:6: system-bitrate must be a whole number
            <par system-captions='on' dur='long'/>              | 2:27: dur="long" is not a SMIL 1.0 time
            <par id='a' dur='5'/><par begin='id(a)(1s)'/>       | 2:27: this <par> cannot begin before
            """)
    void reportsEachViolationAtItsPlace(String body, String message) {
        body(body);
        assertThat(problems.list()).singleElement().asString().startsWith(message);
        assertThat(problems.hasViolations()).isTrue();
    }

    @Test
    void aBackgroundCanOnlyBeAColour() {
        Presentation show =
                file("<smil><head><layout><root-layout background-color='url(x.png)'/></layout></head></smil>");
        assertThat(show.layout().background()).isEmpty();
        assertThat(problems.hasViolations()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <text src='note.txt'/>                      | A <b>note</b>
            <ref src='page.html'/>                      | One & two~three
            <text src='data:,L%F6ffel'/>                | Löffel
            <img src='data:text/plain;base64,TMO2ZmZlbA=='/> | Löffel
            <text><![CDATA[a < b]]></text>              | a < b
            """)
    void textIsPlainText(String body, String text) {
        assertThat(body(body).items().get(0).texts())
                .extracting(ScheduledItem.Text::text)
                .containsExactly(text.replace('~', '\n'));
    }

    @Test
    void subtitleFilesAreTimedText() {
        ScheduledItem item = body("<textstream src='talk.vtt' begin='10' clip-begin='npt=1.5'/>")
                .items()
                .get(0);
        assertThat(item.texts())
                .extracting(text -> Shows.text(text.extent()) + " " + text.text())
                .containsExactly("10-10.5 one", "11.5-13.5 two");
    }

    @ParameterizedTest
    @CsvSource({
        "http://h/a/b.smil, c.png, http://h/a/c.png",
        "http://h/a/show?from=/b/, c.png, http://h/a/c.png",
        "http://h, c.png, http://h/c.png",
        "http://h/a/, /c.png, http://h/c.png",
        "media/, c.png, media/c.png",
        "media/, #top, #top",
        "media/, rtsp://h/c, rtsp://h/c"
    })
    void appliesTheBase(String base, String reference, String expected) {
        assertThat(MediaAddresses.resolve(base, reference)).isEqualTo(expected);
    }

    @Test
    void becomesImportsAndClips() {
        Document document = Smil.toDocument(file(SLIDES), problems);

        assertThat(document.stream().imports())
                .extracting(source -> source.src() + " " + source.start() + " " + source.end())
                .containsExactly("9.ogg#t=4 npt:1 npt:6");
        assertThat(summary(document))
                .containsExactly(
                        "slide one 0-2 1.png more.html [smil.show=new]",
                        "words 0-3 Hello <b> []",
                        "sections talk 0-6 []",
                        "slide two 2-6 2.png []",
                        "slide-links 3-6 #one [smil.coords=0,0,10,20]");
        assertThat(Validation.check(document)).isEmpty();
        assertThat(problems.list()).extracting(Problem::message).anyMatch(message -> message.contains("the layout"));
    }

    @Test
    void anExportPlaysTheSameThingsAtTheSameTimes() {
        Document document = Smil.toDocument(file(SLIDES), problems);
        Problems found = new Problems();
        Presentation again = Shows.file(write(document, found), SwitchPreferences.DEFAULT, found);
        assertThat(found.list()).isEmpty();

        Document read = Smil.toDocument(again, problems);
        UnaryOperator<String> withoutTrack = line -> line.substring(line.indexOf(' '));
        assertThat(read.stream()).isEqualTo(document.stream());
        assertThat(summary(read).stream().map(withoutTrack))
                .isEqualTo(summary(document).stream().map(withoutTrack).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.ogg#t=4,6                    | src="a.ogg" region="media" clip-begin="npt=4s" clip-end="npt=6s"
            a.ogg?t=4/6                    | src="a.ogg" region="media" clip-begin="npt=4s" clip-end="npt=6s"
            a.ogg#t=clock:20200101T120000Z | src="a.ogg#t=clock:20200101T120000Z" region="media"
            a.anx?id=intro                 | src="a.anx?id=intro" region="media"
            a.ogg#t=soon                   | src="a.ogg#t=soon" region="media"
            """)
    void anImportsIntervalIsExportedAsClipTimesWhereItIsKnown(String src, String attributes) {
        Document document = Document.EMPTY.withStream(Stream.NONE.withImports(List.of(Import.of(src))));
        assertThat(write(document, problems)).contains(attributes + "/>");
    }

    @Test
    void aRepetitionDoesNotTakeTheIdOfAnotherElement() {
        Presentation show =
                body("<seq repeat='2'><img id='a' src='1.png' dur='1'/></seq><img id='a-2' src='2.png' dur='1'/>");
        assertThat(summary(Smil.toDocument(show, problems)))
                .containsExactly("default a 0-1 1.png []", "default a-3 1-2 1.png []", "default a-2 2-3 2.png []");
    }

    @Test
    void oneFileCanBeShownAsMarkupAndAsPlainText() {
        assertThat(body("<text src='note.txt' type='text/html'/><text src='note.txt'/>")
                        .items())
                .extracting(item -> item.texts().get(0).text())
                .containsExactly("A note", "A <b>note</b>");
    }

    private static List<String> summary(Document document) {
        return Schedule.of(document).entries().stream()
                .map(entry -> {
                    Clip clip = entry.clip();
                    return Strings.oneLine(String.join(
                            " ",
                            clip.track(),
                            clip.id(),
                            Shows.text(entry.extent()),
                            clip.text(),
                            clip.image() == null ? "" : clip.image().src(),
                            clip.anchor() == null ? "" : clip.anchor().href(),
                            clip.metas().stream()
                                    .map(meta -> meta.name() + "=" + meta.content())
                                    .toList()
                                    .toString()));
                })
                .toList();
    }

    private Presentation file(String text) {
        return Shows.file(text, SwitchPreferences.DEFAULT, problems);
    }

    private Presentation body(String body) {
        return Shows.body(body, SwitchPreferences.DEFAULT, problems);
    }

    private static String write(Document document, Problems problems) {
        byte[] file = AnnotationFormats.byName("smil").write(document, WriteOptions.DEFAULT, problems);
        return new String(file, StandardCharsets.UTF_8);
    }
}
