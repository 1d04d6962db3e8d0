package dev.anxstudio.client.worker.studio;

import dev.anxstudio.annodex.Annodex;
import dev.anxstudio.annodex.AnnodexVersion;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.FileHandle;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.JobContext;
import dev.anxstudio.client.worker.jobs.BuildFile;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.Steps;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Int8Array;

/** Builds a media file or an archive of cuts, and streams it to wherever the page asked. */
final class BuildJob {
    /** Larger writes take Chromium up to five times as long. */
    private static final int WRITE_SIZE = 256 << 10;

    private static final int BLOB_PART_SIZE = 8 << 20;

    private final BuildFile.Request request;
    private final JobContext<BuildFile.Progress> context;
    private final List<StreamedSource> inputs = new ArrayList<>();

    private BuildJob(BuildFile.Request request, JobContext<BuildFile.Progress> context) {
        this.request = request;
        this.context = context;
    }

    static Promise<BuildFile.Reply> run(BuildFile.Request request, JobContext<BuildFile.Progress> context) {
        Problems problems = new Problems();
        return new BuildJob(request, context)
                .build(problems)
                .map(file -> BuildFile.Reply.of(file, InspectJobs.lines(problems)));
    }

    static Promise<BuildFile.Formats> formats(BuildFile.Request request, JobContext<BuildFile.Progress> context) {
        List<Interval> intervals = intervals(request.getRanges());
        List<String> fitting = new MediaExport(
                        Cmml.read(request.getCmml(), new Problems()),
                        new BuildJob(request, context)::open,
                        new Problems())
                .formats(intervals.isEmpty() ? Interval.ALL : intervals.get(0));
        return Promise.done(BuildFile.Formats.of(fitting.toArray(new String[0])));
    }

    private Promise<LocalFile> build(Problems problems) {
        Document document = Cmml.read(request.getCmml(), new Problems());
        List<Interval> intervals = intervals(request.getRanges());
        if (!request.getContainer().equals(BuildFile.ANNODEX)) {
            List<MediaJobs.Stretch> stretches = new ArrayList<>();
            for (int i = 0; i < intervals.size(); i++) {
                BuildFile.Range range = request.getRanges().get(i);
                stretches.add(new MediaJobs.Stretch(intervals.get(i), range.getName(), range.getTitle()));
            }
            MediaExport export = new MediaExport(document, this::open, problems);
            return write(
                    sink -> Steps.single(
                            () -> export.write(request.getContainer(), List.of(request.getTracks()), stretches, sink)),
                    0);
        }
        Plan plan = intervals.isEmpty()
                ? Annodex.build(document, this::open, AnnodexVersion.V3, problems)
                : Annodex.cut(document, this::open, intervals, problems);
        return write(plan::writeInSteps, (double) plan.length());
    }

    private ByteSource open(String src) {
        String path = Strings.split(src, '?').get(0);
        JSArray<BuildFile.Input> files = request.getInputs();
        for (int i = 0; i < files.getLength(); i++) {
            if (files.get(i).getSrc().equals(path)) {
                StreamedSource input = new StreamedSource(files.get(i).getFile());
                inputs.add(input);
                return input.buffered();
            }
        }
        throw new BrowserException("NotFoundError", "there is no media file for " + path);
    }

    private Promise<LocalFile> write(Function<ByteSink, Steps> content, double total) {
        FileHandle target = request.getTarget();
        if (target == null) {
            JSArray<JSObject> parts = new JSArray<>();
            ChunkSink sink = new ChunkSink(
                    BLOB_PART_SIZE, chunk -> parts.push(LocalFile.holding(chunk, "", "")), total, context);
            return writeTo(content, sink).map(done -> LocalFile.of(parts, "", ""));
        }
        return Promise.of(target.createSyncAccessHandle())
                .chain(access -> writeTo(
                                content, new ChunkSink(WRITE_SIZE, chunk -> writeAll(access, chunk), total, context))
                        .andFinally(() -> access.close()))
                .chain(done -> Promise.of(target.getFile()));
    }

    private Promise<Boolean> writeTo(Function<ByteSink, Steps> content, ChunkSink sink) {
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

    private static void writeAll(FileHandle.SyncAccessHandle access, Int8Array chunk) {
        if (access.write(chunk) != chunk.getLength()) {
            throw new BrowserException("QuotaExceededError", "there is no room for the file");
        }
    }

    private static List<Interval> intervals(JSArray<BuildFile.Range> ranges) {
        List<Interval> intervals = new ArrayList<>();
        for (int i = 0; i < ranges.getLength(); i++) {
            String end = ranges.get(i).getEnd();
            intervals.add(
                    new Interval(Rational.parse(ranges.get(i).getStart()), end.isEmpty() ? null : Rational.parse(end)));
        }
        return intervals;
    }
}
