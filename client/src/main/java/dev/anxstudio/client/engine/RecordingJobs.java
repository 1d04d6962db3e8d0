package dev.anxstudio.client.engine;

import dev.anxstudio.annodex.Part;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.Message;
import dev.anxstudio.client.browser.Surroundings;
import dev.anxstudio.containers.Fragments;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.FragmentWriter;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import dev.anxstudio.time.Interval;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSArray;

/** Opens a recording, describes it to the page, and reads it out in chunks. */
final class RecordingJobs {
    /** No reading starts nearer the end than this, so that there is always a last picture to show. */
    private static final double LAST_SECONDS = 0.1;

    /** A common distance between keyframes, and what must follow the target before a browser shows it. */
    private static final int SECONDS_READ_BY_A_SEEK = 4;

    /** The headers and the first second of most video, which saves a round trip before the first picture. */
    private static final int FIRST_REQUEST_IF_FAST = 640 << 10;

    private static final int PACKETS_TO_FIND_LEAD = 8;

    private final Map<Integer, Integer> leads = new HashMap<>();
    private @Nullable Recording recording;
    private @Nullable Chunks chunks;
    private @Nullable RangeSource remote;
    private String name = "";

    /**
     * Answers with the file's {@code kind}, and with its {@code parts} if it is Ogg or is to be opened {@code
     * thoroughly}. Otherwise, what is sure not to play in any way is answered as {@code unreadable}.
     */
    Later<Message> open(Message request) {
        boolean thoroughly = request.flag("thoroughly");
        return Input.open(request, Surroundings.hasFastConnection() ? FIRST_REQUEST_IF_FAST : Input.FIRST_REQUEST)
                .map(input -> examine(input, thoroughly))
                .recover(cause -> {
                    if (thoroughly || !(cause instanceof InputException)) {
                        throw cause;
                    }
                    return Message.create().with("unreadable", String.valueOf(cause.getMessage()));
                });
    }

    Message read(Message request) {
        int index = (int) request.number("part");
        Part part = recording().parts().get(index);
        return unlessOffline(() -> {
            Demuxer media = part.media();
            double origin = part.origin().toDouble();
            double start = part.extent().start().toDouble() - origin;
            double end = end(part.extent()) - origin;
            double from = Math.max(start, Math.min(request.number("from") - origin, end - LAST_SECONDS));
            int video = request.has("video") ? (int) request.number("video") : Reading.NONE;
            int audio = request.has("audio") ? (int) request.number("audio") : Reading.NONE;
            if (audio == Reading.NONE && media.tracks().get(video).codec() == Codec.THEORA) {
                audio = Reading.SILENT;
            }
            int lead = leads.computeIfAbsent(index, unknown -> lead(media));
            if (remote != null) {
                remote.expect(SECONDS_READ_BY_A_SEEK
                        * (double) remote.length()
                        / recording().duration().toDouble());
            }
            List<String> types = List.of(request.text("videoType"), request.text("audioType"));
            chunks = new Chunks(new Reading(media, video, audio, from, end), origin, lead, types);
            return chunks.next();
        });
    }

    Message more() {
        return unlessOffline(() -> Objects.requireNonNull(chunks).next());
    }

    private Recording recording() {
        return Objects.requireNonNull(recording);
    }

    private Message unlessOffline(Supplier<Message> job) {
        try {
            return job.get();
        } catch (UncheckedIOException e) {
            return Message.create().with("offline", true);
        } catch (InputException e) {
            throw e.kind() == InputException.Kind.NOT_FOUND ? e : e.inFile(name);
        }
    }

    private Message examine(Input input, boolean thoroughly) {
        name = input.name();
        remote = input.bytes() instanceof RangeSource source ? source : null;
        Kind kind = Kind.of(input.bytes().readUpTo(0, Kind.BYTES_NEEDED));
        Message answer = Message.create().with("kind", kind.label());
        if (input.file() != null) {
            answer.with("file", input.file());
        }
        if (kind == Kind.OGG || thoroughly) {
            try {
                recording = Recording.open(input.bytes(), new Problems());
                describe(recording, answer);
            } catch (InputException e) {
                throw e.inFile(name);
            }
        }
        return answer;
    }

    private static void describe(Recording opened, Message answer) {
        JSArray<Message> parts = new JSArray<>();
        Set<String> unknown = new LinkedHashSet<>();
        for (Part part : opened.parts()) {
            for (Part.StreamInfo stream : part.streams()) {
                String type = stream.contentType();
                if (stream.track() == null && (type.startsWith("video/") || type.startsWith("audio/"))) {
                    unknown.add(type);
                }
            }
            JSArray<Message> streams = new JSArray<>();
            for (Track track : part.media().tracks()) {
                streams.push(stream(track));
            }
            parts.push(Message.create()
                    .with("start", part.extent().start().toDouble())
                    .with("end", end(part.extent()))
                    .with("streams", streams));
        }
        String warning =
                unknown.isEmpty() ? "" : "A stream of the type " + String.join(" or ", unknown) + " cannot be played.";
        answer.with("parts", parts)
                .with("basetime", opened.timeline().basetime().toDouble())
                .with("warning", warning)
                .with(
                        "annotated",
                        opened.isAnnodex()
                                || !opened.parts().get(0).media().chapters().isEmpty());
    }

    private static Message stream(Track track) {
        JSArray<Message> wrappings = new JSArray<>();
        for (FragmentWriter writer : Fragments.of(track)) {
            wrappings.push(Message.create().with("type", writer.type()));
        }
        if (track.codec() == Codec.THEORA) {
            wrappings.push(Message.create().with("type", "theora"));
        }
        Message stream = Message.create()
                .with("codec", track.codec().label())
                .with("language", track.language())
                .with("wrappings", wrappings);
        if (track.format() instanceof Track.Video video) {
            stream.with("video", true)
                    .with("width", Math.rint(video.width() * video.pixelAspect().toDouble()))
                    .with("height", video.height());
        }
        return stream;
    }

    private static double end(Interval extent) {
        return Objects.requireNonNull(extent.end()).toDouble();
    }

    /** Whole seconds that cover what is decoded before time 0, with one to spare for a track not yet seen. */
    private static int lead(Demuxer media) {
        PacketReader reader = media.packets();
        double earliest = 0;
        for (int i = 0; i < PACKETS_TO_FIND_LEAD; i++) {
            Packet packet = reader.next();
            if (packet == null) {
                break;
            }
            earliest = Math.min(
                    earliest,
                    media.tracks()
                            .get(packet.track())
                            .seconds(packet.decodeTime())
                            .toDouble());
        }
        return 1 + (int) Math.ceil(-earliest);
    }
}
