package dev.anxstudio.client.worker.playback;

import dev.anxstudio.client.browser.BlobSource;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.FetchResponse;
import dev.anxstudio.client.browser.JsPromise;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.jobs.FileLocation;
import dev.anxstudio.io.BufferedSource;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.text.Ascii;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSDate;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * An opened file, local or remote.
 *
 * @param url where it came from after any redirects, or empty
 * @param file all of it, if it is local or its host would not send less
 */
record OpenedFile(
        ByteSource bytes, String name, String url, @Nullable LocalFile file) {
    /** Holds the headers and the index of most recordings. */
    static final int FIRST_REQUEST = 128 << 10;

    private static final int TIMEOUT_MS = 20_000;
    private static final int BLOCK_SIZE = 512 << 10;
    private static final int BLOCKS = 8;
    private static final int PARTIAL_CONTENT = 206;
    private static final int RANGE_NOT_SATISFIABLE = 416;

    /**
     * Opens a file. If that is {@code optional}, it fails rather than download all of it from a host without ranges.
     *
     * <p>It fails with an {@link InputException} if the host refuses, and otherwise if it cannot be reached.
     */
    static Promise<OpenedFile> open(FileLocation location, boolean optional, int firstBytes) {
        String url = location.getUrl();
        MediaUrl address = MediaUrl.of(url);
        String name = address.isWeb() ? PercentEncoding.decode(address.name()) : "The file";
        LocalFile file = location.getFile();
        if (file != null) {
            return Promise.done(whole(file, url.isEmpty() ? file.getName() : name, url));
        }
        return Promise.of(address.isWeb() ? FetchResponse.range(url, range(0, firstBytes)) : fetchWhole(url))
                .recover(cause -> {
                    throw new BrowserException(
                            "NetworkError", name + " could not be fetched: " + FetchResponse.UNREACHABLE);
                })
                .chain(response -> fromResponse(response, firstBytes, name, optional));
    }

    /** Fetches a range without blocking. */
    static Promise<byte[]> fetchAhead(String url, long position, int count) {
        return Promise.of(FetchResponse.range(url, range(position, count)))
                .chain(response -> {
                    if (response.getStatus() != PARTIAL_CONTENT) {
                        response.cancel();
                        throw httpError(url, response.getStatus());
                    }
                    return Promise.of(response.arrayBuffer());
                })
                .map(body -> new Int8Array(body).toJavaArray());
    }

    private static String range(long position, long count) {
        return "bytes=" + position + "-" + (position + count - 1);
    }

    private static JsPromise<FetchResponse> fetchWhole(String url) {
        return FetchResponse.start(url, PlainObject.create());
    }

    private static Promise<OpenedFile> fromResponse(
            FetchResponse response, int requested, String name, boolean optional) {
        String url = response.getUrl();
        if (response.getStatus() == RANGE_NOT_SATISFIABLE) {
            return Promise.done(new OpenedFile(ByteSource.of(new byte[0]), name, url, null));
        }
        if (!response.isOk()) {
            throw httpError(name, response.getStatus());
        }
        if (response.getStatus() != PARTIAL_CONTENT) {
            if (optional && MediaUrl.of(url).isWeb()) {
                response.cancel();
                throw new BrowserException("NotSupportedError", "The host of " + name + " sends no ranges.");
            }
            return download(response, name);
        }
        return Promise.of(response.arrayBuffer()).chain(body -> {
            byte[] first = new Int8Array(body).toJavaArray();
            return length(response, requested, first.length).chain(length -> {
                if (length < first.length) {
                    return Promise.of(fetchWhole(url)).chain(all -> download(all, name));
                }
                RangeSource source = new RangeSource(length, (at, n) -> fetch(url, name, length, at, n), JSDate::now);
                source.keep(0, first);
                return Promise.done(new OpenedFile(source, name, url, null));
            });
        });
    }

    /** Few static hosts let another origin see {@code Content-Range}, but all show the length of a HEAD. -1 if not. */
    private static Promise<Long> length(FetchResponse response, int requested, int received) {
        long stated = numberAfterSlash(response.header("Content-Range"));
        if (stated >= 0 || received < requested) {
            return Promise.done(stated >= 0 ? stated : received);
        }
        return Promise.of(FetchResponse.start(
                        response.getUrl(), PlainObject.create().with("method", "HEAD")))
                .map(head -> head.isOk() ? numberAfterSlash(head.header("Content-Length")) : -1L)
                .recover(cause -> -1L);
    }

    private static long numberAfterSlash(String text) {
        String digits = text.substring(text.indexOf('/') + 1).trim();
        return Ascii.isDigits(digits) && digits.length() < 16 ? Long.parseLong(digits) : -1;
    }

    private static Promise<OpenedFile> download(FetchResponse response, String name) {
        return Promise.of(response.blob()).map(file -> whole(file, name, response.getUrl()));
    }

    private static OpenedFile whole(LocalFile file, String name, String url) {
        return new OpenedFile(new BufferedSource(new BlobSource(file), BLOCK_SIZE, BLOCKS), name, url, file);
    }

    private static byte @Nullable [] fetch(String url, String name, long length, long position, int count) {
        FetchResponse.Finished response = FetchResponse.rangeNow(url, range(position, count), TIMEOUT_MS);
        int status = response.getStatus();
        boolean temporary = status == 0 || status == 408 || status == 429 || status >= 500;
        if (temporary) {
            return null;
        }
        if (status >= 300 && status != RANGE_NOT_SATISFIABLE) {
            throw httpError(name, status);
        }
        Int8Array body = new Int8Array(response.getResponse());
        long total = status == PARTIAL_CONTENT ? numberAfterSlash(response.header("content-range")) : body.getLength();
        if (total >= 0 && total != length) {
            throw InputException.notFound(name + " has changed on its host since it was opened. Reload the page.");
        }
        // A cache on the way may answer a range with the whole file.
        return (status == PARTIAL_CONTENT ? body : new Int8Array(body.getBuffer(), (int) position, count))
                .copyToJavaArray();
    }

    private static InputException httpError(String name, int status) {
        String cause = status == 404 ? " was not found" : " was refused by its host";
        return InputException.notFound(name + cause + " (HTTP " + status + ").");
    }
}
