package dev.anxstudio.ogg.mapping;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.media.Payload;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A payload of known size that is not worked out until its bytes are wanted, nor kept once they are read. */
final class LazyPayload implements ByteSource {
    private final int size;
    private final Supplier<Payload> maker;
    private @Nullable Payload made;

    private LazyPayload(int size, Supplier<Payload> maker) {
        this.size = size;
        this.maker = maker;
    }

    static Payload of(int size, Supplier<Payload> maker) {
        return new Payload(new LazyPayload(size, maker), 0, size);
    }

    @Override
    public long length() {
        return size;
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) {
        if (made == null) {
            made = maker.get();
        }
        made.source().read(made.position() + position, into, offset, count);
        if (position + count == size) {
            made = null;
        }
    }
}
