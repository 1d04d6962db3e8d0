package dev.anxstudio.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;

/** A source that sends a stream at the test's pace, as the chunked body of one request. */
public final class BroadcastSender implements AutoCloseable {
    private final Socket socket;
    private final byte[] stream;
    private int sent;

    /** {@code path} is a project's, followed by {@code /broadcast} and any query. */
    public BroadcastSender(ApiClient api, String path, byte[] stream) throws IOException {
        this.socket = new Socket("127.0.0.1", URI.create(api.url()).getPort());
        this.stream = stream;
        write("PUT " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nTransfer-Encoding: chunked\r\n"
                + "Authorization: " + api.headers().get("Authorization") + "\r\n\r\n");
    }

    /** Sends the stream up to this share of its bytes. */
    public BroadcastSender sendUpTo(double share) throws IOException {
        int end = (int) (stream.length * share);
        if (end > sent) {
            write(Integer.toHexString(end - sent) + "\r\n");
            socket.getOutputStream().write(stream, sent, end - sent);
            write("\r\n");
            sent = end;
        }
        return this;
    }

    /** Sends the rest, ends the body, and returns the reply. */
    public String finish() throws IOException {
        sendUpTo(1);
        write("0\r\n\r\n");
        return reply();
    }

    /** Waits for the whole reply, with its status line and headers. */
    public String reply() throws IOException {
        socket.setSoTimeout(90_000);
        return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    /** Drops the connection. */
    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void write(String text) throws IOException {
        OutputStream out = socket.getOutputStream();
        out.write(text.getBytes(StandardCharsets.US_ASCII));
    }
}
