package dev.anxstudio.server.publish.live;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.anxstudio.ogg.mux.PageRun;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.project.broadcast.SegmentFiles;
import dev.anxstudio.server.project.broadcast.StoredSegment;
import java.time.Duration;
import java.util.List;

/** The segments that were sent last. Each is read once, and all listeners write from the same bytes. */
final class SegmentCache {
    private static final int MAX_BYTES = 32 << 20;

    /** Roughly what a segment takes beside its bytes. */
    private static final int OVERHEAD_BYTES = 4096;

    private final Cache<Key, Loaded> loaded = Caffeine.newBuilder()
            .maximumWeight(MAX_BYTES)
            .<Key, Loaded>weigher((key, segment) -> segment.pages().size() + OVERHEAD_BYTES)
            .expireAfterAccess(Duration.ofSeconds(30))
            .executor(Runnable::run)
            .build();
    private final SegmentFiles files;

    record Loaded(StoredSegment listed, PageRun pages) {}

    private record Key(String broadcast, int number) {}

    SegmentCache(SegmentFiles files) {
        this.files = files;
    }

    Loaded get(String broadcast, int number) {
        return loaded.get(new Key(broadcast, number), key -> {
            List<StoredSegment> listed = files.store().segments(broadcast, number, number + 1);
            if (listed.isEmpty()) {
                throw HttpError.notFound("the broadcast is over");
            }
            return new Loaded(listed.get(0), new PageRun(files.read(listed.get(0))));
        });
    }
}
