package dev.anxstudio.client.worker.studio;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.FetchResponse;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.SileroModel;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobContext;
import dev.anxstudio.client.worker.jobs.ChannelPairs;
import dev.anxstudio.client.worker.jobs.DetectSpeech;
import dev.anxstudio.io.Problems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Float32Array;

/** Runs the speech model over a file's sound as it is decoded. Decoding waits while the model is at work. */
final class SpeechJob implements SoundSink {
    /** How many stretches the model hears side by side. More are no faster. */
    private static final int BATCH = 6;

    private final SileroModel model;
    private final JobContext<ChannelPairs<Float32Array>> context;
    private final List<Channel> channels = new ArrayList<>();
    private final Deque<SpeechStretch> waiting = new ArrayDeque<>();
    private int channelsInFile;

    /** Pending while the model is at work. Once it has failed, it stays so. */
    private Promise<Boolean> idle = Promise.done(true);

    private boolean judging;
    private boolean finished;

    private SpeechJob(SileroModel model, JobContext<ChannelPairs<Float32Array>> context) {
        this.model = model;
        this.context = context;
    }

    static Promise<Empty> run(DetectSpeech.Request request, JobContext<ChannelPairs<Float32Array>> context) {
        return load(request.getFolder()).chain(model -> {
            SpeechJob job = new SpeechJob(model, context);
            Recording recording = Recording.open(InspectJobs.source(request.getFile()), new Problems());
            return SoundDecoder.decode(recording, request.isSeparate() ? job : new Downmix(job))
                    .chain(decoded -> job.finish());
        });
    }

    private static Promise<SileroModel> load(String folder) {
        return Promise.of(FetchResponse.start(folder + "silero_vad_v6.onnx", PlainObject.create()))
                .otherwise(failure -> {
                    throw new BrowserException(
                            "Error", "the speech model could not be loaded: the first use needs a connection");
                })
                .chain(response -> {
                    if (!response.isOk()) {
                        throw new BrowserException(
                                "Error",
                                response.getStatus() == 404
                                        ? "this copy of the studio has no speech model: building it in needs npm"
                                        : "the speech model could not be loaded (" + response.getStatus() + ")");
                    }
                    return Promise.of(response.arrayBuffer());
                })
                .chain(weights -> Promise.of(SileroModel.load(folder, weights)));
    }

    @Override
    public void add(int channel, int inFile, double seconds, double sampleRate, float[] samples, int count) {
        channelsInFile = Math.max(channelsInFile, inFile);
        if (channel == channels.size()) {
            channels.add(new Channel(channel));
        }
        channels.get(channel).windows.add(seconds, sampleRate, samples, count);
        if (waiting.size() >= BATCH) {
            wake();
        }
    }

    @Override
    public Promise<Boolean> ready() {
        return idle;
    }

    private Promise<Empty> finish() {
        channels.forEach(Channel::finish);
        finished = true;
        wake();
        return idle.map(done -> Empty.create());
    }

    private void wake() {
        if (!judging) {
            judging = true;
            idle = new Promise<>();
            nextBatch();
        }
    }

    private void nextBatch() {
        if (waiting.size() < (finished ? 1 : BATCH)) {
            judging = false;
            idle.complete(true);
            return;
        }
        List<SpeechStretch> batch = new ArrayList<>();
        while (batch.size() < BATCH && !waiting.isEmpty()) {
            batch.add(waiting.remove());
        }
        judge(batch, 0, SileroModel.firstState(batch.size()));
    }

    /** Gives the model one window of each stretch, and silence for those that have ended. */
    private void judge(List<SpeechStretch> batch, int step, JSObject state) {
        if (batch.stream().allMatch(stretch -> stretch.steps() <= step)) {
            batch.forEach(stretch -> report(stretch.channel, stretch.first(), stretch.pairs()));
            nextBatch();
            return;
        }
        int length = SpeechWindows.CONTEXT + SpeechWindows.LENGTH;
        float[] samples = new float[batch.size() * length];
        for (int i = 0; i < batch.size(); i++) {
            if (step < batch.get(i).steps()) {
                System.arraycopy(batch.get(i).window(step), 0, samples, i * length, length);
            }
        }
        Promise.of(model.judge(Float32Array.fromJavaArray(samples), state))
                .then(
                        answer -> {
                            Float32Array probabilities = (Float32Array) answer.object("probabilities");
                            for (int i = 0; i < batch.size(); i++) {
                                batch.get(i).setProbability(step, probabilities.get(i));
                            }
                            judge(batch, step + 1, answer.object("state"));
                        },
                        idle::fail);
    }

    private void report(int channel, int first, float[] pairs) {
        context.progress(ChannelPairs.of(channel, channelsInFile, first, Float32Array.fromJavaArray(pairs)));
    }

    /** Collects one channel's windows into stretches. */
    private final class Channel {
        final SpeechWindows windows = new SpeechWindows(this::add);
        private SpeechStretch stretch;

        /** A first, empty report tells the page that the model has loaded, and how many channels there are. */
        Channel(int number) {
            stretch = new SpeechStretch(number, 0);
            report(number, 0, new float[0]);
        }

        void finish() {
            windows.finish();
            waiting.add(stretch);
        }

        private void add(int index, float[] window) {
            SpeechStretch next = stretch.add(index, window);
            if (!next.equals(stretch)) {
                waiting.add(stretch);
                stretch = next;
            }
        }
    }
}
