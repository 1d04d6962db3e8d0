package dev.anxstudio.client.worker.playback;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.audacity.AudacityLabels;
import dev.anxstudio.annotations.chapters.ChapterList;
import dev.anxstudio.annotations.cmml.CmmlFormat;
import dev.anxstudio.annotations.csv.Csv;
import dev.anxstudio.annotations.eaf.Eaf;
import dev.anxstudio.annotations.format.FormatRecogniser;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.srt.Srt;
import dev.anxstudio.annotations.textgrid.TextGrid;
import dev.anxstudio.annotations.webvtt.WebVtt;
import dev.anxstudio.client.browser.FetchResponse;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.overlay.DisplayModelWriter;
import dev.anxstudio.client.worker.jobs.FileLocation;
import dev.anxstudio.client.worker.jobs.ReadAnnotations;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Style;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.smil.SmilFormat;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.TextDecoder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.teavm.jso.typedarrays.Int8Array;

/** Reads annotations, from a file of their own or from inside a recording, with the style sheets that they link to. */
final class AnnotationsJob {
    /** What the widget reads. Each reader adds to every embedding page's download, so a new one is not added by default. */
    private static final FormatRecogniser FORMATS = new FormatRecogniser(
            new CmmlFormat(),
            new SmilFormat(),
            new WebVtt(),
            new Srt(),
            new Eaf(),
            new TextGrid(),
            new AudacityLabels(),
            new Csv(),
            new ChapterList());

    /** A browser opens six connections to a host; the others are for the media. */
    private static final int CONNECTIONS = 4;

    private static final int MAX_STYLE_SHEETS = 8;
    private static final int MAX_STYLE_SHEET_BYTES = 1 << 20;
    private static final int STYLE_SHEET_TIMEOUT_MS = 5000;

    private AnnotationsJob() {}

    static Promise<ReadAnnotations.Reply> read(FileLocation location) {
        return OpenedFile.open(location, false, OpenedFile.FIRST_REQUEST)
                .chain(input -> document(input)
                        .chain(document -> linkedStyles(document, input.url())
                                .map(styles -> DisplayModelWriter.write(document, styles)))
                        .map(model -> ReadAnnotations.Reply.of(model, input.url()))
                        .recover(cause -> {
                            throw cause instanceof InputException bad ? bad.inFile(input.name()) : cause;
                        }));
    }

    private static Promise<Document> document(OpenedFile input) {
        return Promise.done(input.bytes()).chain(bytes -> {
            if (Recording.recognises(bytes)) {
                return embedded(input);
            }
            TextDecoder.requireWithinLimit(bytes.length());
            return Promise.done(
                    FORMATS.read(new ReadContext(bytes.read(0, (int) bytes.length()), input.name(), new Problems())));
        });
    }

    private static Promise<Document> embedded(OpenedFile input) {
        PrefetchedSource bytes = new PrefetchedSource(input.bytes());
        Recording recording = Recording.open(bytes, new Problems());
        Iterator<PrefetchedSource.Range> ranges = bytes.rangesFor(
                        input.file() == null ? recording.annotationOffsets() : new long[0])
                .iterator();
        List<Promise<PrefetchedSource>> connections = new ArrayList<>();
        for (int i = 0; i < CONNECTIONS; i++) {
            Promise<PrefetchedSource> finished = new Promise<>();
            fetchEach(ranges, input.url(), bytes, finished);
            connections.add(finished);
        }
        return Promise.each(connections, finished -> finished).map(all -> recording.documentWithoutSubtitles());
    }

    /** A failure only ends the fetching ahead: what is then missing is asked for again when it is read. */
    private static void fetchEach(
            Iterator<PrefetchedSource.Range> ranges,
            String url,
            PrefetchedSource into,
            Promise<PrefetchedSource> finished) {
        if (!ranges.hasNext()) {
            finished.complete(into);
            return;
        }
        PrefetchedSource.Range range = ranges.next();
        OpenedFile.fetchAhead(url, range.position(), range.count())
                .then(
                        bytes -> {
                            into.keep(range.position(), bytes);
                            fetchEach(ranges, url, into, finished);
                        },
                        cause -> finished.complete(into));
    }

    private static Promise<List<Style>> linkedStyles(Document document, String url) {
        Head head = document.head();
        String base = head.base() == null ? url : Url.resolve(head.base().href(), url.isEmpty() ? "about:blank" : url);
        List<Promise<Style>> fetching = new ArrayList<>();
        for (Head.Link link : head.links()) {
            List<String> relations = Strings.words(Ascii.lower(link.rel()));
            String target = Url.resolve(link.href(), base.isEmpty() ? "about:blank" : base);
            boolean wanted = relations.contains("stylesheet") && !relations.contains("alternate");
            if (wanted && MediaUrl.of(target).isSafeSource() && fetching.size() < MAX_STYLE_SHEETS) {
                fetching.add(text(target).map(css -> new Style(Attributes.NONE, link.type(), link.media(), css)));
            }
        }
        return Promise.each(fetching, style -> style);
    }

    /** Empty if it cannot be fetched: content without its style is still worth showing. */
    private static Promise<String> text(String url) {
        return Promise.of(FetchResponse.anonymously(url, STYLE_SHEET_TIMEOUT_MS))
                .chain(response -> Promise.of(response.arrayBuffer()).map(body -> {
                    boolean usable = response.isOk() && body.getByteLength() <= MAX_STYLE_SHEET_BYTES;
                    return usable ? TextDecoder.decode(new Int8Array(body).toJavaArray(), new Problems()) : "";
                }))
                .recover(cause -> "");
    }
}
