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
import dev.anxstudio.client.worker.jobs.OpenRecording;
import dev.anxstudio.io.BufferedSource;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.PercentEncoding;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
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
    private static final int UNBOUNDED_MS = 1000;
    private static final int BLOCK_SIZE = 512 << 10;
    private static final int BLOCKS = 8;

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
        return Promise.of(address.isWeb() ? FetchResponse.range(url, RemoteFile.range(0, firstBytes)) : fetchWhole(url))
                .recover(cause -> {
                    throw new BrowserException(
                            "NetworkError", name + " could not be fetched: " + FetchResponse.UNREACHABLE);
                })
                .chain(response -> fromResponse(response, url, firstBytes, name, optional));
    }

    /** Fetches a range without blocking. */
    static Promise<byte[]> fetchAhead(String url, long position, int count) {
        return Promise.of(FetchResponse.range(url, RemoteFile.range(position, count)))
                .chain(response -> {
                    if (response.getStatus() != RemoteFile.PARTIAL_CONTENT) {
                        response.cancel();
                        throw RemoteFile.httpError(url, response.getStatus());
                    }
                    return Promise.of(response.arrayBuffer());
                })
                .map(body -> new Int8Array(body).toJavaArray());
    }

    private static JsPromise<FetchResponse> fetchWhole(String url) {
        return FetchResponse.start(url, PlainObject.create());
    }

    private static Promise<OpenedFile> fromResponse(
            FetchResponse response, String original, int requested, String name, boolean optional) {
        String url = response.getUrl();
        if (response.getStatus() == RemoteFile.RANGE_NOT_SATISFIABLE) {
            return Promise.done(new OpenedFile(ByteSource.of(new byte[0]), name, url, null));
        }
        if (!response.isOk()) {
            throw RemoteFile.httpError(name, response.getStatus());
        }
        if (response.getStatus() != RemoteFile.PARTIAL_CONTENT) {
            if (optional && MediaUrl.of(url).isWeb()) {
                response.cancel();
                throw new BrowserException("NotSupportedError", "The host of " + name + " sends no ranges.");
            }
            boolean bounded = !response.header("content-length").isEmpty();
            return bounded ? download(response, name) : downloadUnlessOpenEnded(response, name);
        }
        return Promise.of(response.arrayBuffer()).chain(body -> {
            byte[] first = new Int8Array(body).toJavaArray();
            RemoteFile.Answer answer = new RemoteFile.Answer(
                    response.getStatus(),
                    url,
                    response.header("content-range"),
                    "",
                    response.header("last-modified"),
                    first);
            RemoteFile remote = new RemoteFile(OpenedFile::request, original, name, answer, requested);
            if (remote.length() < first.length) {
                return Promise.of(fetchWhole(original)).chain(all -> download(all, name));
            }
            RangeSource source = new RangeSource(remote.length(), remote, JSDate::now);
            source.keep(0, first);
            return Promise.done(new OpenedFile(source, name, url, null));
        });
    }

    /** HTTP does not tell a stream from a file of unstated length. Ogg that keeps on arriving is taken for a stream. */
    private static Promise<OpenedFile> downloadUnlessOpenEnded(FetchResponse response, String name) {
        Promise<OpenedFile> outcome = new Promise<>();
        int patience = response.header("x-live-present").isEmpty() ? UNBOUNDED_MS : 0;
        BrowserException refusal =
                new BrowserException(OpenRecording.STREAM, name + " is a live stream, which cannot be used here.");
        Promise.of(response.peek())
                .then(
                        first -> {
                            if (FileKind.mayBeOpenEnded(first.toJavaArray())) {
                                Window.setTimeout(() -> outcome.fail(refusal), patience);
                            }
                        },
                        outcome::fail);
        download(response, name).then(outcome::complete, outcome::fail);
        return outcome;
    }

    private static Promise<OpenedFile> download(FetchResponse response, String name) {
        if (!response.isOk()) {
            throw RemoteFile.httpError(name, response.getStatus());
        }
        return Promise.of(response.blob()).map(file -> whole(file, name, response.getUrl()));
    }

    private static OpenedFile whole(LocalFile file, String name, String url) {
        return new OpenedFile(new BufferedSource(new BlobSource(file), BLOCK_SIZE, BLOCKS), name, url, file);
    }

    private static RemoteFile.Answer request(String method, String url, String range) {
        FetchResponse.Finished response = FetchResponse.now(method, url, range, TIMEOUT_MS);
        if (response.getStatus() == 0) {
            return new RemoteFile.Answer(0, url, "", "", "", new byte[0]);
        }
        return new RemoteFile.Answer(
                response.getStatus(),
                response.getUrl(),
                response.header("content-range"),
                response.header("content-length"),
                response.header("last-modified"),
                new Int8Array(response.getResponse()).copyToJavaArray());
    }
}
