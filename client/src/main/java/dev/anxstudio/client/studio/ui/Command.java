package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something the user can do, by a key, a button or a menu alike. */
public final class Command {
    private final String group;
    private final String label;
    private final Runnable action;
    private List<String> keys = List.of();
    private List<String> typingKeys = List.of();
    private BooleanSupplier enabled = () -> true;
    private @Nullable BooleanSupplier pressed;
    private Supplier<String> detail = () -> "";

    Command(String group, String label, Runnable action) {
        this.group = group;
        this.label = label;
        this.action = action;
    }

    /** Its keys outside text fields, written like {@code S} or {@code Ctrl+Shift+Z}. Ctrl is also Command. */
    public Command keys(String... chords) {
        keys = List.of(chords);
        return this;
    }

    /** Its keys that work in text fields too. */
    public Command anywhere(String... chords) {
        typingKeys = List.of(chords);
        return this;
    }

    public Command when(BooleanSupplier condition) {
        enabled = condition;
        return this;
    }

    /** Makes it a switch, whose buttons show its state. */
    public Command pressedWhen(BooleanSupplier state) {
        pressed = state;
        return this;
    }

    /** Adds to its tooltip what it would do now. */
    public Command describedBy(Supplier<String> text) {
        detail = text;
        return this;
    }

    public boolean isEnabled() {
        return enabled.getAsBoolean();
    }

    public void run() {
        if (isEnabled()) {
            action.run();
        }
    }

    String group() {
        return group;
    }

    String label() {
        return label;
    }

    boolean answers(String chord, boolean typing) {
        return typingKeys.contains(chord) || (!typing && keys.contains(chord));
    }

    /** As this keyboard shows them. */
    List<String> shownKeys() {
        List<String> shown = new ArrayList<>(keys);
        shown.addAll(typingKeys);
        shown.replaceAll(chord -> Device.isApple() && !chord.endsWith("Space") ? chord.replace("Ctrl+", "⌘") : chord);
        return shown;
    }

    String firstKey() {
        return shownKeys().isEmpty() ? "" : shownKeys().get(0);
    }

    void show(Html button) {
        button.setDisabled(!isEnabled());
        String text = detail.get().isEmpty() ? label : label + ": " + detail.get();
        button.setAttribute("title", firstKey().isEmpty() ? text : text + " (" + firstKey() + ")");
        if (pressed != null) {
            button.setState("aria-pressed", pressed.getAsBoolean());
        }
    }
}
