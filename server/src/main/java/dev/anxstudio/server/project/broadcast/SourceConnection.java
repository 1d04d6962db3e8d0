package dev.anxstudio.server.project.broadcast;

import dev.anxstudio.containers.StreamedContainers;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.stream.StreamInput;
import dev.anxstudio.media.stream.StreamedMedia;
import dev.anxstudio.ogg.mux.LinkSegmenter;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.project.media.StorageQuota;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One source's stream, from its first byte to its last. One thread reads it into segments. */
final class SourceConnection {
    /** A connection that has died without a word must not keep its source from returning for long. */
    private static final long MAX_SILENCE_MILLIS = 10_000;

    private static final long ACCESS_CHECK_MILLIS = 5_000;
    private static final int MAX_LINKS = 1000;
    private static final String FILE_ADVICE = "; convert it with: ";

    private final BroadcastSource source;
    private final Broadcast held;
    private final SegmentFiles files;
    private final Limits limits;
    private final StorageQuota quota;
    private final SegmentWriter writer;
    private volatile long heard = System.currentTimeMillis();

    /** Why the stream was not read to its end. */
    private volatile @Nullable HttpError interruption;

    SourceConnection(BroadcastSource source, Broadcast held, SegmentFiles files, Limits limits, StorageQuota quota)
            throws IOException {
        this.quota = quota;
        this.source = source;
        this.held = held;
        this.files = files;
        this.limits = limits;
        this.writer = new SegmentWriter(held, files, limits);
    }

    /**
     * Stores the stream, and returns if it has ended cleanly. Whatever is thrown, all that came before is stored.
     *
     * @param begun is told where on the axis each link begins, in milliseconds
     */
    void receive(LongConsumer begun, Problems problems) throws IOException {
        try (writer) {
            StreamInput input = new StreamInput(new GuardedInput());
            for (StreamedMedia media = open(input, problems); media != null; media = open(input, problems)) {
                writer.commit();
                long basetime = nextBasetime();
                begun.accept(basetime);
                LinkSegmenter.run(media, basetime, writer.count(), writer::add, problems);
            }
        } catch (InputException e) {
            throw interruption == null ? e : interruption;
        }
        HttpError failure = interruption;
        if (failure != null) {
            throw failure;
        } else if (writer.count() == held.segments()) {
            throw HttpError.badRequest("the stream holds no audio or video");
        }
    }

    /** Is called several times a second, on another thread. */
    void keepUp() {
        if (System.currentTimeMillis() - heard < MAX_SILENCE_MILLIS) {
            writer.keepUp();
        }
    }

    /** Ends the stream at its next bytes, as if it had dropped. */
    void interrupt(HttpError reason) {
        interruption = interruption == null ? reason : interruption;
    }

    /** The advice for a file does not fit an encoder. */
    private static @Nullable StreamedMedia open(StreamInput input, Problems problems) {
        try {
            return StreamedContainers.next(input, problems);
        } catch (InputException e) {
            int advice = e.reason().indexOf(FILE_ADVICE);
            if (advice < 0) {
                throw e;
            }
            throw InputException.unsupported(
                    e.location(),
                    e.reason().substring(0, advice) + "; send H.264, HEVC, VP8, VP9, AV1 or Theora, and AAC, MP3, Opus,"
                            + " Vorbis, FLAC or PCM");
        }
    }

    /** A link follows the one before without a gap, so the recording plays through. */
    private long nextBasetime() {
        if (writer.count() == 0) {
            return held.start();
        }
        try (SegmentFiles.SoFar before = files.open(held)) {
            var recording = before.recording();
            if (recording.parts().size() >= MAX_LINKS) {
                throw new HttpError(413, "the source has begun anew " + MAX_LINKS + " times, which is the limit");
            }
            return Objects.requireNonNull(recording.extent().end()).times(1000).ceil();
        }
    }

    /** Turns every reason to stop into an end of the input, so that the packets that are under way are still stored. */
    private final class GuardedInput extends InputStream {
        private long count;
        private long checked = System.currentTimeMillis();

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            try {
                int step = interruption == null ? source.body().read(into, offset, length) : -1;
                heard = System.currentTimeMillis();
                count += Math.max(0, step);
                check();
                return interruption == null ? step : -1;
            } catch (IOException e) {
                interrupt(HttpError.badRequest("the stream broke off"));
                return -1;
            }
        }

        private void check() {
            if (count > limits.uploadBytes()) {
                interrupt(HttpError.tooLarge("the broadcast", limits.uploadBytes()));
            } else if (writer.isDisplaced()) {
                interrupt(HttpError.conflict("the broadcast was stopped, or another source has taken it over"));
            } else if (heard - checked > ACCESS_CHECK_MILLIS) {
                checked = heard;
                checkQuota();
                if (!source.admitted().getAsBoolean()) {
                    interrupt(HttpError.forbidden("you may no longer edit this project"));
                }
            }
        }

        private void checkQuota() {
            try {
                quota.requireRoom(source.project(), 0);
            } catch (HttpError exceeded) {
                interrupt(exceeded);
            }
        }
    }
}
