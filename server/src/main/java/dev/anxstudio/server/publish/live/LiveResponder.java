package dev.anxstudio.server.publish.live;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annodex.live.JoinedLinks;
import dev.anxstudio.annodex.live.LiveStreamWriter;
import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.ogg.mux.PageRun;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RangeResponse;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.http.TrackQuery;
import dev.anxstudio.server.project.broadcast.Broadcast;
import dev.anxstudio.server.project.broadcast.BroadcastRoutes;
import dev.anxstudio.server.project.broadcast.SegmentFiles;
import dev.anxstudio.server.project.broadcast.StoredSegment;
import dev.anxstudio.server.publish.LivePublications;
import dev.anxstudio.server.publish.LivePublications.LiveTerms;
import dev.anxstudio.server.publish.delivery.MediaSummary;
import dev.anxstudio.server.publish.delivery.MediaTypes;
import dev.anxstudio.server.publish.delivery.PublicationVisibility;
import dev.anxstudio.server.publish.delivery.RecordingResponder;
import dev.anxstudio.server.publish.delivery.SignInCheck;
import dev.anxstudio.server.publish.delivery.UncachedCut;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Answers requests for a recording that is on air: with an open-ended stream, or with a file of what there is so far. */
public final class LiveResponder {
    /** So many segments hold a page of every stream, unless one has fallen silent. */
    private static final int LOOK_BACK = 4;

    private final SegmentFiles files;
    private final LivePublications publications;
    private final LiveFeeds feeds;
    private final SegmentCache segments;

    /** A broadcast's public annotations, and each link of its media. */
    public record Aired(Document document, List<MediaSummary> parts) {}

    public LiveResponder(SegmentFiles files, LivePublications publications, LiveFeeds feeds) {
        this.files = files;
        this.publications = publications;
        this.feeds = feeds;
        this.segments = new SegmentCache(files);
    }

    public void addTo(RouteRegistry routes) {
        routes.get(BroadcastRoutes.PATH + "/stream", Access.VIEWER, "The broadcast with all tracks, while it is on air")
                .query("t", "Where to begin, in the past; now by default. With an end, the reply is a file")
                .query("id", "A clip to begin at")
                .query("track", "Only this track's clips; can be repeated")
                .answers(200, MediaTypes.of("anx"), "An open-ended Annodex stream")
                .to(call -> {
                    Broadcast broadcast = files.store().current(call.project());
                    if (broadcast == null || !broadcast.hasMedia()) {
                        throw HttpError.notFound("the project is not on air");
                    }
                    serve(call.context(), broadcast, null, "anx", call.standing(Role.VIEWER));
                });
    }

    /** Whether a recording's address is just now that of a broadcast. */
    public boolean isOnAir(String path) {
        return broadcastOf(termsAt(path)) != null;
    }

    /** What has been broadcast at a recording's address up to now; null unless it is on air. */
    public @Nullable Aired aired(String path) {
        LiveTerms terms = termsAt(path);
        Broadcast broadcast = broadcastOf(terms);
        if (broadcast == null) {
            return null;
        }
        Document document = new Audience(terms, new TrackQuery(List.of()))
                .allowed(publications.logs().of(broadcast.project()).current().project());
        try (SegmentFiles.SoFar soFar = files.open(broadcast)) {
            return new Aired(document, MediaSummary.ofParts(soFar.recording()));
        }
    }

    private @Nullable LiveTerms termsAt(String path) {
        String prefix = publications.publications().prefix() + "/";
        return path.startsWith(prefix) ? publications.at(path.substring(prefix.length())) : null;
    }

    /** Serves {@code SLUG.EXTENSION} if that is published live and on air. Otherwise it returns false. */
    public boolean servePublic(Call call, String name) throws IOException {
        String extension = MediaTypes.extensionOf(name);
        LiveTerms terms = MediaTypes.isTemporal(extension)
                ? publications.at(name.substring(0, name.length() - extension.length() - 1))
                : null;
        Broadcast broadcast = broadcastOf(terms);
        Context context = call.context();
        if (terms == null || broadcast == null) {
            return false;
        }
        if (terms.visibility() != PublicationVisibility.PUBLIC) {
            context.header("X-Robots-Tag", "noindex");
        }
        context.header("Vary", "Accept");
        SignInCheck.admit(call, terms.visibility());
        serve(
                context,
                broadcast,
                terms,
                RecordingResponder.wantsCmml(context, extension) ? "cmml" : extension,
                call.accountStanding());
        return true;
    }

    private @Nullable Broadcast broadcastOf(@Nullable LiveTerms terms) {
        Broadcast broadcast = terms == null ? null : files.store().current(terms.project());
        return broadcast != null && broadcast.hasMedia() ? broadcast : null;
    }

