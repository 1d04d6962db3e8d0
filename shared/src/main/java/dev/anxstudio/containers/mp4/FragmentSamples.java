package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.media.codec.Pcm;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one track's samples from the movie fragments of a file, one {@code moof} box at a time. */
final class FragmentSamples implements Sample.Reader {
    private static final int BASE_OFFSET = 0x1;
    private static final int DESCRIPTION_INDEX = 0x2;
    private static final int DEFAULT_DURATION = 0x8;
    private static final int DEFAULT_SIZE = 0x10;
    private static final int DEFAULT_FLAGS = 0x20;
    static final int BASE_IS_MOOF = 0x20000;

    static final int DATA_OFFSET = 0x1;
    private static final int FIRST_FLAGS = 0x4;
    static final int DURATIONS = 0x100;
    static final int SIZES = 0x200;
    static final int FLAGS = 0x400;
    static final int COMPOSITION_OFFSETS = 0x800;

    static final int NOT_SYNC = 0x10000;
    static final int DEPENDS_ON_OTHERS = 0x1000000;

    private static final int MAX_RUNS = 100_000;

    private final ByteSource source;
    private final int trackId;
    private final int pcmFrameSize;
    private final Map<Integer, Defaults> trackDefaults = new HashMap<>();
    private final ArrayDeque<Run> runs = new ArrayDeque<>();
    private long nextBox;
    private long decodeTime;

    private record Defaults(int duration, int size, int flags) {}

    /** Starts after the {@code moov} box, whose own samples end at {@code decodeTime}. */
    FragmentSamples(Box moov, int trackId, int pcmFrameSize, long decodeTime) {
        this(moov, moov.source(), moov.end(), trackId, pcmFrameSize, decodeTime);
    }

    /** Starts at a box of any source. */
    FragmentSamples(Box moov, ByteSource source, long firstBox, int trackId, int pcmFrameSize, long decodeTime) {
        this.source = source;
        this.trackId = trackId;
        this.pcmFrameSize = pcmFrameSize;
        this.decodeTime = decodeTime;
        this.nextBox = firstBox;
        for (Box trex : moov.require("mvex").children("trex")) {
            ByteReader fields = trex.read().skip(4);
            int id = fields.i32be();
            trackDefaults.put(id, new Defaults(fields.skip(4).i32be(), fields.i32be(), fields.i32be()));
        }
    }

    @Override
    public @Nullable Sample next() {
        while (true) {
            Run run = runs.peek();
            if (run == null) {
                if (!readFragment()) {
                    return null;
                }
            } else if (run.left == 0) {
                runs.remove();
            } else {
                Sample sample = run.next(run.startTime >= 0 ? run.startTime : decodeTime, pcmFrameSize);
                run.startTime = -1;
                decodeTime = sample.decodeTime() + sample.duration();
                return sample;
            }
        }
    }

    private boolean readFragment() {
        Box box = Box.at(source, nextBox, source.length());
        if (box == null || box.cutShort()) {
            return false;
        }
        nextBox = box.end();
        if (box.type().equals("moof")) {
            long dataEnd = box.start();
            for (Box traf : box.children("traf")) {
                dataEnd = readTrackFragment(traf, box.start(), dataEnd);
            }
        }
        return true;
    }

