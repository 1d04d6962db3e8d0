package dev.anxstudio.server.project.media;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.MediaUri;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.List;

/** Says where a stretch of a project lies in its originals, so that it can be played without the studio. */
public record ExcerptRoutes(MediaLibrary library, EditService editing) {

    record ExcerptReply(
            @Description("An original, with a fragment that has the stretch in its own times")
            String src) {}

    public void addTo(RouteRegistry routes) {
        routes.get("/api/projects/{project}/excerpt", Access.VIEWER, "What to play for a stretch of the project")
                .query("start", "In seconds")
                .query("end", "In seconds; without it, the stretch is open")
                .answers(200, ExcerptReply.class)
                .to(this::excerpt);
    }

    private ExcerptReply excerpt(Call call) {
        Rational start = seconds(call, "start");
        Rational end = call.query("end", "").isEmpty() ? null : seconds(call, "end");
        Document document = editing.project(call).document();
        Import source = importAt(document, start);
        MediaUri uri = MediaUri.parse(source.src());
        Rational elapsed = start.minus(opening(source, document.timeline()));
        MediaFile file = MediaLibrary.match(library.of(call.project()), source.src());
        if (file == null && (uri.selection() != null || !uri.resource().matches("(?i)https?://.*"))) {
            throw HttpError.notFound("the recording has not been uploaded");
        }
        String address = file == null
                ? uri.resource()
                : call.baseUrl() + "/api/projects/" + call.project() + "/media/" + file.hash();
        Rational from = file == null ? elapsed : timeIn(file, source, uri, elapsed);
        String until = end == null || !end.isAfter(start)
                ? ""
                : "," + from.plus(end.minus(start)).toDecimal(3);
        return new ExcerptReply(address + "#t=" + from.toDecimal(3) + until);
    }

    /** Of the imports that cover a time, the one that began last. */
    private static Import importAt(Document document, Rational time) {
        Timeline timeline = document.timeline();
        Import found = null;
        for (Import source : document.stream().imports()) {
            boolean covers = !opening(source, timeline).isAfter(time)
                    && (source.end() == null || timeline.seconds(source.end()).isAfter(time));
            if (covers && (found == null || opening(source, timeline).isAfter(opening(found, timeline)))) {
                found = source;
            }
        }
        if (found == null) {
            throw HttpError.notFound("the project has no recording at that time");
        }
        return found;
    }

    private static Rational opening(Import source, Timeline timeline) {
        return source.start() == null
                ? timeline.basetime()
                : timeline.seconds(source.start()).max(timeline.basetime());
    }

    /** The file's own time when an import has run for so long. It is placed as a build places it. */
    private static Rational timeIn(MediaFile file, Import source, MediaUri uri, Rational elapsed) {
        try (FileSource bytes = FileSource.open(file.path())) {
            Recording recording = Recording.open(bytes.buffered(), new Problems());
            if (uri.selection() == null && source.start() == null) {
                return recording.timeline().basetime().plus(elapsed);
            }
            List<Interval> played =
                    uri.selection() == null ? List.of(recording.extent()) : recording.resolve(uri.selection());
            Rational left = elapsed;
            for (Interval interval : played) {
                Rational time = interval.start().plus(left);
                if (interval.end() == null || interval.end().isAfter(time)) {
                    return time;
                }
                left = time.minus(interval.end());
            }
            throw HttpError.notFound("the project has no recording at that time");
        }
    }

    private static Rational seconds(Call call, String name) {
        String value = call.query(name, "");
        if (!value.matches("[0-9]{1,12}(\\.[0-9]{1,20})?")) {
            throw HttpError.badRequest("\"" + name + "\" must be a number of seconds");
        }
        return Rational.of(Math.round(Double.parseDouble(value) * 1000), 1000);
    }
}
