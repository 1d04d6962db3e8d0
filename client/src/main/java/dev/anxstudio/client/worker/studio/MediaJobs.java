package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.FileHandle;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.typedarrays.Float64Array;
import org.teavm.jso.typedarrays.Int8Array;

/** Everything that the page can ask of a worker. */
public final class MediaJobs {
    private MediaJobs() {}

    /**
     * What a file turned out to be.
     *
     * @param media null if it is not a recording
     * @param cmml the annotations or chapters inside it
     */
    public record Described(@Nullable MediaInfo media, String cmml, List<String> problems) {}

    /** The kinds of file that a build can give. */
    public enum Container {
        ANX,
        MP4
    }

    /**
     * What to build.
     *
     * @param files the media, by the {@code src} of its import less any query
     * @param intervals the parts of the recording to keep; none for all of it
     */
    public record Order(String cmml, Map<String, LocalFile> files, Container container, List<Interval> intervals) {}

    /** A finished build. */
    public record Built(LocalFile file, List<String> problems) {}

    /** Hears how many bytes are written, and of how many; the total is 0 if it is not known. */
    public interface Progress {
        void advanced(double bytes, double total);
    }

    public static Job<Described> describe(LocalFile file) {
        return describing(Protocol.request(Protocol.DESCRIBE).with("file", file));
    }

    /** The same for a file that a server has, of which only the parts that are needed are fetched. */
    public static Job<Described> describe(String url, String name, double size) {
        return describing(Protocol.request(Protocol.DESCRIBE_REMOTE)
                .with("url", url)
                .with("name", name)
                .with("size", size));
    }

    private static Job<Described> describing(PlainObject request) {
        return new Job<>(
                request,
                progress -> {},
                answer -> new Described(
                        answer.has("media") ? MediaInfo.fromJson(answer.text("media")) : null,
                        answer.text("cmml"),
                        Protocol.problems(answer)));
    }

    /** The time of each frame on the file's own axis, in order. */
    public static Job<Float64Array> frames(LocalFile file) {
        return new Job<>(Protocol.request(Protocol.FRAMES).with("file", file), progress -> {}, answer ->
                (Float64Array) answer.object("times"));
    }

    /** Delivers peaks as they are measured, counted from the file's start. The result means nothing. */
    public static Job<PlainObject> waveform(LocalFile file, PeakMeter.Receiver receiver) {
        return new Job<>(
                Protocol.request(Protocol.WAVEFORM).with("file", file),
                chunk ->
                        receiver.accept((int) chunk.number("first"), ((Int8Array) chunk.object("pairs")).toJavaArray()),
                answer -> answer);
    }

    /**
     * Builds a file.
     *
     * @param target where to write it: a file of the private file system. Without one it is collected in a blob
     */
    public static Job<Built> build(Order order, @Nullable FileHandle target, Progress progress) {
        PlainObject files = JSObjects.createWithoutProto();
        order.files().forEach((src, file) -> files.with(src, file));
        Json intervals = Json.array();
        for (Interval interval : order.intervals()) {
            Rational end = interval.end();
            intervals.add(Json.array().add(interval.start().toString()).add(end == null ? "" : end.toString()));
        }
        PlainObject request = Protocol.request(Protocol.BUILD)
                .with("cmml", order.cmml())
                .with("files", files)
                .with("container", order.container().name())
                .with("intervals", intervals.toString());
        return new Job<>(
                target == null ? request : request.with("private", target),
                step -> progress.advanced(step.number("bytes"), step.number("total")),
                answer -> new Built((LocalFile) answer.object("file"), Protocol.problems(answer)));
    }
}
