package dev.anxstudio.io;

import java.util.function.Consumer;

/** Passes on one range of what a writer writes, and stops the writer once the range is complete. */
final class RangeSink implements ByteSink {
    private final ByteSink target;
    private final Complete complete = new Complete();
    private long toSkip;
    private long toPass;

    private RangeSink(ByteSink target, long from, long count) {
        this.target = target;
        this.toSkip = from;
        this.toPass = count;
    }

    static void extract(Consumer<ByteSink> writer, long from, long count, ByteSink target) {
        RangeSink range = new RangeSink(target, from, count);
        try {
            writer.accept(range);
        } catch (Complete signal) {
            if (!signal.equals(range.complete)) {
                throw signal;
            }
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        int skipped = (int) skip(count);
        int step = (int) Math.min(count - skipped, toPass);
        target.write(bytes, offset + skipped, step);
        passed(step);
    }

    @Override
    public void copy(ByteSource source, long position, long count) {
        long skipped = skip(count);
        long step = Math.min(count - skipped, toPass);
        target.copy(source, position + skipped, step);
        passed(step);
    }

    private long skip(long available) {
        long skipped = Math.min(available, toSkip);
        toSkip -= skipped;
        return skipped;
    }

    private void passed(long count) {
        toPass -= count;
        if (toPass == 0) {
            throw complete;
        }
    }

    private static final class Complete extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
