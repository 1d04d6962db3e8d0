package dev.anxstudio.client.worker.playback;

import dev.anxstudio.annodex.Part;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.UserAgent;
import dev.anxstudio.containers.FragmentWriters;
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
    private @Nullable ChunkEncoder chunks;
    private @Nullable RangeSource remote;
    private String name = "";

    /**
     * Answers with the file's {@code kind}, and with its {@code parts} if it is Ogg or is to be opened {@code
     * thoroughly}. Otherwise, what is sure not to play in any way is answered as {@code unreadable}.
     */
    Promise<PlainObject> open(PlainObject request) {
        boolean thoroughly = request.flag("thoroughly");
        return OpenedFile.open(
                        request, UserAgent.hasFastConnection() ? FIRST_REQUEST_IF_FAST : OpenedFile.FIRST_REQUEST)
                .map(input -> examine(input, thoroughly))
                .recover(cause -> {
                    if (thoroughly || !(cause instanceof InputException)) {
                        throw cause;
                    }
                    return PlainObject.create().with("unreadable", String.valueOf(cause.getMessage()));
                });
    }

    PlainObject read(PlainObject request) {
        int index = (int) request.number("part");
        Part part = recording().parts().get(index);
        return unlessOffline(() -> {
            Demuxer media = part.media();
            double origin = part.origin().toDouble();
            double start = part.extent().start().toDouble() - origin;
            double end = end(part.extent()) - origin;
            double from = Math.max(start, Math.min(request.number("from") - origin, end - LAST_SECONDS));
            int video = request.has("video") ? (int) request.number("video") : PacketCursor.NONE;
            int audio = request.has("audio") ? (int) request.number("audio") : PacketCursor.NONE;
            if (audio == PacketCursor.NONE && media.tracks().get(video).codec() == Codec.THEORA) {
                audio = PacketCursor.SILENT;
            }
            int lead = leads.computeIfAbsent(index, unknown -> lead(media));
            if (remote != null) {
                remote.expect(SECONDS_READ_BY_A_SEEK
                        * (double) remote.length()
                        / recording().duration().toDouble());
            }
            List<String> types = List.of(request.text("videoType"), request.text("audioType"));
            chunks = new ChunkEncoder(new PacketCursor(media, video, audio, from, end), origin, lead, types);
            return chunks.next();
        });
    }

    PlainObject more() {
        return unlessOffline(() -> Objects.requireNonNull(chunks).next());
    }

    private Recording recording() {
        return Objects.requireNonNull(recording);
    }

    private PlainObject unlessOffline(Supplier<PlainObject> job) {
        try {
            return job.get();
        } catch (UncheckedIOException e) {
            return PlainObject.create().with("offline", true);
        } catch (InputException e) {
            throw e.kind() == InputException.Kind.NOT_FOUND ? e : e.inFile(name);
        }
    }

    private PlainObject examine(OpenedFile input, boolean thoroughly) {
        name = input.name();
        remote = input.bytes() instanceof RangeSource source ? source : null;
        FileKind kind = FileKind.of(input.bytes().readUpTo(0, FileKind.BYTES_NEEDED));
        PlainObject answer = PlainObject.create().with("kind", kind.label());
        if (input.file() != null) {
            answer.with("file", input.file());
        }
        if (kind == FileKind.OGG || thoroughly) {
            try {
                recording = Recording.open(input.bytes(), new Problems());
                describe(recording, answer);
            } catch (InputException e) {
                throw e.inFile(name);
            }
        }
        return answer;
    }

    private static void describe(Recording opened, PlainObject answer) {
        JSArray<PlainObject> parts = new JSArray<>();
        Set<String> unknown = new LinkedHashSet<>();
        for (Part part : opened.parts()) {
            for (Part.StreamInfo stream : part.streams()) {
                String type = stream.contentType();
                if (stream.track() == null && (type.startsWith("video/") || type.startsWith("audio/"))) {
                    unknown.add(type);
                }
            }
            JSArray<PlainObject> streams = new JSArray<>();
            for (Track track : part.media().tracks()) {
                streams.push(stream(track));
            }
            parts.push(PlainObject.create()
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

    private static PlainObject stream(Track track) {
        JSArray<PlainObject> wrappings = new JSArray<>();
        for (FragmentWriter writer : FragmentWriters.of(track)) {
            wrappings.push(PlainObject.create().with("type", writer.type()));
        }
        if (track.codec() == Codec.THEORA) {
            wrappings.push(PlainObject.create().with("type", "theora"));
        }
        PlainObject stream = PlainObject.create()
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
