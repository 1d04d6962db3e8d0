package dev.anxstudio.e2e.benchmark;

import dev.anxstudio.testing.Ffmpeg;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Three hours of stereo AAC at 128 kb/s, from choosing the file in the studio until its whole waveform is drawn, beside
 * ffmpeg decoding it to nothing. One run each.
 */
public final class WaveformBenchmark {
    private WaveformBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path media = LongMedia.threeHoursOfSound();
        double peer =
                Timings.seconds(() -> Ffmpeg.run("-i", media, "-f", "null", "-").ok());
        try (StudioProfile studio = new StudioProfile()) {
            double ours = Timings.seconds(() -> {
                studio.page.getByLabel("Open media").setInputFiles(media);
                studio.page.locator(".media-facts:has-text('waveform')").waitFor();
                studio.page
                        .locator(".media-facts:not(:empty):not(:has-text('waveform'))")
                        .waitFor();
            });
            new MarkdownTable("3 hours of AAC", "Ours", "ffmpeg's decoding", "Ratio")
                    .row(
                            "The whole waveform",
                            MarkdownTable.seconds(ours),
                            MarkdownTable.seconds(peer),
                            MarkdownTable.ratio(ours, peer))
                    .print();
        }
        System.exit(0);
    }
}
