package dev.anxstudio.containers.mp4;

import dev.anxstudio.containers.remux.MergedPackets;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.stream.StreamInput;
import dev.anxstudio.media.stream.StreamedMedia;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads fragmented MP4 as it arrives, a fragment at a time. */
public final class Mp4Stream implements PacketReader {
    private static final int HEADER_SIZE = 8;
    private static final int MAX_PROBED_FRAGMENTS = 100;

    private final StreamInput input;
    private final MovieReader movie;

    /** For each track, where its samples so far end. */
    private final long[] decodeTimes;

    private PacketReader fragment;

    private Mp4Stream(StreamInput input, MovieReader movie) {
        this.input = input;
        this.movie = movie;
        this.decodeTimes = new long[movie.carried().size()];
        List<PacketReader> readers = new ArrayList<>();
        for (Mp4Track track : movie.carried()) {
            decodeTimes[readers.size()] = decodeEnd(track.samples().readAll(), 0);
            readers.add(track.packets(readers.size(), Rational.ZERO));
        }
        this.fragment = new MergedPackets(readers, movie.tracks());
    }

    /** Whether a box with this header begins a recording. */
    public static boolean begins(byte[] header) {
        return ByteReader.matches(header, 4, "ftyp");
    }

    /** Reads fragments until every track has had a sample, and takes that much for a short file. */
    public static StreamedMedia open(StreamInput input, Problems problems) {
        ByteWriter opening = new ByteWriter();
        String type = readBox(input, opening);
        while (!type.equals("moov")) {
            if (type.isEmpty()) {
                throw InputException.malformed(input.location(), "the MP4 stream ends before its moov box");
            } else if (ByteReader.matches(input.peek(HEADER_SIZE), 4, "mdat")) {
                throw notFragmented(input);
            }
            type = readBox(input, opening);
        }
        Box moov = movieBox(opening);
        if (moov.find("mvex") == null) {
            throw notFragmented(input);
        }
        for (int i = 0; i < MAX_PROBED_FRAGMENTS && readFragment(input, opening); i++) {
            moov = movieBox(opening);
            if (everyTrackHasSamples(moov)) {
                break;
            }
        }
        MovieReader movie = new MovieReader(moov, problems);
        return new StreamedMedia(movie.tracks(), new Mp4Stream(input, movie));
    }

    @Override
    public @Nullable Packet next() {
        Packet packet = fragment.next();
        while (packet == null) {
            long start = input.position();
            ByteWriter bytes = new ByteWriter();
            if (!readFragment(input, bytes)) {
                return null;
            }
            fragment = packetsOf(new PlacedBytes(start, bytes.toBytes()));
            packet = fragment.next();
        }
        return packet;
    }

    private PacketReader packetsOf(PlacedBytes bytes) {
        List<PacketReader> readers = new ArrayList<>();
        for (int i = 0; i < decodeTimes.length; i++) {
            Mp4Track track = movie.carried().get(i);
            readers.add(track.packets(i, bytes, track.samples().readFragment(bytes, bytes.start, decodeTimes[i])));
            decodeTimes[i] =
                    decodeEnd(track.samples().readFragment(bytes, bytes.start, decodeTimes[i]), decodeTimes[i]);
        }
        return new MergedPackets(readers, movie.tracks());
    }

    private static long decodeEnd(Sample.Reader samples, long otherwise) {
        long end = otherwise;
        for (Sample sample = samples.next(); sample != null; sample = samples.next()) {
            end = sample.decodeTime() + sample.duration();
        }
        return end;
    }

    private static boolean everyTrackHasSamples(Box moov) {
        for (Box trak : moov.children("trak")) {
            boolean dense = trak.find("mdia", "minf", "vmhd") != null || trak.find("mdia", "minf", "smhd") != null;
            if (dense
                    && new TrackSamples(moov, trak, 0, new Problems()).readAll().next() == null) {
                return false;
            }
        }
        return true;
    }

    private static Box movieBox(ByteWriter opening) {
        ByteSource bytes = ByteSource.of(opening.toBytes());
        return new Box(bytes, "stream", 0, 0, bytes.length(), false).require("moov");
    }

    /** Reads up to the end of the next media data; false if the recording ends first. */
    private static boolean readFragment(StreamInput input, ByteWriter into) {
        while (!begins(input.peek(HEADER_SIZE))) {
            String type = readBox(input, into);
            if (type.isEmpty() || type.equals("mdat")) {
                return !type.isEmpty();
            }
        }
        return false;
    }

    /** Returns the box's type, or nothing if the input ends before the box does. */
    private static String readBox(StreamInput input, ByteWriter into) {
        byte[] header = input.peek(HEADER_SIZE);
        int headerSize = ByteReader.matches(header, 0, "\0\0\0\1") ? 2 * HEADER_SIZE : HEADER_SIZE;
        header = input.peek(headerSize);
        if (header.length < headerSize) {
            input.take(headerSize);
            return "";
        }
        ByteReader fields = new ByteReader(header, "a box", input.location());
        long size = fields.u32be();
        String type = Box.fourCc(fields);
        size = headerSize > HEADER_SIZE ? fields.i64be() : size;
        if (size < headerSize || into.size() > Packet.MAX_SIZE) {
            throw InputException.malformed(
                    input.location(), "the " + type + " box has no size, or no media follows it");
        }
        byte[] box = input.take(size);
        into.write(box);
        return box.length < size ? "" : type;
    }

    private static InputException notFragmented(StreamInput input) {
        return InputException.unsupported(
                input.location(),
                "this MP4 is not fragmented; have ffmpeg write it with -movflags frag_keyframe+empty_moov");
    }

    /** A fragment at its place in the stream, from whose start its offsets may count. */
    private static final class PlacedBytes implements ByteSource {
        final long start;
        private final ByteSource bytes;

        PlacedBytes(long start, byte[] bytes) {
            this.start = start;
            this.bytes = ByteSource.of(bytes);
        }

        @Override
        public long length() {
            return start + bytes.length();
        }

        @Override
        public void read(long position, byte[] into, int offset, int count) {
            bytes.read(position - start, into, offset, count);
        }
    }
}
