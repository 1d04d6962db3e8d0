package dev.anxstudio.containers.wav;

import dev.anxstudio.containers.id3.Id3;
import dev.anxstudio.containers.id3.Id3Tags;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.metadata.StandardTag;
import dev.anxstudio.media.metadata.TagCollector;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.time.Rational;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A WAV file's tags: those of {@code bext}, of the {@code INFO} list, and for all others an ID3 tag. */
final class WavTags {
    /** Chunks that are read elsewhere, or that hold only padding or what follows from the samples. */
    private static final List<String> NO_TAGS =
            List.of("fmt ", "fact", "cue ", "junk", "pad ", "fllr", "peak", "levl", "minf", "elm1", "elmo", "dgda");

    private WavTags() {}

    static Map<String, String> read(ByteSource source, Problems problems) {
        TagCollector tags = new TagCollector(problems);
        List<RiffChunk> chunks = RiffChunk.allOf(source);
        for (RiffChunk chunk : chunks) {
            String id = Ascii.lower(chunk.id());
            if (id.equals("bext")) {
                tags.attempt(() -> BroadcastChunk.read(chunk.content().prefix(TagCollector.MAX_SIZE), tags));
            } else if (chunk.isList("INFO")) {
                chunk.listed("INFO").forEach(item -> readInfo(item, tags));
            } else if (!NO_TAGS.contains(id) && !id.equals("id3 ") && !chunk.isList("adtl")) {
                tags.leaveOut(chunk.id().trim());
            }
        }
        for (RiffChunk chunk : chunks) {
            if (chunk.id().equalsIgnoreCase("id3 ")) {
                ByteSource tag = ByteSource.of(chunk.content().bytes());
                tags.attempt(() -> Id3Tags.readVersion2(tag, tags));
                if (!Id3.read(tag, problems).isEmpty()) {
                    tags.leaveOut("CHAP");
                }
            }
        }
        return tags.finish();
    }

    private static void readInfo(RiffChunk item, TagCollector tags) {
        String key = StandardTag.keyOf(StandardTag.Naming.RIFF, item.id());
        if (item.content().size() > TagCollector.MAX_SIZE) {
            tags.leaveOut(item.id());
        } else if (!item.id().equals("ISFT")) {
            tags.add(
                    key.isEmpty() ? item.id() : key,
                    TagCollector.decode(item.content().bytes()));
        }
    }

    /** The chunks; nothing if there are no tags. */
    static byte[] write(Map<String, String> tags) {
        Map<String, String> rest = new LinkedHashMap<>(tags);
        ByteWriter chunks = new ByteWriter().bytes(RiffChunk.write("bext", BroadcastChunk.write(rest)));
        ByteWriter info = new ByteWriter();
        boolean needsId3 = false;
        for (Map.Entry<String, String> tag : rest.entrySet()) {
            String id = StandardTag.nameOf(StandardTag.Naming.RIFF, tag.getKey());
            needsId3 |= id.isEmpty();
            if (!id.isEmpty()) {
                info.bytes(RiffChunk.write(id, (tag.getValue() + "\0").getBytes(StandardCharsets.UTF_8)));
            }
        }
        chunks.bytes(RiffChunk.writeList("INFO", info));
        return chunks.bytes(RiffChunk.write("id3 ", needsId3 ? Id3.write(rest, List.of(), Rational.ZERO) : new byte[0]))
                .toBytes();
    }
}
