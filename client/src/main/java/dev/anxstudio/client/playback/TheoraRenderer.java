package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.MediaElement;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.PlainObjects;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.ArrayBuffer;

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
    private final String folder;
    private final PlaybackWorker decoder;
    private final DoubleSupplier position;
    private final Runnable shown;
    private final Consumer<RuntimeException> failed;
    private final List<PlainObject> packets = new ArrayList<>();
    private final List<PlainObject> pictures = new ArrayList<>();
    private int decoding;
    private int generation;
    private boolean configured;
    private boolean complete;
    private boolean current;
    private boolean scheduled;
    private boolean closed;

    /** {@code shown} hears of the first picture after each {@link #clear}. */
    TheoraRenderer(
            Html canvas,
            MediaElement clock,
            String folder,
            DoubleSupplier position,
            Runnable shown,
            Consumer<RuntimeException> failed) {
        this.canvas = canvas;
        this.clock = clock;
        this.folder = folder;
        this.decoder = PlaybackWorker.forMedia(folder);
        this.position = position;
        this.shown = shown;
        this.failed = failed;
    }

    /** Whether the canvas has caught up with the latest seek. */
    boolean isCurrent() {
        return current;
    }

    void add(PlainObject chunk) {
        if (!configured) {
            configured = true;
            PlainObject setup = PlainObject.create().with("folder", folder + "ogv/");
            decoder.ask("theora", setup.with("headers", chunk.object("headers")))
                    .then(ready -> {}, failed);
        }
        JSArray<PlainObject> frames = PlainObjects.in(chunk, "frames");
        for (int i = 0; i < frames.getLength(); i++) {
            packets.add(frames.get(i));
        }
        complete = chunk.flag("complete");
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
        PlainObject due = null;
        while (!pictures.isEmpty() && (pictures.get(0).number("start") <= now || (due == null && !current))) {
            due = pictures.remove(0);
        }
        if (due != null) {
            HostPage.paint(canvas, (ArrayBuffer) due.object("pixels"), (int) due.number("width"));
        }
        skipToKeyframe(now);
        while (!packets.isEmpty() && decoding + pictures.size() < PICTURES_AHEAD) {
            decode(packets.remove(0), now);
        }
        if (!current && (due != null || (complete && decoding == 0))) {
            current = true;
            shown.run();
        }
        watch();
    }

    private void watch() {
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
        for (int i = 0; i < packets.size() && packets.get(i).number("start") <= now; i++) {
            skipped = packets.get(i).flag("key") ? i : skipped;
        }
        for (int i = 0; i < skipped; i++) {
            packets.remove(0);
        }
    }

    private void decode(PlainObject packet, double now) {
        boolean last = complete && packets.isEmpty();
        // After a seek only the picture at the playhead will do. Later, a late picture is better than none.
        boolean wanted = packet.number("end") > now || last || (current && decoding == 0);
        int asked = generation;
        decoding++;
        decoder.ask("picture", packet.with("wanted", wanted))
                .then(
                        picture -> {
                            if (asked == generation) {
                                decoded(picture.with("start", packet.number("start")));
                            }
                        },
                        failed);
    }

    private void decoded(PlainObject picture) {
        decoding--;
        if (picture.has("pixels")) {
            pictures.add(picture);
        }
        update();
    }
}
