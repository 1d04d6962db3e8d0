package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Html;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.KeyboardEvent;

/**
 * Keeps a typist's keys from running as commands. It sees each key before anything else on the page does, and knows
 * three ways in which text would go astray: an input method, an Enter that leaves the field, and a field that vanishes.
 */
public final class TypingGuard {
    /** The key code of whatever an input method takes. Safari has ended the composition by the time it reports Enter. */
    private static final int INPUT_METHOD = 229;

    private static Consumer<String> rescue = text -> {};

    /** The text field that the user is in, and has not chosen to leave. */
    private static @Nullable Html field;

    private static @Nullable Html finished;
    private static @Nullable TypingAfterEnter afterEnter;

    private TypingGuard() {}

    public static void install() {
        Window window = Window.current();
        window.addEventListener("keydown", event -> press((KeyboardEvent) event), true);
        window.addEventListener("focusin", event -> enter(Html.targetOf(event)), true);
        window.addEventListener(
                "pointerdown",
                event -> {
                    check();
                    enter(Html.targetOf(event));
                },
                true);
    }

    /** Says who takes the text of a field that vanishes. That one must give the focus to a field of its own. */
    public static void rescueWith(Consumer<String> taker) {
        rescue = taker;
    }

    /** Forgets the field, whose screen is being left. */
    public static void reset() {
        field = null;
        afterEnter = null;
    }

    /** Leaves a field by running {@code leave}. If the user types on, the text goes on in that field. */
    public static void finish(Html input, Runnable leave) {
        leave.run();
        finished = input;
        afterEnter = new TypingAfterEnter(Device.now());
    }

    /** Rescues the text if its field has gone. Call it when the page has changed; each key does so too. */
    public static void check() {
        Html lost = field;
        if (lost == null || lost.isUsable()) {
            return;
        }
        field = null;
        if (Device.isHandlingInput()) {
            finish(lost, () -> {});
        } else {
            rescue.accept(lost.getValue());
        }
    }

    /** Rescues the text of a field that stays although its clip has gone, unless the user's own key did that. */
    public static void beforeEmptying(Html input) {
        if (input == field && !input.getValue().isEmpty() && !Device.isHandlingInput()) {
            field = null;
            rescue.accept(input.getValue());
        }
    }

    private static void enter(Html target) {
        boolean writable = target.matches(Commands.TEXT_FIELDS) && target.matches(".editor :not([readonly], dialog *)");
        field = writable ? target : null;
        afterEnter = null;
    }

    private static void press(KeyboardEvent event) {
        if (event.isComposing() || event.getKeyCode() == INPUT_METHOD) {
            event.stopPropagation();
            return;
        }
        Html lost = field;
        if (lost != null && !lost.isUsable()) {
            field = null;
            rescue.accept(lost.getValue());
            event.stopPropagation();
        } else if (afterEnter != null && finished != null && !isModifier(event.getKey())) {
            String text = event.getKey().equals("Backspace") ? "\b" : character(event);
            text = afterEnter.press(text, Device.now());
            if (!text.isEmpty()) {
                event.preventDefault();
                event.stopPropagation();
                resume(finished, text);
            }
        }
    }

    /** A backspace only takes back the Enter. */
    private static void resume(Html input, String text) {
        boolean erasing = text.endsWith("\b");
        String typed = erasing ? text.substring(0, text.length() - 1) : text;
        if (!input.isUsable()) {
            rescue.accept(typed);
            return;
        }
        TextFields.focusEnd(input);
        if (!typed.isEmpty()) {
            String gap = input.getValue().isEmpty() ? "" : input.matches("textarea") ? "\n" : " ";
            input.insertText(gap + typed);
        }
    }

    private static boolean isModifier(String key) {
        return key.equals("Shift") || key.equals("CapsLock") || key.equals("AltGraph") || key.equals("Dead");
    }

    private static String character(KeyboardEvent event) {
        String key = event.getKey();
        boolean shortcut = event.isMetaKey() || (event.isCtrlKey() && !event.isAltKey());
        return !shortcut && key.codePointCount(0, key.length()) == 1 ? key : "";
    }
}
