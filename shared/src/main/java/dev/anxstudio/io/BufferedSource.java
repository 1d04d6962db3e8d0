package dev.anxstudio.io;

/**
 * Makes small reads cheap by keeping a few blocks of a slow source. Several blocks, not one, because the tracks of a
 * badly interleaved file are read at several places at once.
 */
public final class BufferedSource implements ByteSource {
    private final ByteSource source;
    private final long length;
    private final int blockSize;

    /** Most recently used first. */
    private final Block[] blocks;

    public BufferedSource(ByteSource source, int blockSize, int blockCount) {
        this.source = source;
        this.length = source.length();
        this.blockSize = blockSize;
        this.blocks = new Block[blockCount];
        for (int i = 0; i < blockCount; i++) {
            blocks[i] = new Block();
        }
    }

    /** The source behind the blocks, for a sink that can copy from it directly. */
    public ByteSource unbuffered() {
        return source;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) {
        requireRange(position, count);
        if (count >= blockSize) {
            source.read(position, into, offset, count);
            return;
        }
        int done = 0;
        while (done < count) {
            long at = position + done;
            Block block = blockAt(at);
            int within = (int) (at - block.start);
            int step = Math.min(count - done, (int) (block.end - at));
            System.arraycopy(block.bytes, within, into, offset + done, step);
            done += step;
        }
    }

    private Block blockAt(long position) {
        int index = 0;
        while (index < blocks.length - 1 && !blocks[index].holds(position)) {
            index++;
        }
        Block block = blocks[index];
        if (index > 0) {
            System.arraycopy(blocks, 0, blocks, 1, index);
            blocks[0] = block;
        }
        if (!block.holds(position)) {
            load(block, position - position % blockSize);
        }
        return block;
    }

    private void load(Block block, long start) {
        int count = (int) Math.min(blockSize, length - start);
        if (block.bytes.length < count) {
            block.bytes = new byte[count];
        }
        // Empty until the read succeeds, so that a failed read leaves no stale bytes behind.
        block.end = block.start;
        source.read(start, block.bytes, 0, count);
        block.start = start;
        block.end = start + count;
    }

    private static final class Block {
        byte[] bytes = new byte[0];
        long start;
        long end;

        boolean holds(long position) {
            return position >= start && position < end;
        }
    }
}
