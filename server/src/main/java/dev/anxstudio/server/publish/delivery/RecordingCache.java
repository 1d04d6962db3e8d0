package dev.anxstudio.server.publish.delivery;

import dev.anxstudio.document.Document;
import java.util.function.Supplier;

/** Keeps recently served recordings ready: their documents parsed, their files open, their Annodex form planned. */
public final class RecordingCache {
    private static final int CAPACITY = 128;

    private final LruCache<PublishedRecording> works = new LruCache<>(CAPACITY);
    private final LruCache<Document> documents = new LruCache<>(CAPACITY);
    private final MediaCache cache;

    public RecordingCache(MediaCache cache) {
        this.cache = cache;
    }

    public PublishedRecording of(RecordingSpec spec) {
        String version = RecordingSpec.digest(
                String.join("\n", spec.path(), spec.notesVersion(), spec.mediaVersion(), PublishedRecording.RELEASE));
        return works.get(version + spec.listed(), () -> new PublishedRecording(spec, version, cache));
    }

    /** A parsed document, by a key that changes whenever it does. */
    public Document document(String key, Supplier<Document> reader) {
        return documents.get(key, reader);
    }
}
