package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;

/** Reads a file in order, into the caller's own memory: a {@code ReadableStreamBYOBReader}. */
@JSClass(transparent = true)
public abstract class FileStream implements JSObject {
    private FileStream() {}

    /** Throws in a browser that has no such reader for files. */
    @JSBody(params = "file", script = "return file.stream().getReader({mode: 'byob'});")
    public static native FileStream of(LocalFile file);

    /**
     * Detaches the view's buffer, and returns it under the result's {@code value}, a view of what was read. At the
     * end of the file, the result is {@code done}.
     */
    public abstract JsPromise<PlainObject> read(Int8Array view);

    public abstract JsPromise<JSObject> cancel();
}
