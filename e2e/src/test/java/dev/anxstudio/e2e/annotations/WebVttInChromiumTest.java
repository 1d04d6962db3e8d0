package dev.anxstudio.e2e.annotations;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Timestamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Chromium's own parser judges how we read WebVTT and what we write. */
class WebVttInChromiumTest {
    private static final String PARSE = """
            base64 => new Promise(resolve => {
              const track = document.createElement('track');
              track.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), c => c.charCodeAt(0))]));
              track.onload = track.onerror = () => resolve([...track.track.cues].map(cue =>
                Math.round(cue.startTime * 1000) + '-' + Math.round(cue.endTime * 1000) + ' ' + cue.getCueAsHTML().textContent));
              document.body.appendChild(document.createElement('video')).append(track);
              track.track.mode = 'hidden';
            })""";

    /** The files in which we keep cues that a browser discards. */
    private static final List<String> RESCUED = List.of(
            "nulls.vtt",
            "timings-60.vtt",
            "timings-eof.vtt",
            "timings-garbage.vtt",
            "timings-too-long.vtt",
            "timings-too-short.vtt",
            "whitespace-chars.vtt");

    /** Those in which we add text after a stray blank line to its cue, or drop an end that lies before its start. */
    private static final List<String> MENDED = List.of("text.vtt", "timings-negative.vtt");

    private static BrowserContext context;
    private static Page page;

    @BeforeAll
    static void openPage() {
        context = Chromium.browser().newContext();
        page = context.newPage();
    }

    @AfterAll
    static void closePage() {
        context.close();
    }

    @Test
    void readsTheCorpusAsChromiumDoesUnlessItSaysOtherwise() throws IOException {
        for (Path file : CorpusAnnotations.webVtt()) {
            byte[] bytes = Files.readAllBytes(file);
            List<String> theirs = inChromium(bytes);
            Problems problems = new Problems();
            List<String> ours;
            try {
                ours = cues(AnnotationFormats.read(bytes, file.toString(), problems));
            } catch (InputException refused) {
                assertThat(theirs).as(refused.getMessage()).isEmpty();
                continue;
            }
            String name = file.getFileName().toString();
            if (RESCUED.contains(name)) {
                assertThat(ours).as(name).containsAll(theirs);
            } else if (MENDED.contains(name)) {
                assertThat(ours).as(name).hasSameSizeAs(theirs);
            } else {
                assertThat(ours).as(name).isEqualTo(theirs);
            }
            assertThat(ours.equals(theirs) || problems.hasViolations())
                    .as("%s is reported", name)
                    .isTrue();
        }
    }

    @Test
    void chromiumReadsOurTextAsText() {
        List<String> texts = List.of("<b>a</b> &amp; &", "a --> b", "one\n\nthree ", " x", "NOTE", "水 🐬");
        List<Clip> clips = IntStream.range(0, texts.size())
                .mapToObj(i -> Clip.of("default", Timestamp.parse(i + ".001"), Timestamp.parse(i + ".5"))
                        .withDescription(texts.get(i)))
                .toList();
        Document document = Document.EMPTY.withClips(clips).withHead(Head.titled("a --> b"));
        for (String format : List.of("vtt", "vtt-chapters")) {
            byte[] file = AnnotationFormats.byName(format).write(document, WriteOptions.DEFAULT, new Problems());
            assertThat(inChromium(file)).isEqualTo(cues(document));
        }
    }

    private static List<String> inChromium(byte[] file) {
        List<?> cues = (List<?>) page.evaluate(PARSE, Base64.getEncoder().encodeToString(file));
        return cues.stream().map(Object::toString).sorted().toList();
    }

    private static List<String> cues(Document document) {
        return document.clips().stream()
                .map(clip -> clip.start().value().toTicks(1000) + "-"
                        + (clip.end() == null ? "" : clip.end().value().toTicks(1000)) + " " + clip.text())
                .sorted()
                .toList();
    }
}
