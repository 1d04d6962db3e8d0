package dev.anxstudio.e2e.fuzz;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.containers.Containers;
import dev.anxstudio.containers.FragmentWriters;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.FragmentWriter;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.time.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** MP4, Matroska, MP3, ADTS, FLAC, WAV and AIFF: whatever opens is read, sought in, wrapped for a browser and written. */
public final class ContainersFuzzer {
    private static final List<String> EXTENSIONS = List.of("mp4", "mkv", "webm", "mp3", "aac", "flac", "wav");

    private static final String PICTURE = "-f lavfi -i testsrc2=size=16x16:duration=0.2 -g 3 ";
    private static final String SOUND = "-f lavfi -i sine=duration=0.3:sample_rate=8000 ";
    private static final String H264 = "-c:v libx264 -bsf:v filter_units=remove_types=6 ";
    private static final Map<String, String> SEEDS = Map.ofEntries(
            Map.entry("h264-aac.mp4", SOUND + PICTURE + H264 + "-movflags faststart"),
            Map.entry("fragmented.mp4", SOUND + PICTURE + H264 + "-c:a libopus -movflags frag_keyframe+empty_moov"),
            Map.entry("vp9-flac.mp4", SOUND + PICTURE + "-c:v libvpx-vp9 -c:a flac -strict experimental"),
            Map.entry("pcm.mov", SOUND + "-c:a pcm_s24be -t 0.01 -ar 96000"),
            Map.entry("h264-aac.mkv", SOUND + PICTURE + H264 + "-c:a aac"),
            Map.entry("vp8-vorbis.webm", SOUND + PICTURE + "-c:v libvpx -c:a libvorbis"),
            Map.entry("live.webm", SOUND + PICTURE + "-c:v libvpx-vp9 -c:a libopus -live 1"),
            Map.entry("alaw.aiff", SOUND + "-c:a pcm_alaw -t 0.01"),
            Map.entry("refused.avi", SOUND + PICTURE + H264.strip()),
            Map.entry("refused.ts", SOUND + PICTURE + H264.strip()),
            Map.entry("refused.flv", SOUND + PICTURE + H264 + "-c:a aac"),
            Map.entry("hdr.webm", PICTURE + "-c:v libvpx-vp9 -color_trc smpte2084 -color_primaries bt2020"),
            Map.entry("xing.mp3", SOUND + "-q:a 9"),
            Map.entry("adts.aac", SOUND + "-b:a 8k"),
            Map.entry("frames.flac", SOUND + "-frame_size 256 -t 0.1 -metadata_header_padding 0"),
            Map.entry("rf64.wav", SOUND + "-c:a pcm_f32le -t 0.01 -rf64 always"));

    private ContainersFuzzer() {}

    /** Writes small valid files to start from. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        SEEDS.forEach((name, options) -> Ffmpeg.make(folder.resolve(name), options));
        Path chapters = Files.writeString(
                folder.resolve("chapters.txt"), ";FFMETADATA1\n[CHAPTER]\nTIMEBASE=1/10\nSTART=1\nEND=2\ntitle=One\n");
        for (String name : List.of("chapters.mp3", "chapters.m4a", "chapters.mka")) {
            Ffmpeg.run("-i", folder.resolve("xing.mp3"), "-i", chapters, folder.resolve(name))
                    .ok();
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            Demuxer media = Containers.open(ByteSource.of(input), new Problems());
            media.chapters();
            Recording.open(ByteSource.of(input), new Problems()).duration();
            read(media, media.packets());
            read(media, media.packets(media.duration().dividedBy(Rational.of(2))));
            for (String extension : EXTENSIONS) {
                write(media, extension);
            }
        } catch (InputException refused) {
            // One of our own errors is a result.
        }
    }

    private static void read(Demuxer media, PacketReader reader) {
        Map<Integer, List<Packet>> tracks = new HashMap<>();
        for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
            List<Packet> earlier = tracks.computeIfAbsent(packet.track(), track -> new ArrayList<>());
            boolean rises = earlier.isEmpty() || earlier.get(earlier.size() - 1).decodeTime() < packet.decodeTime();
            if (!rises || packet.duration() < 0 || packet.presentationTime() < packet.decodeTime()) {
                throw new AssertionError("impossible times: " + packet);
            }
            earlier.add(packet);
        }
        tracks.forEach((track, packets) -> {
            for (FragmentWriter writer : FragmentWriters.of(media.tracks().get(track))) {
                writer.type();
                writer.initSegment();
                writer.mediaSegment(packets, Math.max(0, -packets.get(0).decodeTime()));
            }
        });
    }

    private static void write(Demuxer media, String extension) {
        try {
            Containers.muxerFor(extension).write(media, new ByteWriter(), new Problems());
        } catch (InputException refused) {
            // Most codecs do not fit most containers.
        }
    }
}