    /** Returns where the track fragment's data ends, which is where that of the next begins unless it says so. */
    private long readTrackFragment(Box traf, long moofStart, long previousEnd) {
        ByteReader header = traf.require("tfhd").read();
        int flags = header.i32be();
        int id = header.i32be();
        long base = (flags & BASE_IS_MOOF) != 0 ? moofStart : previousEnd;
        if ((flags & BASE_OFFSET) != 0) {
            base = header.i64be();
        }
        header.skip((flags & DESCRIPTION_INDEX) != 0 ? 4 : 0);
        Defaults inherited = trackDefaults.getOrDefault(id, new Defaults(0, 0, 0));
        Defaults defaults = new Defaults(
                (flags & DEFAULT_DURATION) != 0 ? header.i32be() : inherited.duration,
                (flags & DEFAULT_SIZE) != 0 ? header.i32be() : inherited.size,
                (flags & DEFAULT_FLAGS) != 0 ? header.i32be() : inherited.flags);
        Box tfdt = traf.find("tfdt");
        long startTime = -1;
        if (tfdt != null) {
            startTime = tfdt.isWide()
                    ? tfdt.read().skip(4).i64be()
                    : tfdt.read().skip(4).u32be();
        }
        long position = base;
        for (Box trun : traf.children("trun")) {
            Run run = new Run(trun, defaults, base, position);
            position = run.dataEnd();
            if (id == trackId && run.left > 0) {
                run.startTime = startTime;
                startTime = -1;
                runs.add(run);
            }
            if (runs.size() > MAX_RUNS) {
                throw InputException.overLimit(trun.location(), "a fragment has more than " + MAX_RUNS + " runs");
            }
        }
        return position;
    }

    /** What is left of a {@code trun} box. */
    private static final class Run {
        private final Defaults defaults;
        private final int fields;
        private final TableEntries table;
        private TableEntries.@Nullable Cursor cursor;
        private int nextFlags;
        private long position;
        int left;

        /** The decode time of the next sample, or -1 if it follows the one before. */
        long startTime = -1;

        Run(Box trun, Defaults defaults, long base, long previousEnd) {
            this.defaults = defaults;
            ByteReader header = trun.read(16);
            fields = header.i32be();
            left = header.i32be();
            position = (fields & DATA_OFFSET) != 0 ? base + header.i32be() : previousEnd;
            nextFlags = (fields & FIRST_FLAGS) != 0 ? header.i32be() : defaults.flags;
            int entrySize = 4 * Integer.bitCount(fields & (DURATIONS | SIZES | FLAGS | COMPOSITION_OFFSETS));
            table = new TableEntries(trun, trun.body() + header.position(), left, entrySize);
            long room = entrySize > 0 ? (trun.end() - table.start()) / entrySize : Integer.MAX_VALUE;
            if (left < 0 || left > room || (left > 0 && (fields & SIZES) == 0 && defaults.size <= 0)) {
                throw trun.malformed("claims " + (left & 0xFFFFFFFFL) + " samples that it does not describe");
            }
        }

        long dataEnd() {
            if ((fields & SIZES) == 0) {
                return position + (long) left * defaults.size;
            }
            int fieldCount = table.entrySize() / 4;
            int sizeField = (fields & DURATIONS) != 0 ? 1 : 0;
            long end = position;
            TableEntries.Cursor entries = table.cursor(0);
            for (int field = 0; entries.hasNext(); field = (field + 1) % fieldCount) {
                int value = entries.nextInt();
                end += field == sizeField ? value : 0;
            }
            return end;
        }

        Sample next(long decodeTime, int pcmFrameSize) {
            if (cursor == null) {
                cursor = table.cursor(0);
            }
            int taken = table.entrySize() == 0 && defaults.size == pcmFrameSize ? Math.min(left, Pcm.PACKET_FRAMES) : 1;
            long duration = Math.max(0, (fields & DURATIONS) != 0 ? cursor.nextInt() : defaults.duration);
            int size = ((fields & SIZES) != 0 ? cursor.nextInt() : defaults.size) * taken;
            int flags = (fields & FLAGS) != 0 ? cursor.nextInt() : nextFlags;
            int offset = (fields & COMPOSITION_OFFSETS) != 0 ? cursor.nextInt() : 0;
            boolean keyframe = (flags & (NOT_SYNC | DEPENDS_ON_OTHERS)) == 0;
            Sample sample = new Sample(position, size, decodeTime, duration * taken, offset, keyframe);
            nextFlags = defaults.flags;
            position += size;
            left -= taken;
            return sample;
        }
    }
}