    private void serve(
            Context context, Broadcast broadcast, @Nullable LiveTerms terms, String extension, BooleanSupplier admitted)
            throws IOException {
        Audience audience = new Audience(terms, TrackQuery.of(context));
        boolean now = isNow(context);
        TemporalQuery query = now ? null : RecordingResponder.queryOf(context);
        AnnotationFormat format = AnnotationFormats.byExtension(extension);
        boolean endless = MediaTypes.isAnnodex(extension) && broadcast.phase() == Broadcast.Phase.OPEN;
        context.header("X-Live-Start", secondsOf(broadcast.start()).toDecimal(3))
                .header("X-Live-Present", secondsOf(broadcast.present()).toDecimal(3));
        if (endless && query == null && !audience.tracks().isGiven()) {
            stream(context, extension, broadcast, audience, null, admitted);
            return;
        }
        Document allowed = audience.allowed(
                publications.logs().of(broadcast.project()).current().project());
        Document chosen = audience.tracks().apply(allowed);
        List<Interval> intervals = query == null ? List.of(Interval.ALL) : resolve(allowed, query);
        if (format != null) {
            Rational present = secondsOf(broadcast.present());
            List<Interval> wanted = now ? List.of(new Interval(present, present.plus(secondsOf(1)))) : intervals;
            Document document = now || query != null ? Schedule.of(chosen).within(wanted) : chosen;
            TrackQuery.stateLanguage(context, chosen);
            byte[] text = format.write(document, WriteOptions.DEFAULT.withMediaEnd(present), new Problems());
            RangeResponse.of(format.contentType() + "; charset=utf-8", text).send(context);
        } else if (endless && intervals.size() == 1 && intervals.get(0).end() == null) {
            stream(
                    context,
                    extension,
                    broadcast,
                    audience,
                    query == null ? null : intervals.get(0).start(),
                    admitted);
        } else {
            sendFile(context, extension, broadcast, chosen, intervals);
        }
    }

    /** Begins the open-ended reply, at a time or at the present. */
    private void stream(
            Context context,
            String extension,
            Broadcast broadcast,
            Audience audience,
            @Nullable Rational from,
            BooleanSupplier admitted) {
        long time = from == null ? broadcast.present() : from.times(1000).floor();
        StoredSegment entry = time > broadcast.present() ? null : files.store().entryAt(broadcast.id(), time);
        if (entry == null) {
            throw HttpError.notFound("there is nothing at " + secondsOf(time).toDecimal(3) + " s yet: the broadcast has"
                    + " come to " + secondsOf(broadcast.present()).toDecimal(3) + " s");
        }
        List<PageRun> skipped = new ArrayList<>();
        for (int number = Math.max(entry.link() + 1, entry.number() - LOOK_BACK); number < entry.number(); number++) {
            skipped.add(segments.get(broadcast.id(), number).pages());
        }
        long shown = from == null ? entry.start() : Math.max(entry.start(), time);
        var entrance = new LiveStreamWriter.Entrance(
                segments.get(broadcast.id(), entry.link()).pages().asHeaders(), entry.link(), skipped, shown, time);
        var admission = new StreamListener.Admission(entrance, entry.number(), from == null, admitted);
        // A proxy that gathers a reply before passing it on would never pass this one on.
        context.contentType(MediaTypes.of(extension))
                .header("Cache-Control", audience.isRestricted() ? "private, no-store" : "no-store")
                .header("Accept-Ranges", "none")
                .header("X-Accel-Buffering", "no");
        if (context.method().equals(HandlerType.HEAD)) {
            flush(context);
            return;
        }
        context.future(() -> feeds.enter(broadcast, feed -> {
                    try {
                        return new StreamListener(context, feed, segments, feed.clipsFor(audience), admission);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .start());
    }

    /** The past as a file, in any container. */
    private void sendFile(
            Context context, String extension, Broadcast broadcast, Document document, List<Interval> intervals)
            throws IOException {
        try (SegmentFiles.SoFar soFar = files.open(broadcast)) {
            Recording media = MediaTypes.isAnnodex(extension) ? soFar.recording() : JoinedLinks.of(soFar.recording());
            Recording recording = media.withDocument(document);
            UncachedCut.send(context, recording, recording.clamp(intervals), extension);
        } catch (InputException e) {
            throw RecordingResponder.toHttpError(e);
        }
    }

    /** Sends the headers as they are, so that no length of 0 is added to them. */
    private static void flush(Context context) {
        try {
            context.res().flushBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isNow(Context context) {
        List<String> times = context.queryParams("t");
        return times.size() == 1
                && List.of("now", "npt:now", "npt=now").contains(times.get(0))
                && context.queryParam("id") == null;
    }

    private static List<Interval> resolve(Document document, TemporalQuery query) {
        try {
            return Schedule.of(document).resolve(query);
        } catch (InputException e) {
            throw e.kind() == InputException.Kind.NOT_FOUND ? e : HttpError.badRequest(e.reason());
        }
    }

    private static Rational secondsOf(long millis) {
        return Rational.of(millis, 1000);
    }
}
