package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MouseEvent;

/** A screen's commands. Keys, buttons, tooltips and the list of shortcuts all come from here. */
public final class Commands {
    public static final String TEXT_FIELDS = "textarea, input:not([type=checkbox], [type=range], [type=file])";

    /** The keys that a focused control of each kind needs for itself. */
    private static final Map<String, List<String>> CONTROL_KEYS = Map.of(
            "button, summary, a, input", List.of("Space", "Enter"),
            "[type=range]", List.of("←", "→", "↑", "↓", "Home", "End"));

    private static final Map<String, String> KEY_NAMES =
            Map.of(" ", "Space", "ArrowLeft", "←", "ArrowRight", "→", "ArrowUp", "↑", "ArrowDown", "↓");

    /** A key that is down for this long is held, not tapped. */
    private static final int HOLD_MS = 600;

    private final Map<String, Command> commands = new LinkedHashMap<>();
    private final List<Html> buttons = new ArrayList<>();
    private final Signal rebound = new Signal();
    private String group = "";

    /** Whether the focus got where it is by a click rather than by Tab. */
    private boolean clicked;

    private @Nullable HeldKey held;

    private record HeldKey(String code, double sinceMs, Runnable release) {}

    /** Names the heading under which the commands added next are listed. */
    public void group(String name) {
        group = name;
    }

    public Command add(String id, String label, Runnable action) {
        Command command = new Command(id, group, label, action);
        commands.put(id, command);
        return command;
    }

    public Command get(String id) {
        return Objects.requireNonNull(commands.get(id), id);
    }

    /**
     * Wires up every {@code data-command} below an element.
     *
     * @param home takes the focus after a click, so that the next key acts on what the command made
     */
    public void bind(Html area, Runnable home) {
        area.on("pointerdown", event -> clicked = true);
        area.on("keyup", this::letGo);
        for (Html button : area.all("[data-command]")) {
            buttons.add(button);
            button.<MouseEvent>on("click", event -> {
                if (event.getDetail() > 0) {
                    home.run();
                }
                get(button.attribute("data-command")).run();
            });
        }
    }

    public void refresh() {
        buttons.forEach(button -> get(button.attribute("data-command")).show(button));
    }

    /** Runs the command for a key, unless the control that has the focus needs that key. */
    public void press(KeyboardEvent event) {
        if (Dialog.isAnyOpen()) {
            return;
        }
        Html target = Html.innermostTargetOf(event);
        String chord = chord(event);
        clicked &= !chord.endsWith("Tab");
        // Someone who has just clicked a control means Space to play, not to press that control again.
        boolean plays = clicked && chord.equals("Space") && !target.matches(TEXT_FIELDS);
        for (Map.Entry<String, List<String>> control : CONTROL_KEYS.entrySet()) {
            if (!plays && target.matches(control.getKey()) && control.getValue().contains(chord)) {
                return;
            }
        }
        // A field marked data-own-undo holds text that is not in the project yet, and the browser can undo that.
        if (target.matches("[data-own-undo]") && (chord.endsWith("+Z") || chord.endsWith("+Y"))) {
            return;
        }
        boolean typing = !plays && target.matches(TEXT_FIELDS + ", select");
        for (Command command : commands.values()) {
            if (command.answers(chord, typing)) {
                event.preventDefault();
                run(command, event);
                return;
            }
        }
    }

    private void run(Command command, KeyboardEvent event) {
        Runnable release = command.released();
        if (release == null) {
            command.run();
        } else if (!event.isRepeat()) {
            command.run();
            held = new HeldKey(event.getCode(), timeMs(event), release);
        }
    }

    /** It goes by time, since a key no longer repeats once another has been typed. */
    private void letGo(KeyboardEvent event) {
        HeldKey key = held;
        if (key != null && key.code().equals(event.getCode())) {
            held = null;
            if (timeMs(event) - key.sinceMs() >= HOLD_MS) {
                key.release().run();
            }
        }
    }

    private static double timeMs(KeyboardEvent event) {
        return ((JSNumber) event.getTimeStamp()).doubleValue();
    }

    /** Fires when the user has changed a command's keys. */
    public Signal rebound() {
        return rebound;
    }

    /** Shows every command with its keys, which can be changed there. */
    public void showKeys() {
        new ShortcutsDialog(new ArrayList<>(commands.values()), () -> {
                    refresh();
                    rebound.fire();
                })
                .show();
    }

    /** A key press in the form that {@link Command#keys} takes. Shift is not named where it only chooses a symbol. */
    public static String chord(KeyboardEvent event) {
        String key = KEY_NAMES.getOrDefault(event.getKey(), event.getKey());
        if (key.equals("Unidentified") && !event.getCode().isEmpty()) {
            // Some systems give F13 to F24, which pedals send, a place but no name.
            key = event.getCode();
        }
        boolean character = key.length() == 1 && !KEY_NAMES.containsValue(key);
        if (character && key.charAt(0) > 0x24F && event.getCode().startsWith("Key")) {
            // With a layout that is not Latin, go by the key's place.
            key = event.getCode().substring("Key".length());
        }
        if (character && !Character.isLetter(key.charAt(0))) {
            // Some layouts need AltGr, which reads as Ctrl and Alt, for brackets.
            return ((event.isCtrlKey() && !event.isAltKey()) || event.isMetaKey() ? "Ctrl+" : "") + key;
        }
        return (event.isCtrlKey() || event.isMetaKey() ? "Ctrl+" : "")
                + (event.isAltKey() ? "Alt+" : "")
                + (event.isShiftKey() ? "Shift+" : "")
                + (character ? String.valueOf(Character.toUpperCase(key.charAt(0))) : key);
    }
}
