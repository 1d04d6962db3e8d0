package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.FetchResponse;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;

/** The files that are served beside the page. */
public final class SiteFiles {
    private SiteFiles() {}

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
