package dev.anxstudio.containers.aiff;

import dev.anxstudio.containers.id3.Id3;
import dev.anxstudio.containers.id3.Id3Tags;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.metadata.TagCollector;
import java.util.List;
import java.util.Map;

/** An AIFF file's tags: those of its text chunks, and for all others an ID3 tag. */
final class AiffTags {
    /** Chunks that hold only a version, padding or what follows from the samples. */
    private static final List<String> NO_TAGS = List.of("", "FVER", "FLLR", "PEAK", "CHAN");

    private final Problems problems;
    private final TagCollector tags;
    private ByteSource id3 = ByteSource.of(new byte[0]);

    AiffTags(Problems problems) {
        this.problems = problems;
        tags = new TagCollector(problems);
    }

    /** Takes any chunk that is not read elsewhere. */
    void add(String id, Payload content) {
        String key = switch (id) {
            case "NAME" -> "title";
            case "AUTH" -> "artist";
            case "ANNO" -> "comment";
            case "(c) " -> "copyright";
            default -> "";
        };
        if (id.equalsIgnoreCase("ID3 ") && id3.length() == 0) {
            id3 = ByteSource.of(content.bytes());
        } else if (!key.isEmpty() && content.size() <= TagCollector.MAX_SIZE) {
            tags.add(key, TagCollector.decode(content.bytes()));
        } else if (!NO_TAGS.contains(id)) {
            tags.leaveOut(id.trim());
        }
    }

    /** The markers, or without any the chapters of the ID3 tag. */
    List<Chapter> chapters(List<Chapter> markers) {
        List<Chapter> tagged = Id3.read(id3, problems);
        if (!markers.isEmpty() && !tagged.isEmpty()) {
            tags.leaveOut("CHAP");
        }
        return markers.isEmpty() ? tagged : markers;
    }

    Map<String, String> finish() {
        tags.attempt(() -> Id3Tags.readVersion2(id3, tags));
        return tags.finish();
    }
}
