package dev.anxstudio.client.worker.playback;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.FetchResponse;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.overlay.DisplayModelWriter;
import dev.anxstudio.client.worker.JobDispatcher;
import dev.anxstudio.client.worker.jobs.FileLocation;
import dev.anxstudio.client.worker.jobs.ReadAnnotations;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Style;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.TextDecoder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.teavm.jso.typedarrays.Int8Array;

/** Reads annotations, from a file of their own or from inside a recording, with the style sheets that they link to. */
final class AnnotationsJob {
    /** Over HTTP/2 these go together. Over HTTP/1.1 six do, and the media, which the browser puts first, waits for one of them. */
    private static final int REQUESTS_AT_ONCE = 16;

    private static final int MAX_STYLE_SHEETS = 8;
    private static final int MAX_STYLE_SHEET_BYTES = 1 << 20;
    private static final int STYLE_SHEET_TIMEOUT_MS = 5000;

    private AnnotationsJob() {}

    /** Answers the page's requests. The script links only the formats that {@code reader} uses. */
    static void listen(Function<OpenedFile, Promise<Document>> reader) {
        dispatcher(reader).listen();
    }

    static JobDispatcher dispatcher(Function<OpenedFile, Promise<Document>> reader) {
        return new JobDispatcher().on(ReadAnnotations.JOB, (location, context) -> read(location, reader));
    }

    /** Makes the page turn to {@link FormatsWorkerMain}. */
    static BrowserException otherFormat() {
        return new BrowserException(ReadAnnotations.OTHER_FORMAT, "");
    }

    static ReadContext textFile(OpenedFile input) {
        ByteSource bytes = input.bytes();
        TextDecoder.requireWithinLimit(bytes.length());
        return new ReadContext(bytes.read(0, (int) bytes.length()), input.name(), new Problems());
    }

    private static Promise<ReadAnnotations.Reply> read(
            FileLocation location, Function<OpenedFile, Promise<Document>> reader) {
        return OpenedFile.open(location, false, OpenedFile.FIRST_REQUEST)
                .chain(input -> Promise.done(input)
                        .chain(reader)
                        .chain(document -> linkedStyles(document, input.url())
                                .map(styles -> DisplayModelWriter.write(document, styles)))
                        .map(model -> ReadAnnotations.Reply.of(model, input.url()))
                        .recover(cause -> {
                            throw cause instanceof InputException bad ? bad.inFile(input.name()) : cause;
                        }));
    }

    /** Opens a recording with {@code opener}, and fetches the pages that hold its clips. */
    static Promise<Recording> withClipsFetched(OpenedFile input, BiFunction<ByteSource, Problems, Recording> opener) {
        PrefetchedSource bytes = new PrefetchedSource(input.bytes());
        Recording recording = opener.apply(bytes, new Problems());
        Iterator<PrefetchedSource.Range> ranges = bytes.rangesFor(
                        input.file() == null ? recording.annotationOffsets() : new long[0])
                .iterator();
        List<Promise<PrefetchedSource>> connections = new ArrayList<>();
        for (int i = 0; i < REQUESTS_AT_ONCE; i++) {
            Promise<PrefetchedSource> finished = new Promise<>();
            fetchEach(ranges, input.url(), bytes, finished);
            connections.add(finished);
        }
        return Promise.each(connections, finished -> finished).map(all -> recording);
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
