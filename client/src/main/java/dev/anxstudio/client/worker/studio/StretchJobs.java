package dev.anxstudio.client.worker.studio;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobContext;
import dev.anxstudio.client.worker.jobs.ChannelPairs;
import dev.anxstudio.client.worker.jobs.ReadStretch;
import dev.anxstudio.io.Problems;
import dev.anxstudio.spectrum.Spectrogram;
import dev.anxstudio.spectrum.SpectrogramSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Int8Array;

/** Gives the peaks, the samples or the spectrogram of stretches of one file. */
final class StretchJobs {
    private @Nullable Recording recording;

    Promise<Empty> peaks(ReadStretch.Request request, JobContext<ChannelPairs<Int8Array>> context) {
        return WaveformJob.measure(recordingOf(request), request, context);
    }

    Promise<ReadStretch.Samples> samples(ReadStretch.Request request, JobContext<Empty> context) {
        return read(request, 0).map(stretch -> {
            JSArray<Float32Array> rows = new JSArray<>();
            for (float[] row : stretch.rows()) {
                Float32Array samples = Float32Array.fromJavaArray(row);
                rows.push(samples);
                context.transfer(samples.getBuffer());
            }
            return ReadStretch.Samples.of(stretch.start(), stretch.rate(), rows);
        });
    }

    Promise<Int8Array> spectrogram(ReadStretch.SpectrogramRequest request) {
        SpectrogramSettings settings =
                new SpectrogramSettings(request.getWindow(), request.getLow(), request.getHigh(), request.getRange());
        ReadStretch.Request shown = request.getStretch();
        return read(shown, settings.windowSeconds()).map(stretch -> {
            int columns = request.getColumns();
            return Int8Array.fromJavaArray(
                    stretch.rows().length == 0
                            ? new byte[columns * ReadStretch.SPECTROGRAM_ROWS]
                            : new Spectrogram(settings, stretch.rate())
                                    .picture(
                                            stretch.rows(),
                                            shown.getFrom() - stretch.start(),
                                            shown.getTo() - stretch.start(),
                                            columns,
                                            ReadStretch.SPECTROGRAM_ROWS));
        });
    }

    private Recording recordingOf(ReadStretch.Request request) {
        if (recording == null) {
            recording = Recording.open(InspectJobs.source(request.getFile()), new Problems());
        }
        return recording;
    }

    private Promise<StretchSamples> read(ReadStretch.Request request, double margin) {
        double from = request.getFrom() - margin;
        double to = request.getTo() + margin;
        StretchSamples stretch = new StretchSamples(from, to, request.getChannel(), request.getRows());
        return SoundDecoder.decode(recordingOf(request), from, to, stretch).map(done -> stretch);
    }
}
