package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.playback.Playable;
import org.teavm.jso.dom.events.KeyboardEvent;

/** The keys that work while the focus is in the widget, wherever the focused control has no use for them itself. */
final class Shortcuts {
    private static final int STEP_SECONDS = 5;
    private static final int LEAP_SECONDS = 10;
    private static final int PAGE_SECONDS = 60;
    private static final double VOLUME_STEP = 0.1;

    private final ShadowRoot shadow;
    private final PlayerSession session;

    private Shortcuts(ShadowRoot shadow, PlayerSession session) {
        this.shadow = shadow;
        this.session = session;
    }

    static void install(ShadowRoot shadow, PlayerSession session) {
        Shortcuts shortcuts = new Shortcuts(shadow, session);
        shadow.getElementById("player").on("keydown", shortcuts::pressed);
    }

    private void pressed(KeyboardEvent event) {
        Html target = Html.targetOf(event);
        boolean modified = event.isCtrlKey() || event.isMetaKey() || event.isAltKey();
        if (modified || target.matches("#menu, select, input:not([type=range])")) {
            return;
        }
        String key = event.getKey();
        if (pressButton(key, target) || (!target.matches("#volume, #panel *, #clip, #clip *") && move(key, target))) {
            event.preventDefault();
        }
    }

    private boolean pressButton(String key, Html target) {
        String id = switch (key) {
            case " " -> target.matches("button, #clip, #clip *") ? "" : "play";
            case "k" -> "play";
            case "m" -> "mute";
            case "f" -> "full";
            case "c" -> "cc";
            case "p" -> "previous";
            case "n" -> "next";
            default -> "";
        };
        if (id.isEmpty() || shadow.getElementById(id).isHidden()) {
            return false;
        }
        shadow.getElementById(id).click();
        return true;
    }

    private boolean move(String key, Html target) {
        Playable playable = session.playable();
        boolean onSeekBar = target.matches("#seek");
        int vertical = key.equals("ArrowUp") ? 1 : key.equals("ArrowDown") ? -1 : 0;
        if (vertical != 0 && !onSeekBar) {
            playable.setVolume(Math.max(0, Math.min(1, playable.volume() + vertical * VOLUME_STEP)));
            return true;
        }
        int step = switch (key) {
            case "ArrowLeft", "ArrowDown" -> -STEP_SECONDS;
            case "ArrowRight", "ArrowUp" -> STEP_SECONDS;
            case "j" -> -LEAP_SECONDS;
            case "l" -> LEAP_SECONDS;
            case "PageDown" -> onSeekBar ? -PAGE_SECONDS : 0;
            case "PageUp" -> onSeekBar ? PAGE_SECONDS : 0;
            default -> 0;
        };
        if (step != 0) {
            session.seek(playable.currentTime() + step);
        }
        return step != 0;
    }
}
