package dev.anxstudio.e2e.benchmark;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.testing.Ffmpeg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * How well four cameras and a sound file keep in step in the studio, in Chromium.
 *
 * <p>Each picture shows its frame's number as 16 stripes: H.264 at 25 frames a second, with B-frames and a keyframe every
 * 10 s. The page reads all four at once, ten times a second unless one is seeking, and takes the greatest distance from
 * the main picture, less the offsets. The sound file is judged by its element's clock. The argument is the seconds of the
 * last, long run; 600 if there is none.
 */
public final class CamerasBenchmark {
    private static final int ACTIONS = 15;
    private static final String NOTES = """
            <cmml><stream>
              <import src="camera-1.mp4"/><import src="camera-2.mp4#t=2"/><import src="camera-3.mp4" start="1.2"/>
              <import src="camera-4.mp4" start="0.52"/><import src="lapel.wav#t=0.7"/>
            </stream><head><title>Cameras</title></head></cmml>""";
    private static final String SAMPLER = """
            () => {
              const media = [...document.querySelectorAll('.pictures video')];
              const offsets = [0, -50, 30, 13];
              const canvas = new OffscreenCanvas(16, 4).getContext('2d', {willReadFrequently: true});
              window.settled = () => media.every(video => video.readyState >= 2 && !video.seeking);
              window.samples = [];
              window.sample = () => {
                if (!settled()) return;
                const sound = 1000 * Math.abs(media[4].currentTime - 0.7 - media[0].currentTime);
                offsets.forEach((offset, i) => canvas.drawImage(media[i], 0, i, 16, 1));
                const pixels = canvas.getImageData(0, 0, 16, 4).data;
                const frames = offsets.map((offset, i) => {
                  let frame = offset;
                  for (let bit = 0; bit < 16; bit++) frame += pixels[4 * (16 * i + bit)] > 127 ? 1 << bit : 0;
                  return frame;
                });
                samples.push([Math.max(...frames.map(frame => Math.abs(frame - frames[0]))), sound]);
              };
            }""";
    private static final String SUMMARY = """
            () => {
              const all = samples.splice(0);
              const count = test => String(all.filter(([frames]) => test(frames)).length);
              const sound = all.map(each => each[1]).sort((a, b) => a - b);
              return [count(n => n == 0), count(n => n == 1), count(n => n > 1), String(Math.max(...all.map(each => each[0]))),
                  [0.5, 0.99, 1].map(at => sound[Math.floor(at * (sound.length - 1))].toFixed(0)).join(', ') + ' ms'];
            }""";

    private CamerasBenchmark() {}

    public static void main(String[] args) throws IOException {
        int seconds = args.length > 0 ? Integer.parseInt(args[0]) : 600;
        MarkdownTable table =
                new MarkdownTable("Readings", "Same frame", "One apart", "More", "Most", "Sound: median, 99%, most");
        Random random = new Random(1);
        try (StudioProfile studio = new StudioProfile()) {
            Page page = studio.page;
            page.getByLabel("Open media").setInputFiles(files());
            page.waitForCondition(() -> page.locator(".pictures video").count() == 5);
            page.waitForCondition(
                    () -> !page.locator(".media-facts").textContent().contains("waveform"));
            page.evaluate(SAMPLER);

            measure(
                    page,
                    table,
                    "After a seek, paused",
                    () -> still(page, () -> seek(page, 5 + 590 * random.nextDouble())));
            measure(
                    page,
                    table,
                    "After a frame step",
                    () -> still(
                            page, () -> click(page, random.nextBoolean() ? "Forward one frame" : "Back one frame")));
            seek(page, 5);
            click(page, "Play");
            page.evaluate("() => void setInterval(sample, 100)");
            measure(page, table, "Playing, 2 s from each seek", () -> {
                seek(page, 5 + 500 * random.nextDouble());
                page.waitForTimeout(2000);
            });
            measure(page, table, "Playing, 2 s from each change of speed", () -> {
                page.getByLabel("Speed")
                        .selectOption(List.of("0.5", "1.0", "1.5", "2.0").get(random.nextInt(4)));
                page.waitForTimeout(2000);
            });
            page.getByLabel("Speed").selectOption("1.0");
            seek(page, 2);
            measure(
                    page,
                    table,
                    "Playing for " + seconds + " s",
                    () -> page.waitForTimeout(1000.0 * seconds / ACTIONS));
        }
        table.print();
    }

    private static void measure(Page page, MarkdownTable table, String name, Runnable action) {
        page.evaluate("() => void samples.splice(0)");
        for (int i = 0; i < ACTIONS; i++) {
            action.run();
        }
        List<?> cells = (List<?>) page.evaluate(SUMMARY);
        table.row(name, cells.get(0), cells.get(1), cells.get(2), cells.get(3), cells.get(4));
    }

    private static void still(Page page, Runnable action) {
        action.run();
        page.waitForCondition(() -> Boolean.TRUE.equals(page.evaluate("settled()")));
        page.waitForTimeout(100);
        page.evaluate("sample()");
    }

    private static void seek(Page page, double seconds) {
        page.getByLabel("Playhead").fill(Double.toString(Math.rint(seconds * 1000) / 1000));
        page.keyboard().press("Enter");
    }

    private static void click(Page page, String name) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true))
                .click();
    }

    private static Path[] files() throws IOException {
        Path folder = LongMedia.folder();
        Path first = folder.resolve("camera-1.mp4");
        List<Path> files = new ArrayList<>(List.of(Files.writeString(folder.resolve("cameras.cmml"), NOTES)));
        files.add(
                made(
                        first,
                        "-f lavfi -i color=s=16x2:r=25:d=620,format=gray,geq=lum=255*mod(floor(N/pow(2\\,X))\\,2),"
                                + "scale=320:180:flags=neighbor,setsar=1 -f lavfi -i sine=r=16000:d=620 -preset superfast -g 250 -sc_threshold 0 -pix_fmt yuv420p"));
        for (int i = 2; i <= 4; i++) {
            files.add(made(folder.resolve("camera-" + i + ".mp4"), "-i " + first + " -c copy -metadata comment=" + i));
        }
        files.add(made(folder.resolve("lapel.wav"), "-f lavfi -i sine=r=16000:d=620"));
        return files.toArray(Path[]::new);
    }

    private static Path made(Path file, String options) {
        return Files.exists(file) ? file : Ffmpeg.make(file, options);
    }
}
