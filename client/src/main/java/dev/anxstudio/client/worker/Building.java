package dev.anxstudio.client.worker;

import dev.anxstudio.annodex.Annodex;
import dev.anxstudio.annodex.AnnodexVersion;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.FileHandle;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Message;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.containers.Containers;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Int8Array;

/** Builds an .anx, a cut of it or an MP4, and streams it to wherever the page asked. */
final class Building {
    private Building() {}

    static Later<Message> run(Message request) {
        Problems problems = new Problems();
        Message files = (Message) request.object("files");
        Document document = Cmml.read(request.text("cmml"), new Problems());
        Function<String, ByteSource> open = src -> Inspection.source(
                (LocalFile) files.object(Strings.split(src, '?').get(0)));
        List<Interval> intervals = intervals(request.text("intervals"));
        Later<Message> written;
        if (request.text("container").equals(MediaJobs.Container.MP4.name())) {
            Muxer muxer = Objects.requireNonNull(Containers.muxerFor("mp4"));
            Interval interval = intervals.isEmpty() ? Interval.ALL : intervals.get(0);
            written = write(request, sink -> Annodex.export(document, open, muxer, interval, sink, problems), 0);
        } else {
            Plan plan = intervals.isEmpty()
                    ? Annodex.build(document, open, AnnodexVersion.V3, problems)
                    : Annodex.cut(document, open, intervals, problems);
            written = write(request, plan::writeTo, (double) plan.length());
        }
        return written.map(answer -> Protocol.withProblems(answer, problems));
    }

    private static Later<Message> write(Message request, Consumer<ByteSink> content, double total) {
        if (!request.has("private")) {
            JSArray<JSObject> parts = new JSArray<>();
            ChunkSink sink = new ChunkSink(chunk -> parts.push(LocalFile.holding(chunk, "", "")), total);
            content.accept(sink);
            sink.finish();
            return Later.done(answer(LocalFile.of(parts, "", "")));
        }
        FileHandle handle = (FileHandle) request.object("private");
        return Later.of(handle.createSyncAccessHandle())
                .chain(access -> {
                    try {
                        ChunkSink sink = new ChunkSink(chunk -> writeAll(access, chunk), total);
                        content.accept(sink);
                        sink.finish();
                    } finally {
                        access.close();
                    }
                    return Later.of(handle.getFile());
                })
                .map(Building::answer);
    }

    private static void writeAll(FileHandle.Access access, Int8Array chunk) {
        if (access.write(chunk) != chunk.getLength()) {
            throw new BrowserException("QuotaExceededError", "there is no room for the file");
        }
    }

    private static Message answer(LocalFile file) {
        return Message.create().with("file", file);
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
