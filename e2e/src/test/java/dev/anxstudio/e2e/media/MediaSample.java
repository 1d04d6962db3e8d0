package dev.anxstudio.e2e.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.ScratchFolders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A small recording that ffmpeg makes, once for all tests.
 *
 * @param options ffmpeg's options, in which {@code V} and {@code A} stand for two seconds of picture and of sound, and
 *     {@code @name} for another sample
 */
record MediaSample(String name, String options) {
    private static final Path FOLDER = ScratchFolders.folder("media");
    private static final Set<String> MADE = new HashSet<>();

    private static final String H264 = "-c:v libx264 -preset veryfast -g 12 -sc_threshold 0";
    private static final String HEVC = "-c:v libx265 -preset ultrafast -g 12 -x265-params log-level=0";
    private static final String VP8 = "-c:v libvpx -deadline realtime -g 12";
    private static final String VP9 = "-c:v libvpx-vp9 -deadline realtime -cpu-used 8 -g 12";
    private static final String AV1 = "-c:v libaom-av1 -usage realtime -cpu-used 8 -g 12";
    private static final String DROP_FRAMES = "-vf select=gt(mod(n*n\\,7)\\,1)+eq(n\\,0) -fps_mode vfr";
    private static final String CHAPTERS = "-i @chapters.txt";

    /** Every kind of file that is promised to come back from an .anx file unchanged. */
    static final List<MediaSample> MATRIX = List.of(
            new MediaSample("h264-aac.mp4", "V A " + H264),
            new MediaSample("moov-first.mp4", "-i @h264-aac.mp4 -c copy -movflags faststart"),
            new MediaSample("negative-offsets.mp4", "-i @h264-aac.mp4 -c copy -movflags negative_cts_offsets"),
            new MediaSample("fragmented.mp4", "-i @h264-aac.mp4 -c copy -movflags frag_keyframe+empty_moov"),
            new MediaSample("fragments-after-moov.mp4", "-i @h264-aac.mp4 -c copy -movflags frag_keyframe"),
            new MediaSample(
                    "dash.mp4", "-i @h264-aac.mp4 -c copy -movflags frag_keyframe+delay_moov+default_base_moof"),
            new MediaSample("trimmed-by-edit.mp4", "-ss 0.72 -i @h264-aac.mp4 -c copy"),
            new MediaSample("late-sound.mp4", "V -itsoffset 0.5 A " + H264),
            new MediaSample("late-picture.mp4", "-itsoffset 0.4 V A -fps_mode passthrough " + H264),
            new MediaSample("joined.mp4", "-stream_loop 1 -i @h264-aac.mp4 -c copy"),
            new MediaSample("variable-rate.mp4", "V A " + DROP_FRAMES + " " + H264),
            new MediaSample("ntsc-anamorphic.mp4", "V -r 30000/1001 -aspect 16:9 " + H264),
            new MediaSample("rotated-90.mov", "-i @h264-aac.mp4 -c copy -metadata:s:v rotate=90 -timecode 01:00:00:00"),
            new MediaSample("rotated-180.mp4", "-i @h264-aac.mp4 -c copy -metadata:s:v rotate=180"),
            new MediaSample("rotated-270.mp4", "-i @h264-aac.mp4 -c copy -metadata:s:v rotate=270"),
            new MediaSample("hevc-mp3.mp4", "V A -c:a libmp3lame " + HEVC),
            new MediaSample("vp9-opus.mp4", "V A -c:a libopus " + VP9),
            new MediaSample("av1-flac.mp4", "V A -c:a flac -strict experimental " + AV1),
            new MediaSample("aac.m4a", "A " + CHAPTERS + " -ac 2 -ar 96000"),
            new MediaSample("pcm.mov", "V A -c:a pcm_s24be -ac 2 " + H264),
            new MediaSample("vp8-vorbis.webm", "V A -c:a libvorbis " + VP8),
            new MediaSample("vp9-opus.webm", "V A -c:a libopus " + VP9),
            new MediaSample("live.webm", "-i @vp9-opus.webm -c copy -live 1"),
            new MediaSample("av1.webm", "-i @av1-flac.mp4 -an -c copy"),
            new MediaSample("sound-with-a-gap.webm", "A -af aselect=not(between(t\\,0.5\\,0.9)) -c:a libopus"),
            new MediaSample("h264-aac.mkv", "-i @h264-aac.mp4 " + CHAPTERS + " -c copy"),
            new MediaSample("hevc-mp3.mkv", "-i @hevc-mp3.mp4 -c copy"),
            new MediaSample("variable-rate-flac.mkv", "-i @variable-rate.mp4 -c:v copy -c:a flac"),
            new MediaSample("theora-pcm.mkv", "V A -c:v libtheora -g 12 -c:a pcm_s16be"),
            new MediaSample("constant.mp3", "A " + CHAPTERS + " -ac 2"),
            new MediaSample("variable.mp3", "A -i @cover.png -map 0 -map 1 -c:v copy -q:a 4 -id3v2_version 3"),
            new MediaSample("bare.mp3", "A -ar 16000 -write_xing 0 -id3v2_version 0"),
            new MediaSample("adts.aac", "A -ac 2"),
            new MediaSample("16-bit.flac", "A -i @cover.png -map 0 -map 1 -c:v copy -disposition:v attached_pic"),
            new MediaSample("24-bit.flac", "A -ac 2 -ar 96000 -sample_fmt s32"),
            new MediaSample("8-bit.wav", "A -c:a pcm_u8 -ar 11025"),
            new MediaSample("16-bit.wav", "A -ac 2"),
            new MediaSample("24-bit-surround.wav", "A -c:a pcm_s24le -ac 6"),
            new MediaSample("32-bit-rf64.wav", "A -c:a pcm_s32le -rf64 always"),
            new MediaSample("float.wav", "A -c:a pcm_f32le"),
            new MediaSample("double.wav", "A -c:a pcm_f64le"));

