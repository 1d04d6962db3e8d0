package dev.anxstudio.client.worker.playback;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.ogg.skeleton.Fishead;
import dev.anxstudio.text.Ascii;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A file on a host that has answered a range request. Few static hosts let another origin see {@code Content-Range} or
 * {@code ETag}, so its length, and whether it has changed, are found from the bytes that the host sends.
 */
final class RemoteFile implements RangeSource.Host {
    static final int PARTIAL_CONTENT = 206;
    static final int RANGE_NOT_SATISFIABLE = 416;

    /** Holds the serial numbers and the index of Ogg, and the tables of most other containers. */
    private static final int BYTES_COMPARED = 16 << 10;

    private static final int FIRST_PACKET_AT = 28;
    private static final int SEGMENT_LENGTH_AT = FIRST_PACKET_AT + 64;

    /**
     * A response. Headers that are absent or hidden are empty.
     *
     * @param status 0 if the connection failed
     * @param url where the redirects ended
     */
    record Answer(int status, String url, String contentRange, String contentLength, String modified, byte[] body) {}

    /** Makes one request and waits for it. An empty range sends no {@code Range} header. */
    interface Http {
        Answer request(String method, String url, String range);
    }

    private final Http http;
    private final String original;
    private final String name;
    private final byte[] beginning;
    private final long length;
    private String url;
    private String modified;

    /** {@code first} is the answer from {@code original} to a request for the first {@code requested} bytes. */
    RemoteFile(Http http, String original, String name, Answer first, int requested) {
        this.http = http;
        this.original = original;
        this.name = name;
        url = first.url;
        modified = first.modified;
        beginning = Arrays.copyOf(first.body, Math.min(first.body.length, BYTES_COMPARED));
        long stated = numberAfterSlash(first.contentRange);
        length = stated >= 0 ? stated : findLength(first.body.length, requested);
    }

    /** -1 if the host gives no length that can be trusted. */
    long length() {
        return length;
    }

    @Override
    public byte @Nullable [] fetch(long position, int count) {
        Answer answer = get(position, count);
        int status = answer.status;
        if (status == 0 || status == 408 || status == 429 || status >= 500) {
            return null;
        }
        if (status >= 300 && status != RANGE_NOT_SATISFIABLE) {
            throw httpError(name, status);
        }
        long total = status == PARTIAL_CONTENT ? numberAfterSlash(answer.contentRange) : answer.body.length;
        if (status == RANGE_NOT_SATISFIABLE || (total >= 0 && total != length)) {
            throw changed();
        }
        if (!answer.modified.equals(modified)) {
            // Mirrors, and a site that was deployed again, give the same bytes another date.
            Answer again = get(0, beginning.length);
            Answer end = get(length - 1, 2);
            if (again.status == 0 || end.status == 0) {
                return null;
            }
            if (!Arrays.equals(again.body, beginning) || !isLastByte(end)) {
                throw changed();
            }
            modified = answer.modified;
        }
        // A cache on the way may answer a range with the whole file.
        return status == PARTIAL_CONTENT
                ? answer.body
                : Arrays.copyOfRange(answer.body, (int) position, (int) position + count);
    }

    static String range(long position, long count) {
        return "bytes=" + position + "-" + (position + count - 1);
    }

    static InputException httpError(String name, int status) {
        String cause = status == 404 ? " was not found" : " was refused by its host";
        return InputException.notFound(name + cause + " (HTTP " + status + ").");
    }

    /**
     * A host may send less of a range than was asked for, and the length in a HEAD may be that of a compressed body. So
     * each is only a guess, until the file is seen to end there. A browser accepts no compression along with a range.
     */
    private long findLength(int received, int requested) {
        if (received < requested && endsAt(received)) {
            return received;
        }
        long inSkeleton = lengthInSkeleton();
        if (inSkeleton >= received && endsAt(inSkeleton)) {
            return inSkeleton;
        }
        for (String range : new String[] {"bytes=0-", ""}) {
            long guess = numberAfterSlash(http.request("HEAD", url, range).contentLength);
            if (guess >= received && endsAt(guess)) {
                return guess;
            }
        }
        return -1;
    }

    /** Skeleton 4 states the length of its link, which is most often the file's. That saves asking the host. */
    private long lengthInSkeleton() {
        if (beginning.length < SEGMENT_LENGTH_AT + 8
                || !ByteReader.matches(beginning, FIRST_PACKET_AT, Fishead.MAGIC + "\4")) {
            return -1;
        }
        return new ByteReader(beginning, name, Location.NONE)
                .seek(SEGMENT_LENGTH_AT)
                .i64le();
    }

    private boolean endsAt(long guess) {
        return guess > 0 && isLastByte(get(guess - 1, 2));
    }

    /** Takes the answer to a request for two bytes. */
    private static boolean isLastByte(Answer answer) {
        return answer.status == PARTIAL_CONTENT && answer.body.length == 1;
    }

    /** A redirect may have led to a signed address, which expires; the original then gives a new one. */
    private Answer get(long position, int count) {
        Answer answer = http.request("GET", url, range(position, count));
        if ((answer.status == 0 || answer.status >= 400) && !url.equals(original)) {
            answer = http.request("GET", original, range(position, count));
            url = answer.status == PARTIAL_CONTENT ? answer.url : original;
        }
        return answer;
    }

    private InputException changed() {
        return InputException.notFound(name + " has changed on its host since it was opened. Reload the page.");
    }

    private static long numberAfterSlash(String text) {
        String digits = text.substring(text.indexOf('/') + 1).trim();
        return Ascii.isDigits(digits) && digits.length() < 16 ? Long.parseLong(digits) : -1;
    }
}
