package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.FetchResponse;
import dev.anxstudio.io.ByteSource;
import org.teavm.jso.typedarrays.Int8Array;

/** A file on the studio's own server. Each read is a request, so put a buffer in front. */
record RemoteSource(String url, long length) implements ByteSource {
    private static final int PARTIAL_CONTENT = 206;
    private static final int TIMEOUT_MS = 60_000;

    @Override
    public void read(long position, byte[] into, int offset, int count) {
        requireRange(position, count);
        FetchResponse.Finished response =
                FetchResponse.now("GET", url, "bytes=" + position + "-" + (position + count - 1), TIMEOUT_MS);
        if (response.getStatus() != PARTIAL_CONTENT || response.getResponse().getByteLength() != count) {
            throw new BrowserException("Error", "the server did not send a part of the recording");
        }
        Int8Array.fromJavaArray(into).set(new Int8Array(response.getResponse()), offset);
    }
}
