package dev.anxstudio.server.publish.delivery;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.anxstudio.annodex.RangeRedirect;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.server.http.AcceptHeader;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RangeResponse;
import dev.anxstudio.server.http.TrackQuery;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.TimeScheme;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers requests for a recording as a file: any format, whole or by time (draft-pfeiffer-temporal-fragments). */
public final class RecordingResponder {
    private static final String SCHEMES =
            Arrays.stream(TimeScheme.values()).map(TimeScheme::label).collect(Collectors.joining(", "));
    private static final String ACCEPT_REDIRECT = "X-Accept-Range-Redirect";

    /** Other containers are made twice, once to learn their length. A player asks for many ranges of one. */
    private final Cache<String, Long> lengths =
            Caffeine.newBuilder().maximumSize(4096).build();

    /** Lets any page read what is served here, and makes caches ask each time, so that unpublishing is immediate. */
    public static void allowAnyOrigin(Context context) {
        context.header("Access-Control-Allow-Origin", "*")
                .header(
                        "Access-Control-Expose-Headers",
                        "Accept-Ranges, Content-Range, ETag, Location, X-Accept-TimeURI, X-Range-Redirect,"
                                + " X-Live-Start, X-Live-Present")
                .header("X-Accept-TimeURI", SCHEMES)
                .header("Cache-Control", "no-cache");
    }

    /** Answers the preflight of a cross-origin read. */
    public static void preflight(Context context) {
        allowAnyOrigin(context);
        context.header("Access-Control-Allow-Methods", "GET, HEAD")
                .header(
                        "Access-Control-Allow-Headers",
                        "Accept, If-Match, If-None-Match, If-Range, Range, " + ACCEPT_REDIRECT)
                .header("Access-Control-Max-Age", "86400");
    }

    /** The request's {@code t} or {@code id}; null if it has neither. */
    public static @Nullable TemporalQuery queryOf(Context context) {
        try {
            return TemporalQuery.parseQuery(Objects.requireNonNullElse(context.queryString(), ""));
        } catch (InputException e) {
            throw HttpError.badRequest(e.reason());
        }
    }

    /** Whether a request is for CMML, by its extension or by ranking that above the media. */
    public static boolean wantsCmml(Context context, String extension) {
        return extension.equals("cmml")
                || (MediaTypes.isMedia(extension)
                        && AcceptHeader.of(context.header("Accept"))
                                .prefers(MediaTypes.CMML, MediaTypes.of(extension)));
    }

    /** Serves {@code name}, which has an extension, from a repository. */
    public void serve(Context context, RecordingRepository repository, String name) throws IOException {
        context.header("Vary", "Accept, " + ACCEPT_REDIRECT);
        TemporalQuery query = queryOf(context);
        String extension = MediaTypes.extensionOf(name);
        boolean wantsCmml = wantsCmml(context, extension);
        AnnotationFormat format = AnnotationFormats.byExtension(wantsCmml ? "cmml" : extension);
        boolean temporal = MediaTypes.isTemporal(extension);
        Path stored = repository.file(name);
        TrackQuery tracks = TrackQuery.of(context);
        boolean choosesTracks = tracks.isGiven() && temporal;
        if (stored != null
                && query != null
                && !temporal
                && MediaTypes.of(extension).startsWith("audio/")) {
            throw HttpError.badRequest("a part cannot be written as ." + extension + "; ask for .wav instead");
        }
        if (stored != null && !wantsCmml && !choosesTracks && (query == null || !temporal)) {
            sendFile(context, stored, MediaTypes.of(extension));
            return;
        }
        RangeResponse response;
        try {
            PublishedRecording published = temporal
                    ? repository.find(name.substring(0, name.length() - extension.length() - 1), extension)
                    : null;
            if (published == null) {
                throw HttpError.notFound("there is nothing at this address");
            }
            if (!published.isListed()) {
                context.header("X-Robots-Tag", "noindex");
            }
            if (format != null) {
                response = annotations(context, published, query, tracks, format);
            } else if (MediaTypes.isAnnodex(extension)) {
                response = annodex(context, published, query, tracks, MediaTypes.of(extension));
            } else {
                response = otherContainer(published, query, tracks, extension);
            }
        } catch (InputException e) {
            throw toHttpError(e);
        }
        response.send(context);
    }

    /** What is wrong with a stored recording is not the fault of the request. */
    public static HttpError toHttpError(InputException failure) {
        return switch (failure.kind()) {
            case NOT_FOUND -> HttpError.notFound(failure.reason());
            case UNSUPPORTED -> new HttpError(406, failure.reason());
            case MALFORMED, OVER_LIMIT -> new HttpError(422, "the stored recording is faulty: " + failure.getMessage());
        };
    }

    private static void sendFile(Context context, Path path, String type) throws IOException {
        try (FileSource file = FileSource.open(path)) {
            String tag = RecordingSpec.digest(FileVersion.of(path));
            new RangeResponse(type, file.length(), tag, ReplySink.of(file)).send(context);
        }
    }

