package dev.anxstudio.annodex.live;

import dev.anxstudio.annodex.live.LiveClips.Difference;
import dev.anxstudio.annodex.live.LiveClips.Event;
import dev.anxstudio.annodex.live.LiveClips.Timed;
import dev.anxstudio.cmml.CmmlPackets;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.document.Clip;
import dev.anxstudio.ogg.LinkHeaders;
import dev.anxstudio.ogg.mapping.CmmlMapping;
import dev.anxstudio.ogg.mux.LinkRelay;
import dev.anxstudio.ogg.mux.PageRun;
import dev.anxstudio.ogg.skeleton.Fishead;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import dev.anxstudio.time.Rational;
import java.nio.ByteBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Writes one listener's stream. A clip's packet lies at the clip's start if it is known by then, and otherwise at the
 * time that the stream has reached. Times are milliseconds on the document's axis.
 */
public final class LiveStreamWriter {
    /** With segments of a second or less, that keeps repeats under 10 s apart. */
    private static final long REPEAT_INTERVAL = 8_000;

    private final Consumer<ByteBuffer> output;
    private LiveClips clips;
    private LinkRelay relay;
    private long basetime;

    /** Every event up to this time has been sent or has passed before the listener came. */
    private long reached;

    /** The listener may know of any clip that starts by this time. */
    private long announced;

    private long repeated;
    private long packetTime;
    private long keyTime;
    private int nextEvent;

    private final LinkRelay.Insertions dueEvents = new LinkRelay.Insertions() {
        @Override
        public double nextTime() {
            List<Event> events = clips.events();
            return nextEvent < events.size()
                    ? (events.get(nextEvent).time() - basetime) / 1000.0
                    : Double.POSITIVE_INFINITY;
        }

        @Override
        public void insertNext() {
            Event event = clips.events().get(nextEvent++);
            reached = event.time();
            send(
                    event.starts()
                            ? event.clip().packet()
                            : endMarker(event.clip().clip.track()),
                    reached);
        }
    };

    /**
     * Where a listener joins a link.
     *
     * @param number tells the link from the others of its chain
     * @param skipped the last segments of the link that the listener does not get, in order
     * @param presentationTime from when on the media is to be shown
     * @param stateTime whose active clips the listener is to have at once
     */
    public record Entrance(
            LinkHeaders headers, int number, List<PageRun> skipped, long presentationTime, long stateTime) {}

    /** Writes the headers and the active clips. The buffers that {@code output} gets are not to be changed. */
    public LiveStreamWriter(Entrance entrance, LiveClips clips, Consumer<ByteBuffer> output) {
        this.output = output;
        this.clips = clips;
        this.relay = open(entrance);
        reached = entrance.skipped().isEmpty() ? basetime : mediaTime();
        announced = entrance.stateTime();
        sendActiveClips();
        for (Timed clip : clips.activeAt(announced)) {
            if (clip.start > reached) {
                send(clip.packet(), reached);
            }
        }
        relay.flush();
    }

    /** Ends the link and begins another, for a source that has come back. */
    public void nextLink(LinkHeaders headers, int number) {
        long start = headers.head().timeline().basetime().toTicks(1000);
        sendEventsUntil(start - 1);
        relay.finish(ownEnd());
        relay = open(new Entrance(headers, number, List.of(), start, start));
        reached = Math.max(reached, start - 1);
        sendActiveClips();
        relay.flush();
    }

    /** Writes the link's next segment, with the clips that start or end during it. */
    public void write(PageRun segment) {
        if (reached - repeated >= REPEAT_INTERVAL) {
            repeatActiveClips();
        }
        relay.relay(segment, dueEvents);
        reached = Math.max(reached, mediaTime());
    }

