package dev.anxstudio.server.project.broadcast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.BroadcastSender;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.OthersReaders;
import dev.anxstudio.testing.StreamCapture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What ffmpeg sends in each container, ffmpeg decodes again from the stream and from the finished file. */
@Tag("slow")
class BroadcastFormatsTest extends OnAirCase {
    @BeforeEach
    void publish() {
        publishLive(LocalServer.shared(Dialect.SQLITE).newUser());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-c:v libvpx -deadline realtime -c:a libopus -f webm -live 1",
                "-c:v libtheora -c:a libvorbis -f ogg",
                "-c:v libx264 -preset veryfast -c:a aac -f matroska",
                "-c:v libx264 -preset veryfast -c:a aac -f mp4 -movflags frag_keyframe+empty_moov",
                "-c:v libx264 -preset ultrafast -c:a aac -f mp4 -movflags frag_keyframe+default_base_moof"
            })
    void picturesComeOutAsTheyWentIn(String encoding) throws IOException {
        byte[] stream = stream(PICTURE + SOUND + "-g 25 " + encoding, 6);
        List<String> frames = OthersReaders.frames(Files.write(folder.resolve("source"), stream));
        StreamCapture whole;
        StreamCapture late;
        try (BroadcastSender source = goOnAir(stream, 0.8, 1.6)) {
            owner.post(project + "/clips", Map.of("start", 1, "end", 5.5, "text", "kick-off"))
                    .ok();
            whole = new StreamCapture(visitor(), page + ".anx?t=0");
            late = new StreamCapture(visitor(), page + ".anx");
            assertThat(source.finish()).startsWith("HTTP/1.1 201").contains("\"warnings\":[]");
        }

        Path captured = whole.save(folder.resolve("captured.anx"));
        Path joined = late.save(folder.resolve("late.anx"));
        Path finished = download(page + ".anx", "finished.anx");
        assertThat(OthersReaders.frames(captured)).hasSize(150).isEqualTo(frames);
        assertThat(OthersReaders.frames(finished)).isEqualTo(frames);
        List<String> lateFrames = OthersReaders.frames(joined);
        assertThat(lateFrames).hasSizeBetween(25, 125).isEqualTo(frames.subList(150 - lateFrames.size(), 150));
        for (Path file : List.of(captured, joined, finished)) {
            assertThat(clipsIn(file)).containsExactly("1-5.5 kick-off");
            assertThat(open(file).extent().end().toDouble()).isBetween(5.95, 6.15);
            Anx.run("check", file).ok();
            if (!encoding.contains("264") && !encoding.contains("vpx")) {
                OthersReaders.assertValidOgg(file);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-c:a libopus -f ogg", "-c:a libvorbis -f webm -live 1", "-c:a libmp3lame -f matroska"})
    void soundComesOutAsItWentIn(String encoding) throws IOException {
        byte[] stream = stream(SOUND + encoding, 6);
        StreamCapture listener;
        try (BroadcastSender source = goOnAir(stream, 0.8, 1)) {
            listener = new StreamCapture(visitor(), page + ".anx?t=0");
            assertThat(source.finish()).startsWith("HTTP/1.1 201");
        }

        var packets = OthersReaders.packets(Files.write(folder.resolve("source"), stream));
        for (Path file : List.of(listener.save(folder.resolve("captured.anx")), download(page + ".anx", "final.anx"))) {
            assertThat(OthersReaders.packets(file)).isEqualTo(packets);
            if (!encoding.contains("mp3")) {
                OthersReaders.assertValidOgg(file);
            }
        }
    }
}
