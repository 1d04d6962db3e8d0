package dev.anxstudio.cli;

import dev.anxstudio.annodex.Part;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Track;
import dev.anxstudio.smil.Hyperlink;
import dev.anxstudio.smil.Presentation;
import dev.anxstudio.smil.ScheduledItem;
import dev.anxstudio.smil.Smil;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TimeScheme;
import dev.anxstudio.time.Timeline;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What {@code anx info} knows about a file, as JSON. Times are seconds on the basetime axis. */
final class InfoReport {
    private InfoReport() {}

    static Json of(Document document, @Nullable Recording recording) {
        Timeline timeline = document.timeline();
        Schedule schedule = Schedule.of(document);
        Interval extent = recording == null ? extentOfClips(schedule, timeline.basetime()) : recording.extent();
        Rational end = Objects.requireNonNull(extent.end());
        Rational utc = timeline.utc();
        Json clips = Json.array();
        schedule.entries().forEach(entry -> clips.add(clip(entry)));
        return Json.object()
                .put("title", document.head().title().text())
                .put("duration", recording == null ? end.minus(extent.start()) : recording.duration())
                .put("start", extent.start())
                .put("end", end)
                .put("basetime", timeline.basetime())
                .put("utc", utc == null ? null : TimeScheme.CLOCK.format(utc))
                .put("streams", recording == null ? imports(document) : streams(recording))
                .put("tracks", TrackReport.tracks(document))
                .put("vocabularies", TrackReport.vocabularies(document))
                .put("clips", clips);
    }

    /** The clips and streams are those that a build would make; what it would lose is no concern here. */
    static Json of(Presentation presentation) {
        Json items = Json.array();
        presentation.items().forEach(item -> items.add(item(item)));
        return of(Smil.toDocument(presentation, new Problems()), null)
                .put("duration", presentation.duration())
                .put("end", presentation.duration())
                .put("endless", presentation.endless() || presentation.loopStart() != null)
                .put("items", items);
    }

    private static Json item(ScheduledItem item) {
        Hyperlink link = item.link();
        return Json.object()
                .put("id", item.media().id().isEmpty() ? null : item.media().id())
                .put("src", item.media().src())
                .put("begin", item.extent().start())
                .put("end", item.extent().end())
                .put("kind", item.media().kind().name().toLowerCase(Locale.ROOT))
                .put(
                        "region",
                        item.region().id().isEmpty() ? null : item.region().id())
                .put("href", link == null ? null : link.href())
                .put("missing", item.missing());
    }

    private static Interval extentOfClips(Schedule schedule, Rational basetime) {
        Rational end = basetime;
        for (Schedule.Entry entry : schedule.entries()) {
            end = end.max(Objects.requireNonNullElse(
                    entry.extent().end(), entry.extent().start()));
        }
        return new Interval(basetime, end);
    }

    private static Json clip(Schedule.Entry entry) {
        Clip clip = entry.clip();
        Clip.Anchor anchor = clip.anchor();
        return Json.object()
                .put("id", clip.id().isEmpty() ? null : clip.id())
                .put("track", clip.track())
                .put("start", entry.extent().start())
                .put("end", clip.end() == null ? null : entry.extent().end())
                .put("title", clip.attributes().title())
                .put("text", clip.text())
                .put("href", anchor == null ? null : anchor.href())
                .put("region", Objects.toString(clip.region(), null));
    }

    private static Json imports(Document document) {
        Json streams = Json.array();
        for (Import source : document.stream().imports()) {
            streams.add(Json.object()
                    .put("contentType", source.contentType().isEmpty() ? null : source.contentType())
                    .put("src", source.src()));
        }
        return streams;
    }

    private static Json streams(Recording recording) {
        Json streams = Json.array();
        for (int i = 0; i < recording.parts().size(); i++) {
            for (Part.StreamInfo stream : recording.parts().get(i).streams()) {
                Json report = Json.object().put("contentType", stream.contentType());
                if (recording.parts().size() > 1) {
                    report.put("part", i + 1);
                }
                Track track = stream.track();
                streams.add(
                        track == null
                                ? report
                                : withFormat(report.put("codec", track.codec().label()), track));
            }
        }
        return streams;
    }

    private static Json withFormat(Json report, Track track) {
        if (!track.language().isEmpty()) {
            report.put("language", track.language());
        }
        if (track.format() instanceof Track.Video video) {
            return report.put("width", video.width())
                    .put("height", video.height())
                    .put("rotation", video.rotation())
                    .put("frameRate", video.frameRate());
        }
        Track.Audio audio = (Track.Audio) track.format();
        return report.put("sampleRate", audio.sampleRate()).put("channels", audio.channels());
    }
}
