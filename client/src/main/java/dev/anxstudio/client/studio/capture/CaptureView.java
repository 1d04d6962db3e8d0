package dev.anxstudio.client.studio.capture;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.WebLock;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.editor.LiveTimeline;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.ui.TemplateView;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/** What the editor shows while this tab captures: the picture, the level, the waveform, and a playhead at the present. */
public final class CaptureView {
    /** These would move the playhead. */
    private static final List<String> PLAYING = List.of("play", "play-selection", "resume");

    private final EditorScreen screen;
    private final TemplateView bar = new TemplateView("capture-bar");
    private final TemplateView stage = new TemplateView("capture-stage");
    private final LevelMeter meter;
    private final Promise<WebLock> awake = Promise.of(WebLock.keepAwake());
    private boolean open = true;
    private double measuredUntil;

    /**
     * Shows a source until it is closed.
     *
     * @param clock the time on the timeline of what is captured now
     * @param controls the buttons that end the bar
     * @param lost is told, as the start of a sentence, of a device that has ended by itself
     */
    public CaptureView(
            EditorScreen screen, CaptureSource source, DoubleSupplier clock, Html controls, Consumer<String> lost) {
        this.screen = screen;
        LiveTimeline timeline = screen.liveTimeline();
        bar.root().append(controls);
        bar.get("level").setHidden(!source.stream().hasSound());
        screen.banners().insertBefore(bar.root(), screen.banners().querySelector("*"));
        screen.commands().bind(bar.root(), screen.timeline()::focus);
        PLAYING.forEach(id -> screen.commands().get(id).unless(() -> open));
        stage.get("preview").setHidden(!source.stream().hasPicture());
        stage.get("art").setHidden(source.stream().hasPicture());
        source.stream().showIn(stage.get("preview"));
        screen.stage().append(stage.root());
        source.onLost(device -> lost.accept(device.lost()));
        meter = new LevelMeter(source, bar.get("level"), samples -> {
            double now = clock.getAsDouble();
            if (now != measuredUntil) {
                timeline.waveform().add(now, source.sampleRate(), samples);
            }
            measuredUntil = now;
            bar.get("time").setText(TimeDisplay.length(Math.floor(now)));
        });
        timeline.follow(clock);
        screen.workspace().transport().follow(clock::getAsDouble);
    }

    /** Names what is going on, and whether that is being recorded. */
    public void showState(String text, boolean recording) {
        bar.get("state").setText(text);
        bar.root().toggleAttribute("data-running", recording);
        screen.commands().refresh();
    }

    public void close() {
        if (open) {
            open = false;
            meter.close();
            awake.then(lock -> lock.release(), refused -> {});
            bar.root().remove();
            stage.root().remove();
            screen.workspace().transport().follow(null);
            screen.liveTimeline().finish();
        }
    }
}
