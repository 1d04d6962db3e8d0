package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.MediaElement;
import dev.anxstudio.client.browser.ScriptLoader;
import dev.anxstudio.client.browser.TheoraDecoder;
import dev.anxstudio.client.worker.WorkerClient;
import dev.anxstudio.client.worker.jobs.DecodeTheora;
import dev.anxstudio.client.worker.jobs.ReadChunk;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSArray;

/**
 * Shows Theora on a canvas, in step with the media element that plays its sound. The decoder has a worker to itself,
 * so that waiting for the network never holds up a picture.
 */
final class TheoraRenderer {
    private static final int PICTURES_AHEAD = 4;

    /** The element's clock is in microseconds, so a seek to a frame's start may land just before it. */
    private static final double TOLERANCE_SECONDS = 1e-4;

    private final Html canvas;
    private final MediaElement clock;
    private final String decoderFiles;
    private final WorkerClient decoder;
    private final DoubleSupplier position;
    private final Runnable shown;
    private final Consumer<RuntimeException> failed;
    private final List<DecodeTheora.Frame> packets = new ArrayList<>();
    private final List<DecodeTheora.Picture> pictures = new ArrayList<>();
    private int decoding;
    private int generation;
    private boolean configured;
    private boolean complete;
    private boolean current;
    private boolean scheduled;
    private boolean closed;

    /** {@code shown} runs at the first picture after each {@link #clear}. */
    TheoraRenderer(
            Html canvas,
            MediaElement clock,
            String folder,
            DoubleSupplier position,
            Runnable shown,
            Consumer<RuntimeException> failed) {
        this.canvas = canvas;
        this.clock = clock;
        this.decoderFiles = folder + TheoraDecoder.FILES;
        this.decoder = new WorkerClient(folder + PlayerScripts.MEDIA_WORKER);
        this.position = position;
        this.shown = shown;
        this.failed = failed;
    }

    /** Whether the canvas has caught up with the latest seek. */
    boolean isCurrent() {
        return current;
    }

    void add(ReadChunk.Chunk chunk) {
        if (!configured) {
            configured = true;
            decoder.send(
                            DecodeTheora.CONFIGURE,
                            DecodeTheora.Configuration.of(
                                    ScriptLoader.locate(decoderFiles + ".js"),
                                    ScriptLoader.locate(decoderFiles + ".wasm"),
                                    chunk.getTheoraHeaders()))
                    .then(ready -> {}, failed);
        }
        JSArray<DecodeTheora.Frame> frames = chunk.getTheoraFrames();
        for (int i = 0; i < frames.getLength(); i++) {
            packets.add(frames.get(i));
        }
        complete = chunk.isComplete();
        update();
    }

    void clear() {
        generation++;
        packets.clear();
        pictures.clear();
        decoding = 0;
        complete = false;
        current = false;
    }

    void close() {
        closed = true;
        clear();
        decoder.close();
    }

    /** Draws the picture that is due and decodes ahead. While the element plays, it goes on by itself. */
    void update() {
        double now = position.getAsDouble() + TOLERANCE_SECONDS;
        DecodeTheora.Picture due = null;
        while (!pictures.isEmpty() && (pictures.get(0).getStart() <= now || (due == null && !current))) {
            due = pictures.remove(0);
        }
        if (due != null) {
            HostPage.paint(canvas, Objects.requireNonNull(due.getPixels()), due.getWidth());
        }
        skipToKeyframe(now);
        while (!packets.isEmpty() && decoding + pictures.size() < PICTURES_AHEAD) {
            decode(packets.remove(0), now);
        }
        if (!current && (due != null || (complete && decoding == 0))) {
            current = true;
            shown.run();
        }
        scheduleUpdate();
    }

    private void scheduleUpdate() {
        if (!scheduled && !clock.isPaused()) {
            scheduled = true;
            Window.requestAnimationFrame(time -> {
                scheduled = false;
                if (!closed) {
                    update();
                }
            });
        }
    }

    /** A decoder that has fallen behind by a whole group of pictures leaves that group out. */
    private void skipToKeyframe(double now) {
        int skipped = 0;
        for (int i = 0; i < packets.size() && packets.get(i).getStart() <= now; i++) {
            skipped = packets.get(i).isKey() ? i : skipped;
        }
        for (int i = 0; i < skipped; i++) {
            packets.remove(0);
        }
    }

    private void decode(DecodeTheora.Frame packet, double now) {
        boolean last = complete && packets.isEmpty();
        // After a seek only the picture at the playhead will do. Later, a late picture is better than none.
        boolean wanted = packet.getEnd() > now || last || (current && decoding == 0);
        int sentIn = generation;
        decoding++;
        decoder.send(DecodeTheora.DECODE, DecodeTheora.Request.of(packet, wanted))
                .then(
                        picture -> {
                            if (sentIn == generation) {
                                decoded(picture);
                            }
                        },
                        failed);
    }

    private void decoded(DecodeTheora.Picture picture) {
        decoding--;
        if (picture.getPixels() != null) {
            pictures.add(picture);
        }
        update();
    }
}