    /** Tells the listener at once what has changed in the past and the present. The future comes in its turn. */
    public void update(LiveClips latest) {
        if (latest.equals(clips)) {
            return;
        }
        List<Difference> differences = latest.since(clips);
        clips = latest;
        nextEvent = clips.firstEventAfter(reached);
        long known = Math.max(reached, announced);
        Set<String> tracks = new LinkedHashSet<>();
        for (Difference difference : differences) {
            Timed before = difference.before();
            Timed after = difference.after();
            if (before != null && before.start <= known) {
                tracks.add(before.clip.track());
                if (after == null || after.start > known) {
                    send(CmmlPackets.liveClip(before.clip, true), reached);
                }
            }
            if (after != null && after.start <= known) {
                tracks.add(after.clip.track());
                if (!after.equals(clips.activeOn(after.clip.track(), reached))) {
                    send(after.packet(), reached);
                }
            }
        }
        // Other readers take any packet for what is now on its track, so the last one must be that.
        for (String track : tracks) {
            Timed active = clips.activeOn(track, reached);
            send(active == null ? endMarker(track) : active.packet(), reached);
        }
        relay.flush();
    }

    /** Repeats the present state, so that a stream with no source just now is not taken for dead. */
    public void keepAlive() {
        if (clips.activeOn(Clip.DEFAULT_TRACK, reached) == null) {
            send(endMarker(Clip.DEFAULT_TRACK), reached);
        }
        repeatActiveClips();
        relay.flush();
    }

    /** Sends the clips that lie after the media's end, and ends every stream. */
    public void finish() {
        sendEventsUntil(Long.MAX_VALUE);
        relay.finish(ownEnd());
    }

    private LinkRelay open(Entrance entrance) {
        Rational base = entrance.headers().head().timeline().basetime();
        basetime = base.toTicks(1000);
        packetTime = 0;
        keyTime = 0;
        Fishead head = Fishead.of(
                SkeletonFlavour.SKELETON_3,
                clips.timeline().startingAt(base),
                Rational.of(entrance.presentationTime(), 1000));
        return new LinkRelay(
                entrance.headers(), entrance.number(), entrance.skipped(), head, clips.description(), output);
    }

    /** At the start of a link they can lie at their own times, as in a cut. */
    private void sendActiveClips() {
        for (Timed clip : clips.activeAt(reached)) {
            send(clip.packet(), clip.start);
        }
        nextEvent = clips.firstEventAfter(reached - 1);
        // Of the events at this very time, only clips of no length are still to be sent.
        for (; nextEvent < clips.firstEventAfter(reached); nextEvent++) {
            Event event = clips.events().get(nextEvent);
            if (event.clip().end == event.clip().start) {
                send(
                        event.starts()
                                ? event.clip().packet()
                                : endMarker(event.clip().clip.track()),
                        reached);
            }
        }
        repeated = reached;
    }

    private void repeatActiveClips() {
        for (Timed clip : clips.activeAt(reached)) {
            send(clip.packet(), reached);
        }
        repeated = reached;
    }

    private void sendEventsUntil(long time) {
        while (nextEvent < clips.events().size()
                && clips.events().get(nextEvent).time() <= time) {
            dueEvents.insertNext();
        }
    }

    /** Neither half of a granule position may go back, whatever is edited. */
    private void send(byte[] packet, long time) {
        packetTime = Math.min(Integer.MAX_VALUE, Math.max(packetTime, time - basetime));
        List<Timed> active = clips.activeAt(time);
        long earliest = active.isEmpty() ? packetTime : Math.min(packetTime, active.get(0).start - basetime);
        keyTime = Math.max(keyTime, earliest);
        relay.insert(packet, keyTime << CmmlMapping.SHIFT | (packetTime - keyTime));
    }

    private long mediaTime() {
        return basetime + (long) (relay.time() * 1000 + 1e-6);
    }

    private double ownEnd() {
        return packetTime / 1000.0;
    }

    private static byte[] endMarker(String track) {
        return CmmlPackets.endMarker(track, CmmlVersion.V3_1);
    }
}
