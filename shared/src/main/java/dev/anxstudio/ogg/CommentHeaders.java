package dev.anxstudio.ogg;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.metadata.TagCollector;
import dev.anxstudio.media.metadata.VorbisComments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tags and chapters of a link, which each codec keeps as Vorbis comments in its second header packet. */
public final class CommentHeaders {
    private static final List<String> MAGICS = List.of("\3vorbis", "\201theora", "OpusTags", "OVP80\2 ");
    private static final int FLAC_COMMENTS = 4;
    private static final int FLAC_HEADER_SIZE = 4;

    private CommentHeaders() {}

    /** Of all streams; where they differ, the first counts. */
    public static Map<String, String> tags(List<LogicalStream> streams, Problems problems) {
        TagCollector tags = new TagCollector(problems);
        for (LogicalStream stream : streams) {
            if (offset(stream) >= 0) {
                tags.attempt(() -> comments(stream).tags(problems).forEach(tags::addIfAbsent));
            }
        }
        return tags.finish();
    }

    /** Of the first stream that has any. */
    public static List<Chapter> chapters(List<LogicalStream> streams, Problems problems) {
        for (LogicalStream stream : streams) {
            try {
                List<Chapter> chapters =
                        offset(stream) < 0 ? List.of() : comments(stream).chapters(problems);
                if (!chapters.isEmpty()) {
                    return chapters;
                }
            } catch (InputException e) {
                problems.leftOut(e.location(), e.reason() + "; any chapters in it are left out");
            }
        }
        return List.of();
    }

    /** The streams with these tags and chapters in the first that can hold them, and no chapters in the others. */
    public static List<LogicalStream> with(
            List<LogicalStream> streams, Map<String, String> tags, List<Chapter> chapters, Problems problems) {
        List<LogicalStream> changed = new ArrayList<>();
        boolean first = true;
        for (LogicalStream stream : streams) {
            VorbisComments old = readable(stream);
            if (old == null) {
                changed.add(stream);
            } else {
                byte[] block =
                        old.with(first ? tags : old.tags(new Problems()), first ? chapters : List.of(), problems);
                changed.add(withBlock(stream, block));
                first = false;
            }
        }
        if (first && !(tags.isEmpty() && chapters.isEmpty())) {
            problems.warn(Location.NONE, "no stream has an intact comment header, so tags and chapters are left out");
        }
        return changed;
    }

    private static LogicalStream withBlock(LogicalStream stream, byte[] block) {
        byte[] old = stream.headers().get(1);
        int offset = offset(stream);
        ByteWriter packet = offset == FLAC_HEADER_SIZE
                ? new ByteWriter().u8(old[0]).u24be(block.length)
                : new ByteWriter().bytes(Arrays.copyOf(old, offset));
        List<byte[]> headers = new ArrayList<>(stream.headers());
        headers.set(1, packet.bytes(block).toBytes());
        return Arrays.equals(old, headers.get(1))
                ? stream
                : new LogicalStream(
                        stream.serial(), stream.mapping(), headers, List.of(), stream.fields(), stream.startGranule());
    }

    private static @Nullable VorbisComments readable(LogicalStream stream) {
        try {
            return offset(stream) < 0 ? null : comments(stream);
        } catch (InputException damaged) {
            return null;
        }
    }

    private static VorbisComments comments(LogicalStream stream) {
        return new VorbisComments(stream.headers().get(1), offset(stream));
    }

    /** Where the comments begin in the second header; -1 if it holds none. */
    private static int offset(LogicalStream stream) {
        if (stream.isSparse() || stream.headers().size() < 2) {
            return -1;
        }
        byte[] first = stream.headers().get(0);
        byte[] second = stream.headers().get(1);
        if (ByteReader.matches(first, 0, "\177FLAC")) {
            return second.length > 0 && (second[0] & 0x7F) == FLAC_COMMENTS ? FLAC_HEADER_SIZE : -1;
        }
        for (String magic : MAGICS) {
            if (ByteReader.matches(second, 0, magic)) {
                return magic.length();
            }
        }
        return ByteReader.matches(first, 0, "Speex") || ByteReader.matches(first, 0, "PCM ") ? 0 : -1;
    }
}
