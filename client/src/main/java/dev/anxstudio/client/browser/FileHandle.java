package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Int8Array;

/** A {@code FileSystemFileHandle}: a file in the origin's private file system, or one that the user picked. */
@JSClass(transparent = true)
public abstract class FileHandle implements JSObject {
    private FileHandle() {}

    /** False under automation too, where nobody could answer the picker. */
    @JSBody(script = "return 'showSaveFilePicker' in self && !navigator.webdriver;")
    public static native boolean canPick();

    @JSBody(params = "name", script = "return showSaveFilePicker({suggestedName: name});")
    public static native JsPromise<FileHandle> pick(String name);

    @JSProperty
    public abstract String getName();

    public abstract JsPromise<LocalFile> getFile();

    /** Only in a worker, and only for private files. */
    public abstract JsPromise<SyncAccessHandle> createSyncAccessHandle();

    public abstract JsPromise<Writable> createWritable();

    /** Blocking access to a private file. */
    public interface SyncAccessHandle extends JSObject {
        /** Writes at the cursor, and returns how many bytes it took. */
        double write(Int8Array bytes);

        void close();
    }

    /** A stream whose bytes replace the file's only when it is closed. */
    public interface Writable extends JSObject {
        JsPromise<JSObject> write(LocalFile content);

        JsPromise<JSObject> close();
    }
}
