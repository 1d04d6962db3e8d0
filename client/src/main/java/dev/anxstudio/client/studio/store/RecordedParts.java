package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.IndexedDb;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import java.util.List;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;

/**
 * A recording as its encoder hands it over: numbered parts, which joined are a file that may end anywhere. They lie in
 * the media store under a provisional fingerprint, so they go with the last project that has it.
 */
public final class RecordedParts {
    /** Begins a provisional fingerprint. The number is the version of this layout. */
    private static final String PREFIX = "parts1-";

    private static final String PART = "part";

    /** Keys sort as text, so all numbers have this one's digits. */
    private static final int FIRST_NUMBER = 100_000_000;

    private final MediaStore store;
    private final String fingerprint;
    private int next = FIRST_NUMBER;

    public RecordedParts(MediaStore store, String fingerprint) {
        this.store = store;
        this.fingerprint = fingerprint;
    }

    /** The provisional fingerprint of what a project records. */
    public static String fingerprintFor(String projectId, String fileName) {
        return PREFIX + projectId + "-" + fileName;
    }

    public static boolean isProvisional(String fingerprint) {
        return fingerprint.startsWith(PREFIX);
    }

    public String fingerprint() {
        return fingerprint;
    }

    /** Stores the next part. */
    public Promise<Boolean> append(LocalFile part) {
        JSObject key = StoreSchema.key(fingerprint, PART, Integer.toString(next++));
        return store.schema()
                .write(
                        transaction -> {
                            transaction.objectStore(StoreSchema.MEDIA).put(part, key);
                            return true;
                        },
                        StoreSchema.MEDIA);
    }

    /** All parts as one file, which is empty if there are none. The bytes stay on disk. */
    @SuppressWarnings("unchecked")
    public Promise<LocalFile> join(String name) {
        return store.schema()
                .read(
                        transaction -> transaction
                                .objectStore(StoreSchema.MEDIA)
                                .getAll(IndexedDb.keysUnder(fingerprint, PART)),
                        StoreSchema.MEDIA)
                .map(request -> LocalFile.of((JSArray<JSObject>) request.getResult(), name, ""));
    }

    /** Stores the finished file under its own fingerprint, whatever its size: there is no other copy. */
    public Promise<Boolean> keepFinished(String ownFingerprint, LocalFile file) {
        return store.keepAnySize(ownFingerprint, file);
    }

    /** Lets this tab use a file under the provisional fingerprint, because it could not be stored. */
    public void standIn(LocalFile file) {
        store.hold(fingerprint, file);
    }

    public Promise<Boolean> discard() {
        return store.discard(List.of(fingerprint));
    }
}
