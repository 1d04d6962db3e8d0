package dev.anxstudio.annotations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Validation;
import dev.anxstudio.document.structure.TrackRules;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SpeechFormatsTest {
    @Test
    void speakersBecomeTracksAndWordsFitTheirSegments() {
        Reading read = Reading.of(ReaderSamples.WHISPER_X);
        assertThat(read.clips())
                .containsExactlyInAnyOrder(
                        "A 1-3 In 2014 we left.",
                        "words@A 1-1.4 In",
                        "words@A 1.4-2 2014",
                        "words@A 2-2.5 we",
                        "words@A 2.5-3 left.",
                        "B 2.5-4 Yes.",
                        "words@B 3-3.001 Yes.",
                        "A-2 2.9-5 So.",
                        "words@A-2 2.9-5 So.");
        assertThat(read.document().clipTracks().get(0))
                .isEqualTo(ClipTrack.named("A")
                        .withKind(ClipTrack.Kind.TRANSCRIPT)
                        .withLang("en")
                        .withParticipant("A"));
        assertThat(read.problems().hasViolations()).isFalse();
        assertThat(TrackRules.check(read.document())).isEmpty();
        assertThat(TrackRules.check(Reading.of(read.as("eaf")).document())).isEmpty();
    }

    @Test
    void subtitlesAreTheSegmentsAlone() {
        assertThat(Reading.of(Reading.of(ReaderSamples.WHISPER_API).as("srt")).clips())
                .containsExactly("0-1 Ja.", "1-2 Nein.");
    }

    @Test
    void theApisWordsFindTheirSegments() {
        Reading read = Reading.of(ReaderSamples.WHISPER_API);
        assertThat(read.clips()).containsExactly("0-1 Ja.", "words 0-1 Ja", "1-2 Nein.", "words 1-2 Nein");
        assertThat(read.document().clipTracks()).allMatch(track -> track.lang().equals("de"));
    }

    @Test
    void tokensMakeUpWords() {
        assertThat(Reading.of(ReaderSamples.WHISPER_CPP).clips())
                .containsExactly("0.5-3.2 The ferry.", "words 0.5-0.9 The", "words 0.9-2.1 ferry.");
    }

    @Test
    void tokensThatSplitACharacterDoNotSpoilTheText() {
        byte[] bytes = ReaderSamples.WHISPER_CPP
                .replace("The ferry", "The f\303\244hre")
                .replace(" fer", " f\303")
                .replace("\"ry", "\"\244hre")
                .getBytes(StandardCharsets.ISO_8859_1);
        assertThat(Reading.of(bytes).clips()).contains("0.5-3.2 The fähre.", "words 0.9-2.1 fähre.");
    }

    @Test
    void consoleTextIsReadAndOtherLinesAreReported() {
        Reading read = Reading.of(ReaderSamples.CONSOLE);
        assertThat(read.clips())
                .containsExactly("0-3.2 The ferry leaves at nine.", "Speaker 1 3603.2-3607.4 Bring a coat.");
        assertThat(read.messages()).isEmpty();
        assertThat(Reading.of("[0.00s -> 3.20s] One\nstray\n").problems().hasViolations())
                .isTrue();
    }

    @Test
    void turnsAndWordsOfNist() {
        assertThat(Reading.of(ReaderSamples.RTTM).clips()).containsExactly("spk0 0.5-3.2 spk0", "spk1 3.9-7.4 spk1");
        assertThat(Reading.of(ReaderSamples.CTM).clips()).containsExactly("0.5-0.8 the", "0.8-1.3 ferry");
    }

    @Test
    void textWithoutSegmentsIsRefused() {
        assertThatThrownBy(() -> Reading.of("{\"text\": \"Hi\", \"segments\": []}"))
                .hasMessageContaining("no segments");
    }

    @Property(seed = "1", tries = 200)
    void anyWordsSatisfyTheirRelation(@ForAll long seed) {
        Random random = new Random(seed);
        Json segments = Json.array();
        int count = 0;
        for (int i = 0; i < 4; i++) {
            Json words = Json.array();
            for (int left = random.nextInt(7); left > 0; left--, count++) {
                words.add(Json.object()
                        .put("word", "w")
                        .put("start", random.nextInt(4) == 0 ? null : random.nextInt(900) / 100.0)
                        .put("end", random.nextInt(4) == 0 ? null : random.nextInt(900) / 100.0));
            }
            Rational start = Rational.of(random.nextInt(60), 10);
            Rational end = start.plus(Rational.of(1 + random.nextInt(3), random.nextBoolean() ? 1 : 1000));
            segments.add(Json.object()
                    .put("start", start)
                    .put("end", end)
                    .put("text", "s")
                    .put("words", words));
        }
        Reading read = Reading.of(Json.object().put("segments", segments).toString());
        assertThat(read.clips()).hasSize(4 + count);
        assertThat(TrackRules.check(read.document())).isEmpty();
        assertThat(Validation.check(Reading.of(read.as("cmml")).document())).isEmpty();
    }
}
