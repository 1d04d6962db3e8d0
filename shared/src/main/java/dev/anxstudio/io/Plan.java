package dev.anxstudio.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * An output that is known before it is written: a list of pieces, each either new bytes, a range of a source, or
 * bytes that can be made again on demand. So its length is exact, and any range of it can be had without the rest.
 * The sources must stay open and unchanged for as long as the plan is used.
 */
public final class Plan implements ByteSource {
    private static final int STEP_SIZE = 1 << 20;

    private final List<Piece> pieces;
    private final long length;
    private final boolean randomAccess;

    private Plan(List<Piece> pieces, long length, boolean randomAccess) {
        this.randomAccess = randomAccess;
        this.pieces = pieces;
        this.length = length;
    }

    @Override
    public long length() {
        return length;
    }

    /** Whether no piece has to be made on demand, so that any range costs no more than its own bytes. */
    public boolean isRandomAccess() {
        return randomAccess;
    }

    public void writeTo(ByteSink sink) {
        writeTo(sink, 0, length);
    }

    /** Writes the {@code count} bytes from {@code position} on. */
    public void writeTo(ByteSink sink, long position, long count) {
        requireRange(position, count);
        long at = position;
        long end = position + count;
        for (int i = indexAt(position); at < end; i++) {
            Piece piece = pieces.get(i);
            long step = Math.min(end, piece.start + piece.length) - at;
            piece.content.write(sink, at - piece.start, step);
            at += step;
        }
    }

    /** Writes all of it as the steps are taken. */
    public Steps writeInSteps(ByteSink sink) {
        Iterator<Piece> rest = pieces.iterator();
        return new Steps() {
            private Steps current = () -> false;

            @Override
            public boolean next() {
                if (current.next()) {
                    return true;
                }
                if (!rest.hasNext()) {
                    return false;
                }
                Piece piece = rest.next();
                current = piece.content.steps(sink, piece.length);
                return true;
            }
        };
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) {
        writeTo(new ArraySink(into, offset), position, count);
    }

    private int indexAt(long position) {
        int low = 0;
        int high = pieces.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (pieces.get(middle).start <= position) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Lists the pieces of a plan in order. As a sink, it keeps what is written and only records what is copied. */
    public static final class Builder implements ByteSink {
        private final List<Piece> pieces = new ArrayList<>();
        private long length;
        private boolean randomAccess = true;

        public long length() {
            return length;
        }

        /** How many pieces there are; neighbouring ranges of one source count as one. */
        public int pieceCount() {
            return pieces.size();
        }

        @Override
        public void write(byte[] bytes, int offset, int count) {
            byte[] kept = Arrays.copyOfRange(bytes, offset, offset + count);
            add(count, (sink, from, step) -> sink.write(kept, (int) from, (int) step));
        }

        @Override
        public void copy(ByteSource source, long position, long count) {
            int last = pieces.size() - 1;
            if (last >= 0
                    && pieces.get(last).content instanceof Range range
                    && range.source == source
                    && range.position + pieces.get(last).length == position) {
                Piece piece = pieces.get(last);
                pieces.set(last, new Piece(piece.start, piece.length + count, range));
                length += count;
            } else {
                add(count, new Range(source, position));
            }
        }

        /**
         * Adds {@code count} bytes that {@code maker} writes, the same each time it is called. A range from the middle
         * of such a piece costs the making of all that comes before it.
         */
        public void generate(long count, Consumer<ByteSink> maker) {
            generateInSteps(count, sink -> Steps.single(() -> maker.accept(sink)));
        }

        /** As {@link #generate}, for a maker that can pause and resume. */
        public void generateInSteps(long count, Function<ByteSink, Steps> maker) {
            randomAccess = false;
            add(count, new Generated(count, maker));
        }

        public Plan build() {
            return new Plan(new ArrayList<>(pieces), length, randomAccess);
        }

        private void add(long count, Content content) {
            if (count > 0) {
                pieces.add(new Piece(length, count, content));
                length += count;
            }
        }
    }

    private interface Content {
        void write(ByteSink sink, long from, long count);

        default Steps steps(ByteSink sink, long length) {
            return new Steps() {
                private long done;

                @Override
                public boolean next() {
                    long step = Math.min(STEP_SIZE, length - done);
                    write(sink, done, step);
                    done += step;
                    return done < length;
                }
            };
        }
    }

    private record Generated(long whole, Function<ByteSink, Steps> maker) implements Content {
        @Override
        public void write(ByteSink sink, long from, long count) {
            if (count == whole) {
                maker.apply(sink).finish();
            } else {
                RangeSink.extract(range -> maker.apply(range).finish(), from, count, sink);
            }
        }

        @Override
        public Steps steps(ByteSink sink, long length) {
            return maker.apply(sink);
        }
    }

    private record Piece(long start, long length, Content content) {}

    private record Range(ByteSource source, long position) implements Content {
        @Override
        public void write(ByteSink sink, long from, long count) {
            if (source instanceof Plan plan) {
                plan.writeTo(sink, position + from, count);
            } else {
                sink.copy(source, position + from, count);
            }
        }
    }

    private static final class ArraySink implements ByteSink {
        private final byte[] target;
        private int position;

        ArraySink(byte[] target, int position) {
            this.target = target;
            this.position = position;
        }

        @Override
        public void write(byte[] bytes, int offset, int count) {
            System.arraycopy(bytes, offset, target, position, count);
            position += count;
        }

        @Override
        public void copy(ByteSource source, long from, long count) {
            source.read(from, target, position, (int) count);
            position += (int) count;
        }
    }
}
