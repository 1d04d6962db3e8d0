package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Download;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Message;

/** The files that are served beside the page. */
public final class SiteFiles {
    private SiteFiles() {}

    public static Later<LocalFile> fetch(String path) {
        return Later.of(Download.start(path, Message.create()))
                .chain(response -> {
                    if (!response.isOk()) {
                        throw new BrowserException(
                                "Error", path + " could not be loaded (" + response.getStatus() + ")");
                    }
                    return Later.of(response.blob());
                })
                .map(blob -> LocalFile.holding(blob, path.substring(path.lastIndexOf('/') + 1), ""));
    }
}
