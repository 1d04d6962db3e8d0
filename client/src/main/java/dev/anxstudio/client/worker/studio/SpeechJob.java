package dev.anxstudio.client.worker.studio;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.FetchResponse;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.SileroModel;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobContext;
import dev.anxstudio.client.worker.jobs.DetectSpeech;
import dev.anxstudio.io.Problems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Float32Array;

/** Runs the speech model over a file's sound as it is decoded. Decoding waits whenever windows are waiting. */
final class SpeechJob implements SoundSink {
    private static final int WINDOWS_PER_REPORT = 256;

    private final SileroModel model;
    private final JobContext<DetectSpeech.Scores> context;
    private final List<Channel> channels = new ArrayList<>();
    private final Deque<Window> waiting = new ArrayDeque<>();
    private int channelsInFile;

    /** Pending while the model is at work. Once it has failed, it stays so. */
    private Promise<Boolean> idle = Promise.done(true);

    private boolean judging;

    private SpeechJob(SileroModel model, JobContext<DetectSpeech.Scores> context) {
        this.model = model;
        this.context = context;
    }

    static Promise<Empty> run(DetectSpeech.Request request, JobContext<DetectSpeech.Scores> context) {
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
        wake();
    }

    @Override
    public Promise<Boolean> ready() {
        return idle;
    }

    private Promise<Empty> finish() {
        channels.forEach(channel -> channel.windows.finish());
        wake();
        return idle.map(done -> {
            channels.forEach(Channel::report);
            return Empty.create();
        });
    }

    private void wake() {
        if (!judging && !waiting.isEmpty()) {
            judging = true;
            idle = new Promise<>();
            judgeNext();
        }
    }

    private void judgeNext() {
        Window window = waiting.poll();
        if (window == null) {
            judging = false;
            idle.complete(true);
            return;
        }
        Promise.of(model.judge(Float32Array.fromJavaArray(window.samples), window.channel.state))
                .then(
                        answer -> {
                            window.channel.state = answer.object("state");
                            window.channel.keep(window.index, answer.number("probability"), window.meanSquare());
                            judgeNext();
                        },
                        idle::fail);
    }

    private static final class Window {
        final Channel channel;
        final int index;
        final float[] samples;

        Window(Channel channel, int index, float[] samples) {
            this.channel = channel;
            this.index = index;
            this.samples = samples;
        }

        double meanSquare() {
            double sum = 0;
            for (float sample : samples) {
                sum += sample * sample;
            }
            return sum / samples.length;
        }
    }

    /** What the model remembers of one channel, and the scores that the page does not have yet. */
    private final class Channel {
        final SpeechWindows windows =
                new SpeechWindows((index, samples) -> waiting.add(new Window(this, index, samples)));
        JSObject state = SileroModel.firstState();

        private final int number;
        private final float[] pairs = new float[2 * WINDOWS_PER_REPORT];
        private int first;
        private int count;

        Channel(int number) {
            this.number = number;
        }

        void keep(int index, double probability, double meanSquare) {
            if (index != first + count || count == WINDOWS_PER_REPORT) {
                report();
                first = index;
            }
            pairs[2 * count] = (float) probability;
            pairs[2 * count + 1] = (float) meanSquare;
            count++;
        }

        void report() {
            Float32Array made = Float32Array.fromJavaArray(Arrays.copyOf(pairs, 2 * count));
            context.progress(DetectSpeech.Scores.of(number, channelsInFile, first, made));
            count = 0;
        }
    }
}
