package dev.anxstudio.client.worker.playback;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.srt.Srt;
import dev.anxstudio.annotations.webvtt.WebVtt;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.document.Document;
import dev.anxstudio.text.Ascii;

/** The entry point of {@code anx-subtitles.js}, which reads WebVTT and SRT. */
public final class SubtitlesWorkerMain {
    private SubtitlesWorkerMain() {}

    public static void main(String[] args) {
        AnnotationsJob.listen(input -> Promise.done(document(AnnotationsJob.textFile(input))));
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
