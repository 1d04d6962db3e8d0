package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.stream.StreamInput;
import dev.anxstudio.media.stream.StreamedMedia;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads Matroska or WebM as it arrives. It steps into the segment and its clusters, so their sizes may be unknown. */
public final class MatroskaStream {
    /** Enough of each video track to see whether its frames are reordered. */
    private static final int PROBED_FRAMES = 6;

    private static final int MAX_PROBED_BLOCKS = 200;

    private final StreamInput input;
    private final ArrayDeque<Block> probed = new ArrayDeque<>();

    /** All that has been read, until the tracks are known. */
    private @Nullable ByteWriter opening = new ByteWriter();

    private boolean inSegment;
    private boolean ended;
    private long clusterTime;

    private MatroskaStream(StreamInput input) {
        this.input = input;
    }

    public static StreamedMedia open(StreamInput input, Problems problems) {
        return new MatroskaStream(input).open(problems);
    }

    private StreamedMedia open(Problems problems) {
        SegmentLayout segment = probe();
        EbmlElement list = segment.part(EbmlId.TRACKS);
        if (list == null) {
            throw InputException.malformed(input.location(), "the Matroska stream lists no tracks");
        }
        List<EbmlElement> entries = list.children(EbmlId.TRACK_ENTRY);
        Omissions.limitTracks(entries.size(), list.location());
        Omissions omissions = new Omissions(problems);
        List<MatroskaTrack> carried = new ArrayList<>();
        List<Track> tracks = new ArrayList<>();
        for (EbmlElement entry : entries) {
            if (entry.unsigned(EbmlId.TRACK_TYPE, 0) == SubtitleReader.TRACK_TYPE) {
                Omissions.leaveOut(entry.location(), "a subtitle track", problems);
            }
            // What has come so far would count as a truncated file.
            MatroskaTrack track = new TrackEntry(entry, segment, omissions, new Problems()).read();
            if (track != null) {
                carried.add(track);
                tracks.add(track.track());
            }
        }
        omissions.settle(tracks);
        return new StreamedMedia(
                tracks, BlockPackets.live(segment, carried, () -> probed.isEmpty() ? nextBlock() : probed.remove()));
    }

    /** Reads the headers and the first frames, and returns them as a short file. */
    private SegmentLayout probe() {
        ByteWriter bytes = new ByteWriter();
        opening = bytes;
        Block block = nextBlock();
        Map<Long, Integer> wanted = new HashMap<>();
        EbmlElement list = new SegmentLayout(ByteSource.of(bytes.toBytes())).part(EbmlId.TRACKS);
        for (EbmlElement entry : list == null ? List.<EbmlElement>of() : list.children(EbmlId.TRACK_ENTRY)) {
            if (entry.unsigned(EbmlId.TRACK_TYPE, 0) == HeaderElements.VIDEO_TYPE) {
                wanted.put(entry.unsigned(EbmlId.TRACK_NUMBER, 0), PROBED_FRAMES);
            }
        }
        while (block != null) {
            probed.add(block);
            wanted.computeIfPresent(block.trackNumber(), (track, left) -> left > 1 ? left - 1 : null);
            block = wanted.isEmpty() || probed.size() == MAX_PROBED_BLOCKS ? null : nextBlock();
        }
        opening = null;
        return new SegmentLayout(ByteSource.of(bytes.toBytes()));
    }

    private @Nullable Block nextBlock() {
        while (!ended) {
            Location place = input.location();
            EbmlElement element = nextElement();
            try {
                if (element == null) {
                    ended = true;
                } else if (element.id() == EbmlId.TIMESTAMP) {
                    clusterTime = element.unsigned();
                } else if (element.id() == EbmlId.SIMPLE_BLOCK || element.id() == EbmlId.BLOCK_GROUP) {
                    return Block.read(element, clusterTime);
                }
            } catch (InputException e) {
                throw InputException.malformed(place, e.reason());
            }
        }
        return null;
    }

    /** The next element in bytes of its own; of a segment or a cluster, only the header. */
    private @Nullable EbmlElement nextElement() {
        EbmlElement header = peekHeader();
        if (header == null || (header.id() == EbmlId.EBML && inSegment)) {
            return null;
        }
        inSegment |= header.id() == EbmlId.SEGMENT;
        boolean entered = header.id() == EbmlId.SEGMENT || header.id() == EbmlId.CLUSTER;
        long size = entered ? header.body() : header.end();
        byte[] bytes = input.take(size);
        if (bytes.length < size) {
            return null;
        }
        if (opening != null && opening.bytes(bytes).size() > Packet.MAX_SIZE) {
            throw InputException.overLimit(input.location(), "the Matroska headers do not end");
        }
        return new EbmlElement(ByteSource.of(bytes), header.id(), 0, header.body(), size);
    }

    /** Null at the end of the input, all of which is then taken. */
    private @Nullable EbmlElement peekHeader() {
        int size = 0;
        // First the identifier and then the size, each of which begins with its own length.
        for (int maxLength : new int[] {4, 8}) {
            byte[] bytes = input.peek(size + 1);
            int length = bytes.length > size ? EbmlElement.lengthOf(bytes[size]) : 1;
            if (length > maxLength) {
                throw InputException.malformed(input.location(), "this is no Matroska element");
            }
            size += length;
        }
        EbmlElement header = EbmlElement.at(ByteSource.of(input.peek(size)), 0);
        if (header == null) {
            input.take(size);
        }
        return header;
    }
}
