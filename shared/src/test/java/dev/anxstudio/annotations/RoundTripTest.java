package dev.anxstudio.annotations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annotations.interchange.SpeakerTracks;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.RandomDocuments;
import dev.anxstudio.document.Validation;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.json.Json;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RoundTripTest {
    @Property(seed = "1")
    void formatsWithTracksKeepTracksTimesAndText(@ForAll long seed) {
        Document document = new RandomDocuments(seed).plain(true);
        for (String format : List.of("cmml", "eaf", "textgrid", "textgrid-short", "csv", "tsv")) {
            assertThat(through(format, document)).as(format).isEqualTo(Reading.summary(document));
        }
    }

    @Property(seed = "2")
    void webVttKeepsTimesAndText(@ForAll long seed) {
        Document document = new RandomDocuments(seed).plain(false);
        assertThat(through("vtt", document)).isEqualTo(Reading.summary(document));
        assertThat(Reading.of(Reading.write(document, "vtt-chapters", new Problems()))
                        .document()
                        .withTracks(List.of()))
                .isEqualTo(document);
    }

    @Property(seed = "3")
    void srtKeepsAllButSpacesAtTheEdgesOfLines(@ForAll long seed) {
        Document document = new RandomDocuments(seed).plain(false);
        assertThat(through("srt", document))
                .isEqualTo(edited(
                        document, clip -> clip.withDescription(clip.text().replaceAll("[ \t]*\n[ \t]*", "\n"))));
    }

    @Property(seed = "4")
    void oneLineFormatsKeepTextOnOneLine(@ForAll long seed) {
        Document document = new RandomDocuments(seed).plain(false);
        UnaryOperator<Clip> flat = clip -> clip.withDescription(clip.text().replaceAll("[\t\n]", " "));
        assertThat(Reading.of(Reading.write(document, "audacity", new Problems()))
                        .clips())
                .isEqualTo(edited(document, flat));
        assertThat(Reading.of(Reading.write(document, "chapters", new Problems()))
                        .clips())
                .isEqualTo(edited(document, clip -> flat.apply(clip).withTimes(clip.start(), null)));
    }

    @Property(seed = "5")
    void tablesKeepIdsTitlesLinksAndOpenEnds(@ForAll long seed) {
        Document document = new RandomDocuments(seed).full();
        Function<Clip, List<Object>> kept = clip -> Arrays.asList(
                clip.id(),
                clip.track(),
                clip.attributes().title().strip(),
                clip.end(),
                clip.anchor() == null ? null : clip.anchor().href(),
                clip.image() == null ? null : clip.image().src());
        Document read =
                Reading.of(Reading.write(document, "csv", new Problems())).document();
        assertThat(read.clips().stream().map(kept))
                .containsExactlyInAnyOrderElementsOf(SpeakerTracks.split(document, new Problems()).clips().stream()
                        .map(kept)
                        .toList());
    }

    @Property(seed = "6", tries = 100)
    void everyFormatWritesValidFilesWithAllTheClips(@ForAll long seed) {
        Document document = new RandomDocuments(seed).full();
        for (AnnotationFormat format : AnnotationFormats.all()) {
            byte[] bytes = format.write(document, WriteOptions.DEFAULT, new Problems());
            if (format.name().equals("jsonld")) {
                assertThat(Json.parse(new String(bytes, StandardCharsets.UTF_8))
                                .get("total")
                                .asInt())
                        .isEqualTo(SpeakerTracks.split(document, new Problems())
                                .clips()
                                .size());
                continue;
            }
            Reading reading = Reading.of(bytes);
            assertThat(reading.problems().list()).as(format.name()).noneMatch(Problem::violation);
            assertThat(reading.clips().size())
                    .as(format.name())
                    .isGreaterThanOrEqualTo(document.clips().size());
            assertThat(Validation.check(reading.document())).as(format.name()).noneMatch(Validation.Finding::violation);
        }
    }

    @Property(seed = "7", tries = 20)
    void encodingsAndLineEndsMakeNoDifference(@ForAll long seed) {
        Document document = new RandomDocuments(seed).plain(true);
        for (AnnotationFormat format : AnnotationFormats.all()) {
            if (format.name().equals("jsonld")) {
                continue;
            }
            String text = Reading.write(document, format.name(), new Problems())
                    .replace("水", "€")
                    .replaceAll("🐬|\u2060", "“");
            Document clean = Reading.of(text).document();
            for (String lineEnd : List.of("\r\n", "\r")) {
                String saved = text.replace("\n", lineEnd);
                for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")) {
                    byte[] bytes =
                            ((charset.startsWith("UTF") ? "\uFEFF" : "") + saved).getBytes(Charset.forName(charset));
                    assertThat(Reading.of(bytes).document())
                            .as("%s in %s", format, charset)
                            .isEqualTo(clean);
                }
            }
        }
    }

    /** The clips after a round trip, which must raise no problem. */
    private static List<String> through(String format, Document document) {
        Problems problems = new Problems();
        Reading reading = Reading.of(Reading.write(document, format, problems));
        assertThat(problems.list()).as(format).isEmpty();
        assertThat(reading.messages()).as(format).isEmpty();
        return reading.clips();
    }

    private static List<String> edited(Document document, UnaryOperator<Clip> edit) {
        return Reading.summary(
                document.withClips(document.clips().stream().map(edit).toList()));
    }
}