    private static RangeResponse annotations(
            Context context,
            PublishedRecording published,
            @Nullable TemporalQuery query,
            TrackQuery tracks,
            AnnotationFormat format) {
        Document chosen = tracks.apply(published.document());
        Recording media = mediaIfReadable(published);
        WriteOptions options = WriteOptions.DEFAULT;
        if (media != null) {
            String name = published.path().substring(published.path().lastIndexOf('/') + 1);
            options = options.withMediaEnd(media.extent().end()).withMediaUri(PercentEncoding.encode(name) + ".anx");
        }
        Document document = query == null ? chosen : Schedule.of(chosen).within(resolve(published, query, media));
        TrackQuery.stateLanguage(context, chosen);
        return RangeResponse.of(
                format.contentType() + "; charset=utf-8", format.write(document, options, new Problems()));
    }

    /** Broken media does not stop its annotations from being served. */
    private static @Nullable Recording mediaIfReadable(PublishedRecording published) {
        try {
            return published.hasMedia() ? published.openMedia() : null;
        } catch (InputException e) {
            return null;
        }
    }

    private RangeResponse annodex(
            Context context, PublishedRecording whole, @Nullable TemporalQuery query, TrackQuery tracks, String type) {
        PublishedRecording published = whole;
        if (tracks.isGiven()) {
            Document chosen = tracks.apply(whole.document());
            String choice = tracks.asQuery();
            published = whole.withDocument(chosen, choice);
        }
        RangeResponse response = query == null
                ? response(published, type, "", published.annodex())
                : cut(context, published, whole, query, tracks, type);
        if (tracks.isGiven()) {
            TrackQuery.stateLanguage(context, published.document());
        }
        return response;
    }

    /** An {@code id} may name a clip of the whole recording that is on none of the chosen tracks. */
    private static RangeResponse cut(
            Context context,
            PublishedRecording published,
            PublishedRecording whole,
            TemporalQuery query,
            TrackQuery tracks,
            String type) {
        Recording recording = published.openAnnodex();
        List<Interval> intervals = resolve(whole, query, recording);
        boolean redirect = "bytes".equalsIgnoreCase(context.header(ACCEPT_REDIRECT));
        RangeRedirect cut = redirect ? recording.redirect(intervals) : null;
        if (cut == null) {
            return response(published, type, intervals.toString(), recording.cut(intervals));
        }
        long length = published.annodex().length();
        String ranges = cut.ranges().stream()
                .map(it -> it.start() + "-" + (it.end() == length ? "" : it.end() - 1))
                .collect(Collectors.joining(","));
        context.header("X-Range-Redirect", "bytes=" + ranges)
                .header("Location", context.req().getRequestURI() + tracks.asQuery());
        return RangeResponse.of(type, cut.header());
    }

    private RangeResponse otherContainer(
            PublishedRecording published, @Nullable TemporalQuery query, TrackQuery tracks, String extension) {
        Muxer muxer = Recording.muxerFor(extension);
        if (muxer == null) {
            throw HttpError.notFound("there is nothing at this address");
        }
        Document document = published.document();
        List<String> shown = document.clipTracks().stream()
                .filter(track -> !track.hidden())
                .map(ClipTrack::name)
                .toList();
        Recording whole = published.openMedia().withDocument(TrackFilter.only(document, shown));
        Recording recording = tracks.isGiven() ? whole.withTracks(tracks.names()) : whole;
        List<Interval> intervals = query == null ? List.of(recording.extent()) : resolve(published, query, recording);
        Consumer<ByteSink> writer = sink -> recording.export(muxer, intervals, sink, new Problems());
        String variant = extension + intervals + tracks.asQuery();
        long length = lengthOf(published.version() + variant, writer);
        Plan.Builder plan = new Plan.Builder();
        plan.generate(length, writer);
        return response(published, MediaTypes.of(extension), variant, plan.build());
    }

    /** Measuring reads the whole recording, so it is done outside the cache's lock, which other keys share. */
    private long lengthOf(String key, Consumer<ByteSink> writer) {
        Long known = lengths.getIfPresent(key);
        if (known != null) {
            return known;
        }
        CountingSink counter = new CountingSink();
        writer.accept(counter);
        lengths.put(key, counter.length());
        return counter.length();
    }

    private static List<Interval> resolve(
            PublishedRecording published, TemporalQuery query, @Nullable Recording recording) {
        try {
            return published.resolve(query, recording);
        } catch (InputException e) {
            throw e.kind() == InputException.Kind.NOT_FOUND ? e : HttpError.badRequest(e.reason());
        }
    }

    private static RangeResponse response(PublishedRecording published, String type, String variant, ByteSource bytes) {
        return new RangeResponse(
                type, bytes.length(), RecordingSpec.digest(published.version() + variant), ReplySink.of(bytes));
    }
}
