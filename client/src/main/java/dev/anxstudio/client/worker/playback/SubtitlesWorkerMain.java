package dev.anxstudio.client.worker.playback;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.srt.Srt;
import dev.anxstudio.annotations.webvtt.WebVtt;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.overlay.TrackElements;
import dev.anxstudio.client.worker.jobs.AddTracks;
import dev.anxstudio.client.worker.jobs.FileLocation;
import dev.anxstudio.client.worker.jobs.ReadAnnotations;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;

/** The entry point of {@code anx-subtitles.js}, which reads WebVTT and SRT. */
public final class SubtitlesWorkerMain {
    private SubtitlesWorkerMain() {}

    public static void main(String[] args) {
        AnnotationsJob.dispatcher(input -> Promise.done(document(AnnotationsJob.textFile(input))))
                .on(AddTracks.JOB, (request, context) -> addTracks(request))
                .listen();
    }

    /** The files are fetched side by side, and added in the page's order. One that fails leaves the others. */
    private static Promise<PlainObject> addTracks(PlainObject request) {
        TrackElements model = new TrackElements(request.text("model"));
        List<Promise<Runnable>> additions = new ArrayList<>();
        for (Json track : Json.parse(request.text("tracks")).items()) {
            String url = track.get("src").asString();
            additions.add(OpenedFile.open(FileLocation.of(url, null), false, OpenedFile.FIRST_REQUEST)
                    .map(input -> document(AnnotationsJob.textFile(input)))
                    .<Runnable>map(file -> () -> model.add(track, file))
                    .recover(cause ->
                            () -> model.failed(reason(cause, MediaUrl.of(url).name()))));
        }
        return Promise.each(additions, addition -> addition).map(ready -> {
            ready.forEach(Runnable::run);
            return PlainObject.create().with("model", model.finish());
        });
    }

    private static String reason(RuntimeException cause, String name) {
        if (BrowserException.of(cause).name().equals(ReadAnnotations.OTHER_FORMAT)) {
            return name + " is neither WebVTT nor SRT.";
        }
        boolean unnamed = cause instanceof InputException bad && bad.kind() != InputException.Kind.NOT_FOUND;
        return (unnamed ? name + ": " : "") + cause.getMessage();
    }

    /** A file that does not begin as these should has to be weighed against all the other formats. */
    private static Document document(ReadContext file) {
        if (WebVtt.recognises(file.text())) {
            return new WebVtt().read(file);
        }
        Srt srt = new Srt();
        if (Ascii.isDigits(file.firstLine().trim()) && srt.recognises(file, Evidence.BEGINNING)) {
            return srt.read(file);
        }
        throw AnnotationsJob.otherFormat();
    }
}
