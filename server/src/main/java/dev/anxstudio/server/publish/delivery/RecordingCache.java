package dev.anxstudio.server.publish.delivery;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.anxstudio.document.Document;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Keeps recently served recordings ready: their documents parsed, their files open, their Annodex form planned. */
public final class RecordingCache {
    private static final int CAPACITY = 128;

    private final Cache<String, PublishedRecording> recordings =
            Caffeine.newBuilder().maximumSize(CAPACITY).softValues().build();
    private final Cache<String, Document> documents =
            Caffeine.newBuilder().maximumSize(CAPACITY).softValues().build();
    private final MediaCache cache;

    public RecordingCache(MediaCache cache) {
        this.cache = cache;
    }

    public PublishedRecording of(RecordingSpec spec) {
        String version = RecordingSpec.digest(String.join(
                "\n", spec.path(), spec.documentVersion(), spec.mediaVersion(), PublishedRecording.RELEASE));
        return recordings.get(version + spec.visibility(), absent -> new PublishedRecording(spec, version, cache));
    }

    /** A parsed document, by a key that changes whenever it does. */
    public Document document(String key, Supplier<Document> reader) {
        return documents.get(key, absent -> reader.get());
    }

    /** Forgets all that is in memory. */
    public void clear() {
        recordings.invalidateAll();
        documents.invalidateAll();
    }

    /** Deletes the repacked media of all but these recordings. */
    public void keepMediaOf(List<RecordingSpec> used) {
        cache.keepOnly(used.stream().map(RecordingSpec::mediaVersion).collect(Collectors.toSet()));
    }
}
