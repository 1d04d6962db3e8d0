package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.browser.LocalFile;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** Where a worker finds a file. */
@JSClass(transparent = true)
public abstract class FileLocation implements JSObject {
    private FileLocation() {}

    @JSBody(
            params = {"url", "file"},
            script = "return {url: url, file: file};")
    public static native FileLocation of(String url, @Nullable LocalFile file);

    /** Absolute; empty for a local file. */
    @JSProperty
    public abstract String getUrl();

    /** The whole content, if the page has it. The URL is then not fetched. */
    @JSProperty
    public abstract @Nullable LocalFile getFile();
}
