package dev.anxstudio.containers.mpegaudio;

import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Ticks;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.AudioClock;
import dev.anxstudio.time.Rational;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives frames their times by counting them. Nothing in these formats says where a time is, so seeking counts too. */
final class FramePackets implements PacketReader {
    private final FrameScanner scanner;
    private final AudioClock clock;
    private final UnaryOperator<Payload> unwrap;
    private final long from;
    private final long end;
    private long time;

    /** The scanner's first frame is at {@code firstTime}; {@code unwrap} turns a frame into a packet's payload. */
    FramePackets(FrameScanner scanner, Track track, long firstTime, Rational seconds, UnaryOperator<Payload> unwrap) {
        this.scanner = scanner;
        this.clock = new AudioClock(track);
        this.unwrap = unwrap;
        this.time = firstTime;
        this.from = seconds.signum() > 0 ? seconds.toTicks(track.timescale()) - AudioClock.preroll(track) : -Ticks.MAX;
        Long trimmed = track.end();
        this.end = trimmed == null ? Ticks.MAX : trimmed;
    }

    @Override
    public @Nullable Packet next() {
        for (Payload frame = scanner.next(); frame != null && time < end; frame = scanner.next()) {
            long start = time;
            time += clock.count(frame);
            if (time > from) {
                return new Packet(0, start, start, Math.min(time, end) - start, true, unwrap.apply(frame));
            }
        }
        return null;
    }
}
