package dev.anxstudio.cli;

import static dev.anxstudio.cli.MediaCases.SOUND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What makes {@code check} fail although a file can be used, and what does not. */
class LeftOutTest {
    private static final String ASS = "[Script Info]\nScriptType: v4.00+\n\n[Events]\nFormat: Start, End, Text\n"
            + "Dialogue: 0:00:01.00,0:00:02.00,Hello{a remark}\n";

    @TempDir
    Path folder;

    @Test
    void timedContentThatIsNotReadFails() throws IOException {
        assertFails(text("labels.txt", "1.0\t2.0\twren\n\\\t100.0\t2000.0\n"), "frequency ranges");
        assertFails(text("a.ass", ASS + "Comment: 0:00:03.00,0:00:04.00,Check this\n"), "Comment lines");
    }

    @Test
    void aCommentWithoutATimeOnlyWarns() throws IOException {
        assertThat(Anx.run("check", text("a.ass", ASS)).ok().stderr()).contains("comments in braces");
        Path notes = text("a.vtt", "WEBVTT\n\nNOTE draft\n\n00:01.000 --> 00:02.000\nHello\n");
        assertThat(Anx.run("check", notes).ok().stderr()).contains("NOTE comments");
    }

    @Test
    void aTagThatCannotBeCarriedFails() throws IOException {
        Path wav = Ffmpeg.make(folder.resolve("a.wav"), SOUND.strip());
        Anx.run("check", wav).ok();
        byte[] plain = Files.readAllBytes(wav);
        ByteWriter tagged = new ByteWriter().magic("RIFF").i32le(plain.length + 4);
        tagged.bytes(Arrays.copyOfRange(plain, 8, plain.length))
                .magic("iXML")
                .i32le(4)
                .magic("<a/>");
        assertFails(Files.write(wav, tagged.toBytes()), "\"iXML\"");
    }

    @Test
    void theTagsOfASecondFileInOneStreamAreNamed() throws IOException {
        byte[] plain = mp3("");
        byte[] titled = mp3("-metadata title=Second");
        byte[] version1 = new ByteWriter().magic("TAGFirst").zeros(120).toBytes();
        assertFails(joined(plain, titled), "as where files were joined");
        assertFails(joined(plain, version1, plain), "as where files were joined");
        Anx.run("check", joined(titled, plain, version1)).ok();
    }

    @Test
    void aProgramsLogIsNoChapterList() throws IOException {
        assertFails(text("a.txt", "10:00:01.123 [main] INFO start\n10:00:05.100 [main] WARN slow\n"), "this is not");
        Anx.run("check", text("a.txt", "0:00 INTRO\n1:00 TRIAL AND ERROR\n")).ok();
    }

    @Test
    void aPriceListIsNoTableOfClips() throws IOException {
        String prices = "Article,Net,Gross\nKettle,20.00,23.80\nCup,3.50,4.17\nPot,12.00,14.28\nSpoon,1.20,1.43\n";
        assertFails(text("prices.csv", prices), "--column start=HEADING");
        String turns = "Said,A,B\nYes,1.2,1.4\nNo,3.5,4.1\nWell,4.0,14.2\nSo,20.0,23.8\n";
        assertThat(Anx.run("check", text("turns.csv", turns)).ok().stderr()).contains("were guessed");
    }

    @Test
    void aChapterListMaySpellItsTimesWithUnits() throws IOException {
        Path list = text("a.txt", "0m00s Opening\n5m30s The harbour\n1h02m03s Close\n");
        Path written = folder.resolve("b.chapters.txt");
        Anx.run("convert", list, "-o", written).ok();
        assertThat(Files.readString(written)).isEqualTo("0:00 Opening\n5:30 The harbour\n1:02:03 Close\n");
    }

    private static void assertFails(Path file, String message) {
        Subprocess.Result check = Anx.run("check", file);
        assertThat(check.stderr()).contains(message);
        assertThat(check.exit()).isEqualTo(1);
    }

    private Path text(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private byte[] mp3(String options) throws IOException {
        return Files.readAllBytes(Ffmpeg.make(folder.resolve(options.length() + ".mp3"), (SOUND + options).strip()));
    }

    private Path joined(byte[]... files) throws IOException {
        ByteWriter all = new ByteWriter();
        Arrays.stream(files).forEach(all::bytes);
        return Files.write(folder.resolve("joined.mp3"), all.toBytes());
    }
}
