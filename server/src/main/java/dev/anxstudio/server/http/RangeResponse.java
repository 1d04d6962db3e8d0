package dev.anxstudio.server.http;

import dev.anxstudio.server.db.Secrets;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.http.ByteRange;
import org.eclipse.jetty.http.ComplianceViolation;
import org.eclipse.jetty.http.QuotedCSV;
import org.eclipse.jetty.io.EofException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Bytes of a known length, served with {@code Range}, {@code HEAD} and conditional requests (RFC 9110). A request for
 * several ranges gets the whole.
 *
 * @param tag changes whenever the bytes do; the strong ETag, without its quotes
 */
public record RangeResponse(String contentType, long length, String tag, Content content) {
    private static final Logger LOG = LoggerFactory.getLogger(RangeResponse.class);
    private static final String PAST_ANY_END = "9".repeat(18);
    private static final int BUFFER_BYTES = 64 * 1024;

    /** Writes the bytes from {@code start} up to, but not including, {@code end}. */
    public interface Content {
        void write(long start, long end, OutputStream out) throws IOException;
    }

    public static RangeResponse of(String contentType, byte[] bytes) {
        String tag = HexFormat.of().formatHex(Secrets.sha256().digest(bytes), 0, 16);
        return new RangeResponse(
                contentType,
                bytes.length,
                tag,
                (start, end, out) -> out.write(bytes, (int) start, (int) (end - start)));
    }

    public static RangeResponse of(String contentType, Path file, String tag) throws IOException {
        return new RangeResponse(contentType, Files.size(file), tag, (start, end, out) -> {
            try (InputStream in = Channels.newInputStream(FileChannel.open(file).position(start))) {
                byte[] buffer = new byte[BUFFER_BYTES];
                for (long left = end - start; left > 0; left -= buffer.length) {
                    out.write(buffer, 0, in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length)));
                }
            }
        });
    }

    /** A {@code Content-Disposition} that saves the reply under a name, whatever characters are in that. */
    public static String attachment(String fileName) {
        String safe = fileName.replaceAll("[\\p{Cntrl}/\\\\]", "_");
        String encoded = URLEncoder.encode(safe, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        return "attachment; filename=\"" + safe.replaceAll("[^\\w .-]", "_") + "\"; filename*=UTF-8''" + encoded;
    }

    public void send(Context context) throws IOException {
        String etag = "\"" + tag + "\"";
        String ifMatch = context.header("If-Match");
        if (ifMatch != null && !lists(ifMatch, etag)) {
            throw new HttpError(412, "the resource has changed");
        }
        context.header("ETag", etag).header("Accept-Ranges", "bytes").contentType(contentType);
        String ifNoneMatch = context.header("If-None-Match");
        if (ifNoneMatch != null && lists(ifNoneMatch.replace("W/", ""), etag)) {
            context.res().setContentLengthLong(length);
            context.status(304);
            return;
        }
        String ifRange = context.header("If-Range");
        ByteRange range = ifRange == null || ifRange.equals(etag) ? range(context) : null;
        long start = range == null ? 0 : range.first();
        long end = range == null ? length : range.last() + 1;
        if (range != null) {
            context.status(206).header("Content-Range", range.toHeaderValue(length));
        }
        context.res().setContentLengthLong(end - start);
        if (!context.method().equals(HandlerType.HEAD)) {
            content.write(start, end, context.res().getOutputStream());
        }
    }

    /** Breaks off a reply that has begun, so that the client cannot take it for whole. */
    static void abort(Context context, Throwable failure) {
        boolean clientLeft = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            clientLeft |= cause instanceof EofException || cause instanceof TimeoutException;
        }
        if (!clientLeft) {
            LOG.error("a reply broke off", failure);
        }
        ServletContextRequest.getServletContextRequest(context.req())
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint()
                .close(failure);
    }

    /** The one range that is asked for; null for none, for several, or for a malformed header, which is ignored. */
    private @Nullable ByteRange range(Context context) {
        String header = context.header("Range");
        if (header == null || header.contains(",")) {
            return null;
        }
        List<String> asked = List.of(header.toLowerCase(Locale.ROOT).replaceAll("[0-9]{19,}", PAST_ANY_END));
        List<ByteRange> ranges = ByteRange.parse(asked, length);
        if (!ranges.isEmpty()) {
            return ranges.get(0);
        }
        // Jetty gives nothing both for a malformed range and for one that selects no byte.
        if (header.equalsIgnoreCase("bytes=-0")
                || !ByteRange.parse(asked, Long.MAX_VALUE).isEmpty()) {
            context.header("Content-Range", ByteRange.toNonSatisfiableHeaderValue(length));
            throw new HttpError(416, "the range lies past the end, at " + length + " bytes");
        }
        return null;
    }

    private static boolean lists(String header, String etag) {
        QuotedCSV tags = new QuotedCSV(true) {
            @Override
            protected void onComplianceViolation(ComplianceViolation violation, String value) {
                // A weak or malformed tag is no error; it only fails to match.
            }
        };
        tags.addValue(header);
        return tags.getValues().contains("*") || tags.getValues().contains(etag);
    }
}
