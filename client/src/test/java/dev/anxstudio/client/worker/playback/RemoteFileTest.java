package dev.anxstudio.client.worker.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The host is of another origin, and exposes no headers. */
class RemoteFileTest {
    private static final int REQUESTED = 1000;
    private static final String ORIGINAL = "original";

    private byte[] file = bytes(5000, 1);
    private String modified = "Monday";
    private String signed = ORIGINAL;
    private int longestRange = Integer.MAX_VALUE;
    private boolean compresses;
    private boolean headsHaveRanges = true;
    private int heads;

    @ParameterizedTest
    @CsvSource({
        "5000, 9999, false, false",
        "5000, 9999, true, true",
        "5000, 300, false, true",
        "5000, 300, false, false",
        "700, 9999, true, true",
        "700, 300, false, true",
        "1000, 9999, false, true",
        "1, 9999, false, true"
    })
    void findsTheLength(int length, int longest, boolean compressing, boolean rangedHeads) {
        file = bytes(length, 1);
        longestRange = longest;
        compresses = compressing;
        headsHaveRanges = rangedHeads;

        assertThat(open().length()).isEqualTo(length);
    }

    @ParameterizedTest
    @CsvSource({"5000, 0", "3000, 1", "9000, 1"})
    void triesTheLengthThatSkeletonStatesBeforeAskingTheHost(long stated, int expectedHeads) {
        ByteBuffer.wrap(file)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(28, "fishead\0\4\0".getBytes(StandardCharsets.US_ASCII))
                .putLong(92, stated);

        assertThat(open().length()).isEqualTo(5000);
        assertThat(heads).isEqualTo(expectedHeads);
    }

    @Test
    void givesNoLengthRatherThanAFalseOne() {
        compresses = true;
        headsHaveRanges = false;

        assertThat(open().length()).isEqualTo(-1);
    }

    @Test
    void asksTheOriginalAddressWhenASignedOneExpires() {
        signed = "first";
        RemoteFile remote = open();
        signed = "second";

        assertThat(remote.fetch(2000, 10)).isEqualTo(Arrays.copyOfRange(file, 2000, 2010));
    }

    @ParameterizedTest
    @CsvSource({"5000, 2", "6000, 1", "3000, 1", "1500, 1"})
    void saysThatTheFileWasReplaced(int length, int seed) {
        RemoteFile remote = open();
        file = bytes(length, seed);
        modified = "Tuesday";

        assertThatThrownBy(() -> remote.fetch(2000, 10)).hasMessageContaining("talk.anx has changed on its host");
    }

    @Test
    void readsOnIfOnlyTheDateHasChanged() {
        RemoteFile remote = open();
        modified = "Tuesday";

        assertThat(remote.fetch(2000, 10)).isEqualTo(Arrays.copyOfRange(file, 2000, 2010));
    }

    private RemoteFile open() {
        RemoteFile.Answer first = answer("GET", ORIGINAL, RemoteFile.range(0, REQUESTED));
        return new RemoteFile(this::answer, ORIGINAL, "talk.anx", first, REQUESTED);
    }

    private RemoteFile.Answer answer(String method, String url, String range) {
        boolean head = method.equals("HEAD");
        heads += head ? 1 : 0;
        if (!url.equals(ORIGINAL) && !url.equals(signed)) {
            return answer(403, 0, new byte[0]);
        }
        if (range.isEmpty() || (head && !headsHaveRanges)) {
            return answer(200, compresses ? file.length / 2 : file.length, head ? new byte[0] : file);
        }
        String[] ends = range.substring("bytes=".length()).split("-");
        int start = Integer.parseInt(ends[0]);
        if (start >= file.length) {
            return answer(416, 0, new byte[0]);
        }
        int end = ends.length == 1 ? file.length : Math.min(file.length, Integer.parseInt(ends[1]) + 1);
        int count = Math.min(end - start, longestRange);
        return answer(206, count, head ? new byte[0] : Arrays.copyOfRange(file, start, start + count));
    }

    private RemoteFile.Answer answer(int status, int contentLength, byte[] body) {
        return new RemoteFile.Answer(status, signed, "", Integer.toString(contentLength), modified, body);
    }

    private static byte[] bytes(int length, int seed) {
        byte[] bytes = new byte[length];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }
}
