package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.FetchResponse;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import java.nio.charset.StandardCharsets;
import org.teavm.jso.typedarrays.Int8Array;

/** The files that are served beside the page. */
public final class SiteFiles {
    private SiteFiles() {}

    public static Promise<String> text(String path) {
        return fetch(path)
                .chain(file -> Promise.of(file.arrayBuffer()))
                .map(bytes -> new String(new Int8Array(bytes).toJavaArray(), StandardCharsets.UTF_8));
    }

    public static Promise<LocalFile> fetch(String path) {
        return Promise.of(FetchResponse.start(path, PlainObject.create()))
                .chain(response -> {
                    if (!response.isOk()) {
                        throw new BrowserException(
                                "Error", path + " could not be loaded (" + response.getStatus() + ")");
                    }
                    return Promise.of(response.blob());
                })
                .map(blob -> LocalFile.holding(blob, path.substring(path.lastIndexOf('/') + 1), ""));
    }
}
