package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.IndexedDb;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.studio.MediaInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSObjects;

/** Media files and what was measured in them, by fingerprint. All of it can be had again, so failing to keep is no error. */
public final class MediaStore {
    /** A larger file is not copied; the user is asked for it again. */
    public static final double MAX_KEPT_BYTES = 2e9;

    private static final String FILE = "file";
    private static final double BYTES_COMPARED_AT_ONCE = 8 << 20;

    private final StoreSchema schema;

    /** The files that the user has given to this tab. */
    private final Map<String, LocalFile> opened = new HashMap<>();

    MediaStore(StoreSchema schema) {
        this.schema = schema;
    }

    /**
     * The description with a fingerprint that no other file here has. A fingerprint reads only samples, so a recording
     * with a name bleeped out can have that of the original, whose copy would then be played and built in its place.
     */
    public Promise<MediaInfo> distinguish(MediaInfo info, LocalFile file) {
        return file(info.fingerprint())
                .chain(kept -> kept.isEmpty()
                        ? Promise.done(true)
                        : sameFrom(0, file, kept.get()).recover(failure -> false))
                .chain(same -> same ? Promise.done(info) : distinguish(info.variant(), file));
    }

    private static Promise<Boolean> sameFrom(double start, LocalFile one, LocalFile other) {
        double end = start + BYTES_COMPARED_AT_ONCE;
        return Promise.of(one.slice(start, end).arrayBuffer())
                .chain(bytes ->
                        Promise.of(other.slice(start, end).arrayBuffer()).map(others -> LocalFile.same(bytes, others)))
                .chain(same -> same && end < one.getSize() ? sameFrom(end, one, other) : Promise.done(same));
    }

    /** Takes a file, and fails with the reason if no copy can be kept. It always leaves as much room again for edits and builds. */
    public Promise<Boolean> keep(String fingerprint, LocalFile file) {
        opened.put(fingerprint, file);
        return get(fingerprint, FILE).chain(kept -> {
            if (kept.isPresent()) {
                return Promise.done(true);
            }
            return Promise.of(Device.estimateStorage()).chain(room -> {
                boolean tight = room.has("quota") && room.number("quota") - room.number("usage") < 3 * file.getSize();
                if (file.getSize() > MAX_KEPT_BYTES) {
                    throw new BrowserException("Error", "it is too large, at more than 2 GB");
                }
                if (tight) {
                    throw new BrowserException("Error", "it is too large for the storage that is free");
                }
                return write(fingerprint, FILE, file);
            });
        });
    }

    Promise<Boolean> keepAnySize(String fingerprint, LocalFile file) {
        return write(fingerprint, FILE, file);
    }

    /** Takes a file for this tab only. */
    void hold(String fingerprint, LocalFile file) {
        opened.put(fingerprint, file);
    }

    StoreSchema schema() {
        return schema;
    }

    public Promise<Optional<LocalFile>> file(String fingerprint) {
        LocalFile file = opened.get(fingerprint);
        return file != null
                ? Promise.done(Optional.of(file))
                : get(fingerprint, FILE).map(kept -> kept.map(object -> (LocalFile) object));
    }

    /** Keeps one aspect of a file, such as its waveform, and tells whether that worked. */
    public Promise<Boolean> put(String fingerprint, String aspect, JSObject value) {
        return write(fingerprint, aspect, value).recover(failure -> false);
    }

    /** Forgets one aspect of a file, and tells whether that worked. */
    public Promise<Boolean> remove(String fingerprint, String aspect) {
        return schema.write(
                        transaction -> {
                            transaction.objectStore(StoreSchema.MEDIA).delete(StoreSchema.key(fingerprint, aspect));
                            return true;
                        },
                        StoreSchema.MEDIA)
                .recover(failure -> false);
    }

    private Promise<Boolean> write(String fingerprint, String aspect, JSObject value) {
        return schema.write(
                transaction -> {
                    transaction.objectStore(StoreSchema.MEDIA).put(value, StoreSchema.key(fingerprint, aspect));
                    return true;
                },
                StoreSchema.MEDIA);
    }

    public Promise<Optional<JSObject>> get(String fingerprint, String aspect) {
        return schema.read(
                        transaction ->
                                transaction.objectStore(StoreSchema.MEDIA).get(StoreSchema.key(fingerprint, aspect)),
                        StoreSchema.MEDIA)
                .map(request -> JSObjects.isUndefined(request.getResult())
                        ? Optional.<JSObject>empty()
                        : Optional.of(request.getResult()))
                .recover(failure -> Optional.empty());
    }

    Promise<Boolean> discard(List<String> fingerprints) {
        fingerprints.forEach(opened::remove);
        return schema.write(
                transaction -> {
                    for (String fingerprint : fingerprints) {
                        transaction.objectStore(StoreSchema.MEDIA).delete(IndexedDb.keysUnder(fingerprint));
                    }
                    return true;
                },
                StoreSchema.MEDIA);
    }
}
