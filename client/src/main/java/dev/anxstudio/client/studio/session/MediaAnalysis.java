package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.model.ChannelWaveforms;
import dev.anxstudio.client.studio.model.FrameTimes;
import dev.anxstudio.client.studio.model.MeasuringOrder;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.store.MediaStore;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.Job;
import dev.anxstudio.client.worker.WorkerClient;
import dev.anxstudio.client.worker.jobs.MeasureWaveform;
import dev.anxstudio.client.worker.jobs.ReadStretch;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.client.worker.studio.MediaJobs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Float64Array;
import org.teavm.jso.typedarrays.Int8Array;

/** A file's waveform and frame times: from the cache if they are there, else from workers as they come. */
public final class MediaAnalysis {
    /** The names in the cache. A change of format takes a new name. */
    private static final String WAVEFORM = "waveform 3";

    /** All channels in one, as earlier releases kept it. It is measured again. */
    private static final String MIXED_WAVEFORM = "waveform 2";

    private static final String FRAMES = "frames 1";

    private final MediaStore mediaStore;
    private final MediaInfo info;
    private final LocalFile file;
    private final Runnable changed;
    private final List<Job<?>> jobs = new ArrayList<>();
    private final SoundDetail detail;
    private final KnownCuts cuts;
    private final Thumbnails thumbnails;
    private final MeasuringOrder measuringOrder;
    private ChannelWaveforms waveforms;
    private @Nullable FrameTimes frames;
    private boolean measuring;
    private boolean stopped;
    private String problem = "";

    MediaAnalysis(MediaStore mediaStore, MediaInfo info, LocalFile file, Runnable changed) {
        this.mediaStore = mediaStore;
        this.info = info;
        this.file = file;
        this.changed = changed;
        waveforms = new ChannelWaveforms(info.seconds());
        measuringOrder = new MeasuringOrder(info.seconds());
        detail = new SoundDetail(file);
        cuts = new KnownCuts(mediaStore, info.fingerprint(), changed);
        thumbnails = new Thumbnails(file);
        if (info.audio()) {
            cached(WAVEFORM, this::measure).then(this::showWaveform, this::waveformFailed);
        }
        if (info.video()) {
            cuts.load();
            // Without the real times, stepping falls back to the nominal rate.
            cached(FRAMES, () -> run(MediaJobs.frames(file)).map(times -> times))
                    .then(this::useFrames, failure -> frames = null);
        }
    }

    /** Counted from the start of the file. */
    public ChannelWaveforms waveforms() {
        return waveforms;
    }

    public MeasuringOrder measuringOrder() {
        return measuringOrder;
    }

    public SoundDetail detail() {
        return detail;
    }

    public KnownCuts cuts() {
        return cuts;
    }

    public Thumbnails thumbnails() {
        return thumbnails;
    }

    /** On the file's own axis; null until they are known. */
    public @Nullable FrameTimes frames() {
        return frames;
    }

    public boolean isMeasuring() {
        return measuring;
    }

    /** Why there is no waveform, or only part of one; else empty. */
    public String problem() {
        return problem;
    }

    void stop() {
        stopped = true;
        detail.close();
        thumbnails.close();
        jobs.forEach(Job::cancel);
    }

    private Promise<JSObject> cached(String aspect, Supplier<Promise<JSObject>> work) {
        return mediaStore
                .get(info.fingerprint(), aspect)
                .chain(kept -> kept.isPresent()
                        ? Promise.done(kept.get())
                        : work.get()
                                .chain(made -> mediaStore
                                        .put(info.fingerprint(), aspect, made)
                                        .map(stored -> made)));
    }

    private Promise<JSObject> measure() {
        measuring = true;
        WorkerClient worker = MediaJobs.newWorker();
        Promise<Boolean> measured = new Promise<>();
        measureNext(worker, measured);
        return run(new Job<>(worker, measured))
                .chain(done -> mediaStore.remove(info.fingerprint(), MIXED_WAVEFORM))
                .map(removed -> {
                    JSArray<Int8Array> rows = new JSArray<>();
                    waveforms.rows().forEach(row -> rows.push(Int8Array.fromJavaArray(row.bytes())));
                    return PlainObject.create()
                            .with("channels", waveforms.channels())
                            .with("rows", rows);
                });
    }

    private void measureNext(WorkerClient worker, Promise<Boolean> measured) {
        TimeRange block = measuringOrder.take();
        if (block == null) {
            measured.complete(true);
            return;
        }
        ReadStretch.Request request = ReadStretch.Request.of(
                file, block.start(), block.end(), ReadStretch.ALL_CHANNELS, MeasureWaveform.MAX_CHANNELS);
        worker.send(
                        MeasureWaveform.JOB,
                        request,
                        peaks -> waveforms.add(
                                peaks.getChannel(),
                                peaks.getChannels(),
                                peaks.getFirst(),
                                peaks.getPairs().toJavaArray()))
                .then(
                        done -> {
                            measureNext(worker, measured);
                            changed.run();
                        },
                        measured::fail);
    }

    private <T> Promise<T> run(Job<T> job) {
        jobs.add(job);
        if (stopped) {
            job.cancel();
        }
        return job.result();
    }

    @SuppressWarnings("unchecked")
    private void showWaveform(JSObject kept) {
        PlainObject stored = (PlainObject) kept;
        JSArray<Int8Array> rows = (JSArray<Int8Array>) stored.object("rows");
        List<byte[]> bytes = new ArrayList<>();
        for (int row = 0; row < rows.getLength(); row++) {
            bytes.add(rows.get(row).toJavaArray());
        }
        waveforms = new ChannelWaveforms(info.seconds(), (int) stored.number("channels"), bytes);
        measuring = false;
        changed.run();
    }

    private void waveformFailed(RuntimeException failure) {
        measuring = false;
        problem = Wording.cause(failure);
        changed.run();
    }

    private void useFrames(JSObject times) {
        double[] seconds = ((Float64Array) times).toJavaArray();
        frames = seconds.length == 0 ? null : new FrameTimes(seconds);
        changed.run();
    }
}
