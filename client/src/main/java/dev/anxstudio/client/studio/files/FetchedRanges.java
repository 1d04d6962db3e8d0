package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.io.ByteSource;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * A file for a parser on the page, where nothing may block. A read of bytes that are not here yet stops the parser,
 * which is run again once they are. That suits a parser that makes a few reads, as of a ZIP's directory.
 */
final class FetchedRanges implements ByteSource {
    private final LocalFile file;
    private final Map<Range, byte[]> fetched = new HashMap<>();

    private record Range(double start, int count) {}

    private static final class NotFetched extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final double start;
        private final int count;

        NotFetched(double start, int count) {
            this.start = start;
            this.count = count;
        }
    }

    FetchedRanges(LocalFile file) {
        this.file = file;
    }

    static Promise<byte[]> bytes(LocalFile file, double start, double end) {
        return Promise.of(file.slice(start, end).arrayBuffer()).map(buffer -> new Int8Array(buffer).toJavaArray());
    }

    <T> Promise<T> run(Supplier<T> parser) {
        return Promise.done(true).map(begun -> parser.get()).otherwise(failure -> {
            if (!(failure instanceof NotFetched wanted)) {
                throw failure;
            }
            return bytes(file, wanted.start, wanted.start + wanted.count).chain(bytes -> {
                fetched.put(new Range(wanted.start, wanted.count), bytes);
                return run(parser);
            });
        });
    }

    @Override
    public long length() {
        return (long) file.getSize();
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) {
        requireRange(position, count);
        byte[] bytes = fetched.get(new Range((double) position, count));
        if (bytes == null) {
            throw new NotFetched((double) position, count);
        }
        System.arraycopy(bytes, 0, into, offset, count);
    }
}
