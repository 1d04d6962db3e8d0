package dev.anxstudio.server.delivery;

import dev.anxstudio.document.Document;
import java.util.function.Supplier;

/** Keeps recently served recordings ready: their documents parsed, their files open, their Annodex form planned. */
public final class Works {
    private static final int CAPACITY = 128;

    private final Recent<Work> works = new Recent<>(CAPACITY);
    private final Recent<Document> documents = new Recent<>(CAPACITY);
    private final MediaCache cache;

    public Works(MediaCache cache) {
        this.cache = cache;
    }

    public Work of(Ingredients ingredients) {
        String version = Ingredients.digest(String.join(
                "\n", ingredients.path(), ingredients.notesVersion(), ingredients.mediaVersion(), Work.RELEASE));
        return works.get(version + ingredients.listed(), () -> new Work(ingredients, version, cache));
    }

    /** A parsed document, by a key that changes whenever it does. */
    public Document document(String key, Supplier<Document> reader) {
        return documents.get(key, reader);
    }
}
