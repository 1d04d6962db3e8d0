package dev.anxstudio.client.worker.playback;

import dev.anxstudio.annodex.Part;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.UserAgent;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobContext;
import dev.anxstudio.client.worker.jobs.OpenRecording;
import dev.anxstudio.client.worker.jobs.ReadChunk;
import dev.anxstudio.containers.FragmentWriters;
import dev.anxstudio.containers.flac.VerbatimFlac;
import dev.anxstudio.io.ByteSource;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSArray;

/** Opens a recording, describes it to the page, and reads it in chunks. */
final class RecordingJobs {
    /** No read starts nearer the end than this, so that there is always a last picture to show. */
    private static final double LAST_SECONDS = 0.1;

    /** A common distance between keyframes, and what must follow the target before a browser shows it. */
    private static final int SECONDS_READ_BY_A_SEEK = 4;

    /** The headers and the first second of most video, which saves a round trip before the first picture. */
    private static final int FIRST_REQUEST_IF_FAST = 640 << 10;

    private static final int PACKETS_TO_FIND_LEAD = 8;

    private final BiFunction<ByteSource, Problems, Recording> opener;
    private final ChunkEncoder.SilenceWriters silences;
    private final Map<Integer, Integer> leads = new HashMap<>();
    private @Nullable Recording recording;
    private @Nullable ChunkEncoder chunks;
    private @Nullable RangeSource remote;
    private String name = "";

    /** The script links only the containers that {@code opener} reads. */
    RecordingJobs(BiFunction<ByteSource, Problems, Recording> opener, ChunkEncoder.SilenceWriters silences) {
        this.opener = opener;
        this.silences = silences;
    }

    Promise<OpenRecording.Reply> open(OpenRecording.Request request) {
        boolean thorough = request.isThorough();
        return OpenedFile.open(
                        request.getLocation(),
                        request.isOptional(),
                        UserAgent.hasFastConnection() ? FIRST_REQUEST_IF_FAST : OpenedFile.FIRST_REQUEST)
                .map(input -> examine(input, thorough))
                .recover(cause -> {
                    if (BrowserException.of(cause).name().equals(OpenRecording.STREAM)) {
                        return OpenRecording.Reply.of(
                                OpenRecording.STREAM, null, null, String.valueOf(cause.getMessage()));
                    }
                    if (thorough || !(cause instanceof InputException)) {
                        throw cause;
                    }
                    return OpenRecording.Reply.of("", null, null, String.valueOf(cause.getMessage()));
                });
    }

    ReadChunk.Chunk first(ReadChunk.Request request, JobContext<Empty> context) {
        ReadChunk.Selection selection = request.getSelection();
        int index = selection.getPart();
        Part part = recording().parts().get(index);
        return readChunk(() -> {
            Demuxer media = part.media();
            double origin = part.origin().toDouble();
            double start = part.extent().start().toDouble() - origin;
            double end = end(part.extent()) - origin;
            double from = Math.max(start, Math.min(request.getFrom() - origin, end - LAST_SECONDS));
            int video = selection.getVideo();
            int audio = selection.getAudio();
            if (audio == PacketCursor.NONE && media.tracks().get(video).codec() == Codec.THEORA) {
                audio = PacketCursor.SILENT;
            }
            int lead = leads.computeIfAbsent(index, unknown -> lead(media));
            if (remote != null) {
                remote.expect(SECONDS_READ_BY_A_SEEK
                        * (double) remote.length()
                        / recording().duration().toDouble());
            }
            List<String> types = List.of(selection.getVideoType(), selection.getAudioType());
            chunks = new ChunkEncoder(new PacketCursor(media, video, audio, from, end), origin, lead, types, silences);
            return chunks.next(context);
        });
    }

    ReadChunk.Chunk next(JobContext<Empty> context) {
        return readChunk(() -> Objects.requireNonNull(chunks).next(context));
    }

    private Recording recording() {
        return Objects.requireNonNull(recording);
    }

