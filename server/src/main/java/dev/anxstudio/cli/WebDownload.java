package dev.anxstudio.cli;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.file.FileSource;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.function.Function;

/** Fetches media that the command line names by its Web address. The server never does this for a document. */
final class WebDownload {
    private static final int TIMEOUT_MILLIS = 30_000;
    private static final int MAX_REDIRECTS = 5;

    private WebDownload() {}

    static boolean isWebAddress(String name) {
        return name.regionMatches(true, 0, "http://", 0, 7) || name.regionMatches(true, 0, "https://", 0, 8);
    }

    static ByteSource fetch(String address, Function<InputStream, ByteSource> store) {
        try {
            URI uri = new URI(address.replace(" ", "%20"));
            for (int i = 0; i <= MAX_REDIRECTS && isWebAddress(uri.toString()); i++) {
                HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
                connection.setConnectTimeout(TIMEOUT_MILLIS);
                connection.setReadTimeout(TIMEOUT_MILLIS);
                connection.setInstanceFollowRedirects(false);
                connection.setRequestProperty("Accept", "*/*");
                int status = connection.getResponseCode();
                String location = connection.getHeaderField("Location");
                if (status / 100 != 3 || location == null) {
                    return body(connection, status, store);
                }
                connection.disconnect();
                uri = uri.resolve(location);
            }
            throw InputException.notFound("the server redirects too often, or away from the Web");
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw InputException.notFound("this is not a valid Web address");
        } catch (IOException e) {
            throw InputException.notFound("it cannot be fetched: " + FileSource.describe(e));
        }
    }

    private static ByteSource body(HttpURLConnection connection, int status, Function<InputStream, ByteSource> store)
            throws IOException {
        if (status != HttpURLConnection.HTTP_OK) {
            throw InputException.notFound("the server answered with the status " + status);
        }
        try (InputStream stream = connection.getInputStream()) {
            ByteSource source = store.apply(stream);
            if (source.length() < connection.getContentLengthLong()) {
                throw InputException.notFound("the download broke off after " + source.length() + " bytes");
            }
            return source;
        }
    }
}
