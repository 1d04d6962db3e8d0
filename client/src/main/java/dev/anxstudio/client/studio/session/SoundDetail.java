package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.MaskImage;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.worker.WorkerClient;
import dev.anxstudio.client.worker.jobs.ReadStretch;
import dev.anxstudio.client.worker.studio.MediaJobs;
import dev.anxstudio.spectrum.SpectrogramSettings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The samples and the spectrogram of the stretch in view, from a worker that starts when they are first wanted. */
public final class SoundDetail {
    private final LocalFile file;
    private final LatestAnswer<Stretch, Decoded> samples = new LatestAnswer<>(this::decode);
    private final LatestAnswer<Analysis, Analysed> spectrogram = new LatestAnswer<>(this::analyse);
    private @Nullable WorkerClient worker;

    /**
     * Some of the sound.
     *
     * @param span counted from the file's start
     * @param channel the only one, or {@link ReadStretch#ALL_CHANNELS}
     */
    public record Stretch(TimeRange span, int channel, int rows) {
        public boolean covers(Stretch other) {
            return channel == other.channel
                    && rows == other.rows
                    && span.union(other.span).equals(span);
        }
    }

    /** A stretch's samples, the first of which sound at {@code start}. */
    public record Decoded(Stretch stretch, double start, double rate, List<float[]> rows) {}

    /** What a spectrogram is to show. */
    public record Analysis(Stretch stretch, SpectrogramSettings settings, int columns) {}

    /** A spectrogram, with its levels as opacities. */
    public record Analysed(Analysis analysis, MaskImage image) {}

    SoundDetail(LocalFile file) {
        this.file = file;
    }

    public LatestAnswer<Stretch, Decoded> samples() {
        return samples;
    }

    public LatestAnswer<Analysis, Analysed> spectrogram() {
        return spectrogram;
    }

    void close() {
        if (worker != null) {
            worker.close();
        }
    }

    private Promise<Decoded> decode(Stretch stretch) {
        return worker().send(ReadStretch.SAMPLES, request(stretch)).map(reply -> {
            List<float[]> rows = new ArrayList<>();
            for (int row = 0; row < reply.getRows().getLength(); row++) {
                rows.add(reply.getRows().get(row).toJavaArray());
            }
            return new Decoded(stretch, reply.getStart(), reply.getRate(), rows);
        });
    }

    private Promise<Analysed> analyse(Analysis analysis) {
        SpectrogramSettings settings = analysis.settings();
        ReadStretch.SpectrogramRequest request = ReadStretch.SpectrogramRequest.of(
                request(analysis.stretch()),
                analysis.columns(),
                settings.windowSeconds(),
                settings.lowHertz(),
                settings.highHertz(),
                settings.rangeDecibels());
        return worker().send(ReadStretch.SPECTROGRAM, request)
                .map(levels -> new Analysed(analysis, MaskImage.of(levels, analysis.columns())));
    }

    private ReadStretch.Request request(Stretch stretch) {
        return ReadStretch.Request.of(
                file, stretch.span().start(), stretch.span().end(), stretch.channel(), stretch.rows());
    }

    private WorkerClient worker() {
        if (worker == null) {
            worker = MediaJobs.newWorker();
        }
        return worker;
    }
}
