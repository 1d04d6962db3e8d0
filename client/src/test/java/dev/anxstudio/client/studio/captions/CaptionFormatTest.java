package dev.anxstudio.client.studio.captions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.annotations.srt.Srt;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import java.util.List;
import org.junit.jupiter.api.Test;

class CaptionFormatTest {
    @Test
    void theTopReachesEachFormatAndKeepsTheSide() {
        Clip plain = cue("Hi");
        Clip top = CaptionFormat.placed(plain, true);

        assertThat(written(top, "srt")).endsWith("\n{\\an8}Hi");
        assertThat(written(top, "vtt")).endsWith(" line:0\nHi");
        assertThat(CaptionFormat.isAtTop(top)).isTrue();
        assertThat(CaptionFormat.placed(top, false)).isEqualTo(plain);
        assertThat(written(CaptionFormat.placed(cue("{\\an9}Hi"), false), "srt"))
                .endsWith("\n{\\an3}Hi");
    }

    @Test
    void italicsCrossLinesAndOtherStylesAndComeOffAgain() {
        Clip clip = CaptionFormat.withItalic(cue("One two\n<b>three four</b>"), 4, 13, true);

        assertThat(written(clip, "srt")).endsWith("One <i>two\n<b>three</b></i><b> four</b>");
        assertThat(CaptionFormat.isItalic(clip, 4, 13)).isTrue();
        assertThat(CaptionFormat.isItalic(clip, 0, 13)).isFalse();
        assertThat(written(CaptionFormat.withItalic(clip, 0, Integer.MAX_VALUE, false), "srt"))
                .endsWith("One two\n<b>three four</b>");
    }

    private static Clip cue(String text) {
        return Srt.read("1\n00:00:01,000 --> 00:00:02,000\n" + text + "\n", new Problems())
                .clips()
                .get(0);
    }

    private static String written(Clip clip, String format) {
        Document document = Document.EMPTY.withClips(List.of(clip));
        return new String(
                        AnnotationFormats.all().stream()
                                .filter(each -> each.extension().equals(format))
                                .findFirst()
                                .orElseThrow()
                                .write(document, WriteOptions.DEFAULT, new Problems()),
                        UTF_8)
                .strip();
    }
}
