package dev.anxstudio.client.worker.studio;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobContext;
import dev.anxstudio.client.worker.jobs.ChannelPairs;
import dev.anxstudio.client.worker.jobs.MeasureWaveform;
import dev.anxstudio.io.Problems;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.typedarrays.Int8Array;

/** Measures the peaks of each channel of a file's sound. */
final class WaveformJob implements SoundSink {
    private final JobContext<ChannelPairs<Int8Array>> context;
    private final List<PeakMeter> meters = new ArrayList<>();
    private int mostChannels;

    private WaveformJob(JobContext<ChannelPairs<Int8Array>> context) {
        this.context = context;
    }

    static Promise<Empty> measure(LocalFile file, JobContext<ChannelPairs<Int8Array>> context) {
        WaveformJob job = new WaveformJob(context);
        return SoundDecoder.decode(Recording.open(InspectJobs.source(file), new Problems()), job)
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
            meters.add(new PeakMeter((first, pairs) ->
                    context.progress(ChannelPairs.of(index, mostChannels, first, Int8Array.fromJavaArray(pairs)))));
        }
        meters.get(index).add(seconds, sampleRate, samples, count);
    }
}