    static Path named(String name) {
        for (MediaSample sample : MATRIX) {
            if (sample.name.equals(name)) {
                return sample.file();
            }
        }
        if (name.equals("cover.png")) {
            return new MediaSample(name, "V -frames:v 1").file();
        }
        assertThat(name).isEqualTo("chapters.txt");
        String chapters = """
                ;FFMETADATA1
                [CHAPTER]
                TIMEBASE=1/1000
                START=0
                END=750
                title=Opening
                [CHAPTER]
                TIMEBASE=1/1000
                START=750
                END=2000
                title=Café 日本
                """;
        return save(name, chapters.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a file beside the samples. */
    static Path save(String name, byte[] bytes) {
        try {
            return Files.write(Files.createDirectories(FOLDER).resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path file() {
        if (MADE.add(name)) {
            List<String> words = new ArrayList<>();
            for (String word : options.split(" ")) {
                words.add(
                        switch (word) {
                            case "V" -> "-f lavfi -i testsrc2=size=160x120:duration=2";
                            // The clicks make Vorbis change between its block sizes.
                            case "A" -> "-f lavfi -i aevalsrc=0.4*sin(2000*t*(1+t))+0.5*lt(mod(t\\,0.3)\\,0.001):d=2";
                            default ->
                                word.startsWith("@") ? named(word.substring(1)).toString() : word;
                        });
            }
            Ffmpeg.make(save(name, new byte[0]), String.join(" ", words));
        }
        return FOLDER.resolve(name);
    }

    /** The extension of the output that holds the same codecs and says as much. */
    String ownFormat() {
        String extension = name.substring(name.lastIndexOf('.') + 1);
        if (extension.equals("mov")) {
            return name.startsWith("pcm") ? "mkv" : "mp4";
        }
        return extension;
    }

    @Override
    public String toString() {
        return name;
    }
}
