package dev.anxstudio.client.worker.studio;

import dev.anxstudio.annodex.Annodex;
import dev.anxstudio.annodex.AnnodexVersion;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.FileHandle;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.containers.mp4.Mp4Format;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.Steps;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Int8Array;

/** Builds an .anx, a cut of it or an MP4, and streams it to wherever the page asked. */
final class BuildJob {
    /** Larger writes take Chromium up to five times as long. */
    private static final int WRITE_SIZE = 256 << 10;

    private static final int BLOB_PART_SIZE = 8 << 20;

    private final PlainObject request;
    private final List<StreamedSource> inputs = new ArrayList<>();

    private BuildJob(PlainObject request) {
        this.request = request;
    }

    static Promise<PlainObject> run(PlainObject request) {
        Problems problems = new Problems();
        return new BuildJob(request).build(problems).map(answer -> Protocol.withProblems(answer, problems));
    }

    private Promise<PlainObject> build(Problems problems) {
        Document document = Cmml.read(request.text("cmml"), new Problems());
        List<Interval> intervals = intervals(request.text("intervals"));
        if (request.text("container").equals(MediaJobs.Container.MP4.name())) {
            Muxer muxer = new Mp4Format().muxer("mp4");
            Interval interval = intervals.isEmpty() ? Interval.ALL : intervals.get(0);
            return write(
                    sink -> Steps.single(() -> Annodex.export(document, this::open, muxer, interval, sink, problems)),
                    0);
        }
        Plan plan = intervals.isEmpty()
                ? Annodex.build(document, this::open, AnnodexVersion.V3, problems)
                : Annodex.cut(document, this::open, intervals, problems);
        return write(plan::writeInSteps, (double) plan.length());
    }

    private ByteSource open(String src) {
        PlainObject files = (PlainObject) request.object("files");
        StreamedSource input = new StreamedSource(
                (LocalFile) files.object(Strings.split(src, '?').get(0)));
        inputs.add(input);
        return input.buffered();
    }

    private Promise<PlainObject> write(Function<ByteSink, Steps> content, double total) {
        if (!request.has("private")) {
            JSArray<JSObject> parts = new JSArray<>();
            return pour(
                            content,
                            new ChunkSink(BLOB_PART_SIZE, chunk -> parts.push(LocalFile.holding(chunk, "", "")), total))
                    .map(done -> answer(LocalFile.of(parts, "", "")));
        }
        FileHandle handle = (FileHandle) request.object("private");
        return Promise.of(handle.createSyncAccessHandle())
                .chain(access -> pour(content, new ChunkSink(WRITE_SIZE, chunk -> writeAll(access, chunk), total))
                        .otherwise(cause -> {
                            access.close();
                            throw cause;
                        })
                        .chain(done -> {
                            access.close();
                            return Promise.of(handle.getFile());
                        }))
                .map(BuildJob::answer);
    }

    private Promise<Boolean> pour(Function<ByteSink, Steps> content, ChunkSink sink) {
        Promise<Boolean> done = new Promise<>();
        Promise.<ByteSink>done(sink).map(content).then(steps -> proceed(steps, done), done::fail);
        return done.map(all -> {
            sink.finish();
            return true;
        });
    }

    /** Takes steps until an input has to be waited for, and goes on when it has arrived. */
    private void proceed(Steps steps, Promise<Boolean> done) {
        while (steps.next()) {
            for (int i = 0; i < inputs.size(); i++) {
                if (inputs.get(i).wantsToFetch()) {
                    inputs.get(i).fetch().then(fetched -> proceed(steps, done), done::fail);
                    return;
                }
            }
        }
        done.complete(true);
    }

    private static void writeAll(FileHandle.Access access, Int8Array chunk) {
        if (access.write(chunk) != chunk.getLength()) {
            throw new BrowserException("QuotaExceededError", "there is no room for the file");
        }
    }

    private static PlainObject answer(LocalFile file) {
        return PlainObject.create().with("file", file);
    }

    private static List<Interval> intervals(String json) {
        List<Interval> intervals = new ArrayList<>();
        for (Json pair : Json.parse(json).items()) {
            String end = pair.items().get(1).asString();
            intervals.add(new Interval(
                    Rational.parse(pair.items().get(0).asString()), end.isEmpty() ? null : Rational.parse(end)));
        }
        return intervals;
    }
}
