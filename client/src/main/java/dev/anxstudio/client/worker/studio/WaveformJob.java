package dev.anxstudio.client.worker.studio;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobContext;
import dev.anxstudio.client.worker.jobs.MeasureWaveform;
import dev.anxstudio.io.Problems;
import org.teavm.jso.typedarrays.Int8Array;

/** Measures the peaks of a file's sound. */
final class WaveformJob {
    private WaveformJob() {}

    static Promise<Empty> measure(LocalFile file, JobContext<MeasureWaveform.Peaks> context) {
        Recording recording = Recording.open(InspectJobs.source(file), new Problems());
        PeakMeter meter = new PeakMeter(
                (first, pairs) -> context.progress(MeasureWaveform.Peaks.of(first, Int8Array.fromJavaArray(pairs))));
        SoundSink sink = (channel, channels, seconds, rate, samples, count) -> meter.add(seconds, rate, samples, count);
        return SoundDecoder.decode(recording, sink).map(done -> {
            meter.flush();
            return Empty.create();
        });
    }
}
