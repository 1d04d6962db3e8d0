package dev.anxstudio.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What ffmpeg and oggz-tools make of a file. */
public final class OthersReaders {
    private static final Pattern PACKET = Pattern.compile("(?:audio|video),(\\d+),[^M]*MD5:(\\w+)");

    private OthersReaders() {}

    /** Asserts that oggz-validate has no complaint. */
    public static void assertValidOgg(Path file) {
        Subprocess.of("oggz-validate", file).run().ok();
    }

    /** For each audio and video stream, a digest of each of its packets. Streams are in no particular order. */
    public static Set<List<String>> packets(Path file) {
        String csv = Subprocess.of(
                        List.of("ffprobe", "-v", "quiet", "-of", "csv=p=0", "-show_data_hash", "md5", "-show_entries"),
                        "packet=codec_type,stream_index,size,data_hash",
                        file)
                .run()
                .ok()
                .text();
        Map<String, List<String>> byStream = new HashMap<>();
        PACKET.matcher(csv)
                .results()
                .forEach(packet -> byStream.computeIfAbsent(packet.group(1), any -> new ArrayList<>())
                        .add(packet.group(2)));
        return new HashSet<>(byStream.values());
    }

    /** A digest of each decoded picture of a file or URL, in order. */
    public static List<String> frames(Object input) {
        return Ffmpeg.run("-i", input, List.of("-map", "0:v:0", "-fps_mode", "passthrough", "-f", "framemd5", "-"))
                .ok()
                .text()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.substring(line.lastIndexOf(' ') + 1))
                .toList();
    }
}
