package dev.anxstudio.client.widget.extras;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.MediaElement;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.ScreenModes;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.overlay.DisplayModel;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.Event;

/** The picture outside its place in the page: on the whole screen, or in a window of its own. */
final class FullScreenView {
    /** How long the controls stay after the viewer last did anything. */
    private static final int IDLE_MS = 2500;

    private final PlayerElement element;
    private final ShadowRoot shadow;
    private final ExtrasBridge.Host host;
    private final WidgetWords words;
    private final Html frame;
    private final Html player;
    private final Html video;
    private boolean full;
    private boolean panelWasOpen;
    private boolean wokenByTouch;
    private int idleTimer;

    FullScreenView(PlayerElement element, ShadowRoot shadow, ExtrasBridge.Host host, WidgetWords words) {
        this.element = element;
        this.shadow = shadow;
        this.host = host;
        this.words = words;
        frame = shadow.getElementById("frame");
        player = shadow.getElementById("player");
        video = frame.all("#screen > video").get(0);
        frame.on("fullscreenchange", event -> refresh());
        frame.on("webkitfullscreenchange", event -> refresh());
        for (String type :
                new String[] {"enterpictureinpicture", "leavepictureinpicture", "webkitpresentationmodechanged"}) {
            video.on(type, event -> refresh());
        }
        video.on("webkitendfullscreen", event -> ScreenModes.showCues(video, new JSArray<>()));
        for (String type : new String[] {"pointermove", "keydown", "focusin"}) {
            frame.on(type, event -> wake());
        }
        frame.on("pointerdown", event -> {
            wokenByTouch = player.matches("[data-idle]") && ScreenModes.isTouch(event);
            wake();
        });
        frame.addEventListener("click", this::swallowWakingTouch, true);
        shadow.getElementById("stage").on("dblclick", event -> {
            if (shadow.getElementById("full").isUsable()) {
                toggle();
            }
        });
    }

    void toggle() {
        if (ScreenModes.isFullScreen(frame)) {
            ScreenModes.leaveFullScreen();
        } else if (ScreenModes.allowsElements()) {
            ScreenModes.enterFullScreen(frame);
        } else {
            ScreenModes.showCues(video, captionsForVideo());
            ScreenModes.enterVideoFullScreen(video);
        }
    }

    void togglePictureInPicture() {
        ScreenModes.setPictureInPicture(video, !ScreenModes.isPictureInPicture(video));
    }

    void refresh() {
        if (full != ScreenModes.isFullScreen(frame)) {
            full = !full;
            player.toggleAttribute("data-full", full);
            Html panelButton = shadow.getElementById("lists");
            boolean open = panelButton.matches("[aria-expanded=true]");
            panelWasOpen = full ? open : panelWasOpen;
            if (open != (!full && panelWasOpen)) {
                panelButton.click();
            }
            if (full && !player.matches(":focus-within")) {
                player.focus();
            }
        }
        if (!full || element.isPaused() || !player.matches("[data-idle]")) {
            wake();
        }
        showState("full", full, "Leave full screen", "Full screen");
        showState("pip", ScreenModes.isPictureInPicture(video), "Leave picture-in-picture", "Picture-in-picture");
    }

    private void showState(String id, boolean on, String labelWhenOn, String labelWhenOff) {
        shadow.getElementById(id).toggleAttribute("data-on", on);
        words.label(shadow.getElementById(id), on ? labelWhenOn : labelWhenOff);
    }

    private void wake() {
        Window.clearTimeout(idleTimer);
        player.toggleAttribute("data-idle", false);
        if (full && !element.isPaused()) {
            idleTimer = Window.setTimeout(
                    () -> player.toggleAttribute(
                            "data-idle", shadow.getElementById("menu").isHidden()),
                    IDLE_MS);
        }
    }

    /** The touch that brings the controls back does not pause as well. */
    private void swallowWakingTouch(Event click) {
        if (wokenByTouch) {
            wokenByTouch = false;
            click.stopPropagation();
        }
    }

    /** The iPhone shows nothing but the video and its own text tracks, whose times are the video's. */
    private JSArray<PlainObject> captionsForVideo() {
        JSArray<PlainObject> cues = new JSArray<>();
        if (host.choice() < 0 || shadow.getElementById("captions").isHidden()) {
            return cues;
        }
        double shift = MediaElement.of(video).getCurrentTime() - element.getCurrentTime();
        String[] tracks = host.model().getChoices().get(host.choice()).getCaptions();
        JSArray<DisplayModel.Item> lines = host.model().getLines();
        for (int i = 0; i < lines.getLength(); i++) {
            DisplayModel.Item line = lines.get(i);
            for (String track : tracks) {
                if (track.equals(line.getTrack())) {
                    cues.push(PlainObject.create()
                            .with("start", line.getStart() + shift)
                            .with("end", line.getUntil() + shift)
                            .with("text", line.getLabel().replace("&", "&amp;").replace("<", "&lt;")));
                }
            }
        }
        return cues;
    }
}
