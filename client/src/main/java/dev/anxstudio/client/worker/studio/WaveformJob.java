package dev.anxstudio.client.worker.studio;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobContext;
import dev.anxstudio.client.worker.jobs.ChannelPairs;
import dev.anxstudio.client.worker.jobs.MeasureWaveform;
import dev.anxstudio.client.worker.jobs.ReadStretch;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.typedarrays.Int8Array;

/** Measures the peaks of each channel of a stretch of sound. */
final class WaveformJob implements SoundSink {
    private final JobContext<ChannelPairs<Int8Array>> context;
    private final ReadStretch.Request stretch;
    private final List<PeakMeter> meters = new ArrayList<>();
    private int mostChannels;

    private WaveformJob(ReadStretch.Request stretch, JobContext<ChannelPairs<Int8Array>> context) {
        this.stretch = stretch;
        this.context = context;
    }

    static Promise<Empty> measure(
            Recording recording, ReadStretch.Request stretch, JobContext<ChannelPairs<Int8Array>> context) {
        WaveformJob job = new WaveformJob(stretch, context);
        return SoundDecoder.decode(recording, stretch.getFrom(), stretch.getTo(), job)
                .map(done -> {
                    job.meters.forEach(PeakMeter::flush);
                    return Empty.create();
                });
    }

    @Override
    public void add(int channel, int channels, double seconds, double sampleRate, float[] samples, int count) {
        mostChannels = Math.max(mostChannels, channels);
        int index = Math.min(channel, MeasureWaveform.MAX_CHANNELS - 1);
        if (index == meters.size()) {
            meters.add(new PeakMeter((first, pairs) -> report(index, first, pairs)));
        }
        meters.get(index).add(seconds, sampleRate, samples, count);
    }

    /** The margins in which the decoder settles are left out. */
    private void report(int channel, int first, byte[] pairs) {
        double seconds = (double) first / PeakMeter.PER_SECOND;
        if (seconds >= stretch.getFrom() && seconds < stretch.getTo()) {
            context.progress(ChannelPairs.of(channel, mostChannels, first, Int8Array.fromJavaArray(pairs)));
        }
    }
}
