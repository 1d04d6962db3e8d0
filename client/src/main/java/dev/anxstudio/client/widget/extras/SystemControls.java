package dev.anxstudio.client.widget.extras;

import dev.anxstudio.client.browser.JsPromise;
import dev.anxstudio.client.browser.MediaSession;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.ShadowRoot;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSArray;

/** The lock screen's and the keyboard's media controls. A page has one set, which the player last heard takes. */
final class SystemControls {
    private static final String[] ACTIONS = {
        "play", "pause", "seekto", "seekbackward", "seekforward", "previoustrack", "nexttrack"
    };
    private static final int LEAP_SECONDS = 10;

    private static @Nullable SystemControls owner;

    private final PlayerElement element;
    private final ShadowRoot shadow;
    private final ExtrasBridge.Host host;
    private String described = "";

    SystemControls(PlayerElement element, ShadowRoot shadow, ExtrasBridge.Host host) {
        this.element = element;
        this.shadow = shadow;
        this.host = host;
    }

    /** {@code mayTakeOver} is set when the player may just have become audible. */
    void update(boolean mayTakeOver) {
        if (mayTakeOver && !element.isPaused() && !element.isMuted() && MediaSession.exists()) {
            owner = this;
            described = "";
        }
        if (owner == this && element.getCurrentSrc().isEmpty()) {
            owner = null;
            MediaSession.clear();
            for (String action : ACTIONS) {
                MediaSession.handle(action, null);
            }
        } else if (owner == this) {
            describe();
            double start = element.getStartTime();
            MediaSession.setPosition(
                    element.getCurrentTime() - start, element.getDuration() - start, element.getPlaybackRate());
        }
    }

    private void describe() {
        String title = host.model().getTitle();
        String clip = "";
        JSArray<PlainObject> active = element.getActiveClips();
        for (int i = 0; i < active.getLength(); i++) {
            clip = active.get(i).text("title").isEmpty() ? clip : active.get(i).text("title");
        }
        boolean hasClips = !shadow.getElementById("next").isHidden();
        String description = title + "\n" + clip + "\n" + element.getPoster() + (hasClips ? "\n" : "");
        if (description.equals(described)) {
            return;
        }
        described = description;
        String file = MediaUrl.of(element.getCurrentSrc()).name();
        MediaSession.describe(title, file, clip, element.getPoster());
        JsPromise.Callback<PlainObject> handler = this::act;
        for (String action : ACTIONS) {
            MediaSession.handle(action, hasClips || !action.endsWith("track") ? handler : null);
        }
    }

    private void act(PlainObject request) {
        String action = request.text("action");
        double leap = request.has("seekOffset") ? request.number("seekOffset") : LEAP_SECONDS;
        switch (action) {
            case "seekto" -> element.setCurrentTime(element.getStartTime() + request.number("seekTime"));
            case "seekbackward" -> element.setCurrentTime(element.getCurrentTime() - leap);
            case "seekforward" -> element.setCurrentTime(element.getCurrentTime() + leap);
            case "previoustrack" -> shadow.getElementById("previous").click();
            case "nexttrack" -> shadow.getElementById("next").click();
            default -> {
                if (element.isPaused() == action.equals("play")) {
                    shadow.getElementById("play").click();
                }
            }
        }
    }
}
