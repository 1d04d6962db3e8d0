package dev.anxstudio.client.worker.studio;

import dev.anxstudio.annodex.Part;
import dev.anxstudio.client.browser.FrameCanvas;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.VideoFrame;
import dev.anxstudio.media.Crop;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the frames of one part's picture in the order in which they are shown. Times are on the recording's axis. */
final class PictureReader {
    /** A frame's time is rounded to the microsecond. */
    private static final double ROUNDING = 1e-6;

    private final Part part;
    private final int trackIndex;
    private final Track track;
    private final double origin;
    private final double start;

    /** Decoded, and not read yet. */
    private final List<VideoFrame> frames = new ArrayList<>();

    private @Nullable PictureDecoder decoder;
    private PacketReader packets;
    private double from = Double.NEGATIVE_INFINITY;
    private int missing;
    private @Nullable VideoFrame current;

    private Promise<Boolean> reading = Promise.done(true);
    private double until;
    private Consumer<VideoFrame> receiver = frame -> {};

    private PictureReader(Part part) {
        this.part = part;
        trackIndex = InspectJobs.firstTrack(part.media(), true);
        track = part.media().tracks().get(trackIndex);
        origin = part.origin().toDouble();
        start = part.extent().start().toDouble();
        packets = part.media().packets();
    }

    static boolean hasPicture(Part part) {
        return InspectJobs.firstTrack(part.media(), true) >= 0;
    }

    static Promise<PictureReader> open(Part part) {
        PictureReader reader = new PictureReader(part);
        return PictureDecoder.open(reader.track, reader::decoded, reader::advance)
                .map(decoder -> {
                    reader.decoder = decoder;
                    return reader;
                });
    }

    Track.Video format() {
        return (Track.Video) track.format();
    }

    /** Draws a frame as it is shown: cropped and upright. */
    void draw(VideoFrame frame, FrameCanvas canvas) {
        Crop crop = format().crop();
        double width = Math.max(1, format().width());
        double height = Math.max(1, format().height());
        canvas.draw(
                frame,
                format().rotation(),
                crop.left() / width,
                crop.top() / height,
                crop.right() / width,
                crop.bottom() / height);
    }

    /** The last frame that was read; before any, the first to come. It stays open until the next is read. */
    @Nullable
    VideoFrame current() {
        return current == null && !frames.isEmpty() ? frames.get(0) : current;
    }

    /** Once all is read, how many of the frames that are to be shown did not come out of the decoder. */
    int missing() {
        return Math.max(0, missing);
    }

    /** The time of the last keyframe at or before a time; negative infinity if there is none. */
    double keyframeBefore(double seconds) {
        double found = Double.NEGATIVE_INFINITY;
        PacketReader scan = packetsFor(seconds);
        for (Packet packet = next(scan); packet != null && time(packet.decodeTime()) <= seconds; packet = next(scan)) {
            double shown = time(packet.presentationTime());
            found = packet.keyframe() && shown <= seconds ? shown : found;
        }
        return found;
    }

    /** Goes on from a time that {@link #keyframeBefore} gave. */
    void seek(double keyframe) {
        close();
        from = keyframe;
        packets = packetsFor(keyframe);
    }

    /** Reads on to the frame that shows at a time, or else to the last. */
    Promise<Boolean> readUntil(double seconds, Consumer<VideoFrame> each) {
        until = seconds + ROUNDING;
        receiver = each;
        Promise<Boolean> done = new Promise<>();
        reading = done;
        advance();
        return done;
    }

    void close() {
        Objects.requireNonNull(decoder).reset();
        for (VideoFrame frame : frames) {
            frame.close();
        }
        frames.clear();
        replaceCurrent(null);
    }

    private void decoded(VideoFrame frame) {
        missing -= isShown(frame.seconds()) ? 1 : 0;
        frames.add(frame);
    }

    private void advance() {
        Promise<Boolean> asked = reading;
        try {
            if (asked.isPending() && work(Objects.requireNonNull(decoder))) {
                asked.complete(true);
            }
        } catch (RuntimeException e) {
            asked.fail(e);
        }
    }

    /** True when the reading is done, and false when it must wait for the decoder. */
    private boolean work(PictureDecoder pictures) {
        while (true) {
            while (!frames.isEmpty()) {
                if (frames.get(0).seconds() > until) {
                    return true;
                }
                VideoFrame frame = frames.remove(0);
                replaceCurrent(frame);
                if (isShown(frame.seconds())) {
                    receiver.accept(frame);
                }
            }
            if (pictures.isBusy()) {
                return false;
            }
            Packet packet = next(packets);
            if (packet == null) {
                return !pictures.flush();
            }
            double seconds = time(packet.presentationTime());
            // This also drops the frames of an open group that follow its keyframe but refer to the group before.
            if (seconds >= from) {
                missing += isShown(seconds) ? 1 : 0;
                pictures.decode(packet, seconds);
            }
        }
    }

    /** An edit list or a cut leaves frames that are decoded only for others to refer to. */
    private boolean isShown(double seconds) {
        return seconds >= start - ROUNDING;
    }

    private void replaceCurrent(@Nullable VideoFrame frame) {
        if (current != null) {
            current.close();
        }
        current = frame;
    }

    private PacketReader packetsFor(double seconds) {
        return part.media().packets(Rational.of((long) (1000 * Math.max(0, seconds - origin)), 1000));
    }

    /** An empty packet repeats the frame before it. */
    private @Nullable Packet next(PacketReader reader) {
        Packet packet = reader.next();
        while (packet != null
                && (packet.track() != trackIndex || packet.payload().size() == 0)) {
            packet = reader.next();
        }
        return packet;
    }

    private double time(long ticks) {
        return origin + (double) ticks / track.timescale();
    }
}
