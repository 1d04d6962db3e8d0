package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;

/** A folder of the origin's private file system (OPFS), which needs HTTPS or localhost. */
@JSClass(transparent = true)
public abstract class PrivateFolder implements JSObject {
    private PrivateFolder() {}

    @JSBody(script = "return !!(navigator.storage && navigator.storage.getDirectory);")
    public static native boolean isSupported();

    /** The folder with this name under the root; it is made if need be. */
    @JSBody(
            params = "name",
            script = "return navigator.storage.getDirectory()"
                    + ".then(function (root) { return root.getDirectoryHandle(name, {create: true}); });")
    public static native JsPromise<PrivateFolder> open(String name);

    @JSBody(params = "name", script = "return this.getFileHandle(name, {create: true});")
    public native JsPromise<FileHandle> createFile(String name);

    public abstract JsPromise<JSObject> removeEntry(String name);

    public abstract Names keys();

    /** An asynchronous iterator; each step has {@code done}, or a name as its {@code value}. */
    public interface Names extends JSObject {
        JsPromise<PlainObject> next();
    }
}
