package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.FileHandle;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.Job;
import dev.anxstudio.client.worker.JobType;
import dev.anxstudio.client.worker.WorkerClient;
import dev.anxstudio.client.worker.jobs.BuildFile;
import dev.anxstudio.client.worker.jobs.ChannelPairs;
import dev.anxstudio.client.worker.jobs.DescribeMedia;
import dev.anxstudio.client.worker.jobs.DetectShots;
import dev.anxstudio.client.worker.jobs.DetectSpeech;
import dev.anxstudio.client.worker.jobs.ListFrames;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Float64Array;

/** Starts the studio's jobs, each in a worker of its own, and converts between their messages and Java values. */
public final class MediaJobs {
    private MediaJobs() {}

    /**
     * What a file turned out to be.
     *
     * @param media null if it is not a recording
     * @param cmml the annotations or chapters inside it
     */
    public record Described(@Nullable MediaInfo media, String cmml, List<String> problems) {}

    /**
     * A part of the recording.
     *
     * @param name empty, or the file in a ZIP archive that it becomes, with that {@code title}
     */
    public record Stretch(Interval interval, String name, String title) {
        public static Stretch of(Interval interval) {
            return new Stretch(interval, "", "");
        }
    }

    /**
     * What to build.
     *
     * @param files the media, by the {@code src} of its import less any query
     * @param container and {@code tracks} as in {@link BuildFile.Request}
     * @param stretches the parts of the recording to keep; none for all of it
     */
    public record Order(
            String cmml,
            Map<String, LocalFile> files,
            String container,
            List<String> tracks,
            List<Stretch> stretches) {}

    /** A finished build. */
    public record Built(LocalFile file, List<String> problems) {}

    /** Is told how many bytes are written, and of how many; the total is 0 if it is not known. */
    public interface Progress {
        void advanced(double bytes, double total);
    }

    public static Job<Described> describe(LocalFile file) {
        return start(DescribeMedia.LOCAL, file, report -> {}, MediaJobs::described);
    }

    /** The same for a file that a server has, of which only the parts that are needed are fetched. */
    public static Job<Described> describe(String url, String name, double size) {
        return start(
                DescribeMedia.REMOTE, DescribeMedia.RemoteFile.of(url, name, size), report -> {}, MediaJobs::described);
    }

    private static Described described(DescribeMedia.Reply reply) {
        String media = reply.getMedia();
        return new Described(
                media.isEmpty() ? null : MediaInfo.fromJson(media), reply.getCmml(), List.of(reply.getProblems()));
    }

    /** Delivers the speech model's scores as they come, for each channel or for their mix. */
    public static Job<Empty> speech(LocalFile file, boolean separate, Consumer<ChannelPairs<Float32Array>> receiver) {
        DetectSpeech.Request request = DetectSpeech.Request.of(file, Url.resolve("speech/"), separate);
        return start(DetectSpeech.JOB, request, receiver, reply -> reply);
    }

    /** Delivers the possible starts of shots as they are found. The result has the last of them. */
    public static Job<DetectShots.Report> shots(LocalFile file, Consumer<DetectShots.Report> receiver) {
        return start(DetectShots.JOB, file, receiver, reply -> reply);
    }

    /** The time of each frame on the file's own axis, in order. */
    public static Job<Float64Array> frames(LocalFile file) {
        return start(ListFrames.JOB, file, report -> {}, times -> times);
    }

    /**
     * Builds a file.
     *
     * @param target where to write it: a file of the private file system. Without one it is collected in a blob
     */
    public static Job<Built> build(Order order, @Nullable FileHandle target, Progress progress) {
        return start(
                BuildFile.JOB,
                request(order, target),
                written -> progress.advanced(written.getBytes(), written.getTotal()),
                reply -> new Built(reply.getFile(), List.of(reply.getProblems())));
    }

    /** The extensions of the containers, other than Annodex, that can hold an order's first stretch. */
    public static Job<List<String>> formats(Order order) {
        return start(BuildFile.FORMATS, request(order, null), report -> {}, reply -> List.of(reply.getExtensions()));
    }

    private static BuildFile.Request request(Order order, @Nullable FileHandle target) {
        JSArray<BuildFile.Input> inputs = new JSArray<>();
        order.files().forEach((src, file) -> inputs.push(BuildFile.Input.of(src, file)));
        JSArray<BuildFile.Range> ranges = new JSArray<>();
        for (Stretch stretch : order.stretches()) {
            Rational end = stretch.interval().end();
            ranges.push(BuildFile.Range.of(
                    stretch.interval().start().toString(),
                    end == null ? "" : end.toString(),
                    stretch.name(),
                    stretch.title()));
        }
        return BuildFile.Request.of(
                order.cmml(), inputs, order.container(), order.tracks().toArray(new String[0]), ranges, target);
    }

    /** A worker that stays, for many short requests. The caller closes it. */
    public static WorkerClient newWorker() {
        WorkerClient worker = new WorkerClient(Url.resolve("worker-boot.js"));
        PageDecoding.offerTo(worker);
        return worker;
    }

    private static <Q extends JSObject, P extends JSObject, R extends JSObject, T> Job<T> start(
            JobType<Q, P, R> type, Q request, Consumer<P> progress, Function<R, T> convert) {
        WorkerClient worker = newWorker();
        return new Job<>(worker, worker.send(type, request, progress).map(convert));
    }
}
