package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.studio.MediaJobs;
import dev.anxstudio.io.zip.ZipWriter;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * A ZIP archive of files that the browser has. Each is read once, a step at a time, for its checksum; the browser then
 * copies it from where it lies into the download. So memory does not grow with the files.
 */
final class FileArchive {
    private static final int STEP_BYTES = 4 << 20;

    private final JSArray<JSObject> parts = new JSArray<>();
    private final ZipWriter zip = new ZipWriter((bytes, offset, count) ->
            parts.push(Int8Array.fromJavaArray(Arrays.copyOfRange(bytes, offset, offset + count))));
    private boolean cancelled;

    void add(String path, byte[] content) {
        zip.add(path, content);
    }

    /** Gives the path as stored. Nothing else may be added until then. */
    Promise<String> add(String path, LocalFile file, MediaJobs.Progress progress) {
        Promise<CRC32> measured = new Promise<>();
        measure(file, 0, new CRC32(), progress, measured);
        return measured.map(
                checksum -> zip.add(path, (long) file.getSize(), (int) checksum.getValue(), sink -> parts.push(file)));
    }

    /** Makes the file that is being added fail, and any later one. */
    void cancel() {
        cancelled = true;
    }

    LocalFile finish(String name) {
        zip.finish();
        return LocalFile.of(parts, name, "application/zip");
    }

    private void measure(
            LocalFile file, double offset, CRC32 checksum, MediaJobs.Progress progress, Promise<CRC32> measured) {
        if (cancelled) {
            measured.fail(new BrowserException("AbortError", "it was cancelled"));
        } else if (offset >= file.getSize()) {
            measured.complete(checksum);
        } else {
            progress.advanced(offset, file.getSize());
            FetchedRanges.bytes(file, offset, offset + STEP_BYTES)
                    .then(
                            bytes -> {
                                checksum.update(bytes, 0, bytes.length);
                                measure(file, offset + STEP_BYTES, checksum, progress, measured);
                            },
                            measured::fail);
        }
    }
}