    /** Tells a lost connection, which the page retries, from a fault in the file. */
    private ReadChunk.Chunk readChunk(Supplier<ReadChunk.Chunk> job) {
        try {
            return job.get();
        } catch (UncheckedIOException e) {
            throw new BrowserException("NetworkError", "The connection was lost.");
        } catch (InputException e) {
            throw e.kind() == InputException.Kind.NOT_FOUND ? e : e.inFile(name);
        }
    }

    private OpenRecording.Reply examine(OpenedFile input, boolean thorough) {
        name = input.name();
        remote = input.bytes() instanceof RangeSource source ? source : null;
        FileKind kind = FileKind.of(input.bytes().readUpTo(0, FileKind.BYTES_NEEDED));
        OpenRecording.RecordingDescription description = null;
        if (kind == FileKind.OGG || thorough) {
            try {
                recording = opener.apply(input.bytes(), new Problems());
                description = describe(recording);
            } catch (InputException e) {
                throw e.inFile(name);
            }
        }
        return OpenRecording.Reply.of(kind.label(), input.file(), description, "");
    }

    private static OpenRecording.RecordingDescription describe(Recording opened) {
        JSArray<OpenRecording.PartDescription> parts = new JSArray<>();
        Set<String> unknown = new LinkedHashSet<>();
        String warning = "";
        for (Part part : opened.parts()) {
            List<Part.StreamInfo> known = new ArrayList<>();
            for (Part.StreamInfo stream : part.streams()) {
                String type = stream.contentType();
                if (stream.track() != null) {
                    known.add(stream);
                    if (VerbatimFlac.mixesToMono(stream.track())) {
                        warning = "Sound of more than eight channels is played as mono.";
                    }
                } else if (type.startsWith("video/") || type.startsWith("audio/")) {
                    unknown.add(type);
                }
            }
            JSArray<OpenRecording.StreamDescription> streams = new JSArray<>();
            List<Track> tracks = part.media().tracks();
            for (boolean defaults : new boolean[] {true, false}) {
                for (int i = 0; i < tracks.size(); i++) {
                    if (defaults
                            == (Track.defaultIndex(tracks, tracks.get(i).codec().isVideo()) == i)) {
                        streams.push(stream(i, tracks.get(i), known.get(i), part));
                    }
                }
            }
            parts.push(OpenRecording.PartDescription.of(part.extent().start().toDouble(), end(part.extent()), streams));
        }
        if (!unknown.isEmpty()) {
            warning = "A stream of the type " + String.join(" or ", unknown) + " cannot be played.";
        }
        boolean annotated =
                opened.isAnnodex() || !opened.parts().get(0).media().chapters().isEmpty();
        return OpenRecording.RecordingDescription.of(
                opened.timeline().basetime().toDouble(), parts, annotated, warning);
    }

    private static OpenRecording.StreamDescription stream(int index, Track track, Part.StreamInfo info, Part part) {
        Interval own = info.extent();
        Interval extent = own == null ? part.extent() : own.shifted(part.origin());
        return stream(index, track, info.title(), extent.start().toDouble(), end(extent));
    }

    static OpenRecording.StreamDescription stream(int index, Track track, String name, double start, double end) {
        List<String> types = new ArrayList<>();
        for (FragmentWriter writer : FragmentWriters.of(track)) {
            types.add(writer.type());
        }
        if (track.codec() == Codec.THEORA) {
            types.add("theora");
        }
        Track.Video video = track.format() instanceof Track.Video format ? format : null;
        return OpenRecording.StreamDescription.of(
                index,
                video != null,
                track.codec().label(),
                name,
                start,
                end,
                track.language(),
                video == null
                        ? 0
                        : (int) Math.rint(video.width() * video.pixelAspect().toDouble()),
                video == null ? 0 : video.height(),
                types.toArray(new String[0]));
    }

    private static double end(Interval extent) {
        return Objects.requireNonNull(extent.end()).toDouble();
    }

    /**
     * Whole seconds that cover what is decoded before time 0, with one to spare for a track not yet seen. A lone track
     * that needs no lead gets none: a lead takes a seek before the first sound, and WebKitGTK fails that seek for FLAC
     * and MP3 that begin within the element's first second.
     */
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
        return earliest == 0 && media.tracks().size() == 1 ? 0 : 1 + (int) Math.ceil(-earliest);
    }
}
