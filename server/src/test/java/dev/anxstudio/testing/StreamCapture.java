package dev.anxstudio.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** A listener who keeps all of an open-ended reply. */
public final class StreamCapture {
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();
    private final CompletableFuture<HttpResponse<Void>> reply;

    /** Returns when the stream has begun. */
    public StreamCapture(ApiClient api, String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(api.url() + path));
        api.headers().forEach(request::header);
        reply = ApiClient.HTTP.sendAsync(
                request.build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(bytes -> bytes.ifPresent(received::writeBytes)));
        Await.until(path + " begins", () -> text().startsWith("OggS") || reply.isDone());
        assertThat(text()).startsWith("OggS");
    }

    /** What has come so far, a character for each byte. */
    public String text() {
        return received.toString(StandardCharsets.ISO_8859_1);
    }

    public void await(String words) {
        Await.until("the stream has " + words, () -> text().contains(words));
    }

    /** Waits for the end, and tells whether that was a proper one. */
    public boolean endsProperly() {
        Await.until("the stream ends", reply::isDone);
        return !reply.isCompletedExceptionally();
    }

    /** Waits for a proper end, and writes the whole stream to a file. */
    public Path save(Path file) throws IOException {
        assertThat(endsProperly()).as("the stream ends properly").isTrue();
        return Files.write(file, received.toByteArray());
    }
}
