package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something the user can do, by a key, a button or a menu alike. */
public final class Command {
    /** Begins the stored form of a user's keys, which tells having none from having the usual ones. */
    private static final String CHOSEN = "=";

    private final String id;
    private final String group;
    private final String label;
    private final Runnable action;
    private List<String> keys = List.of();
    private List<String> typingKeys = List.of();
    private BooleanSupplier enabled = () -> true;
    private @Nullable BooleanSupplier pressed;
    private @Nullable Runnable released;
    private Supplier<String> detail = () -> "";

    /** The keys that the user has chosen in place of the usual ones. */
    private @Nullable List<String> chosen;

    Command(String id, String group, String label, Runnable action) {
        String stored = Preferences.get("keys." + id, "");
        chosen = stored.startsWith(CHOSEN) ? Strings.words(stored.substring(CHOSEN.length())) : null;
        this.id = id;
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

    /** Its key does not repeat. If it is held down, as a pedal is, this runs when it is let go. */
    public Command afterHolding(Runnable release) {
        released = release;
        return this;
    }

    @Nullable
    Runnable released() {
        return released;
    }

    public Command when(BooleanSupplier condition) {
        enabled = condition;
        return this;
    }

    /** Disables it while something holds, whatever its own condition says. */
    public Command unless(BooleanSupplier obstacle) {
        BooleanSupplier own = enabled;
        return when(() -> !obstacle.getAsBoolean() && own.getAsBoolean());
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

    /** Its first key that works in a text field, as this keyboard shows it; empty if it has none. */
    public String typingKey() {
        List<String> chords = chords();
        for (int i = 0; i < chords.size(); i++) {
            if (answers(chords.get(i), true)) {
                return shownKeys().get(i);
            }
        }
        return "";
    }

    boolean answers(String chord, boolean typing) {
        return chords().contains(chord)
                && (!typing
                        || typingKeys.contains(chord)
                        || (!keys.contains(chord) && KeyBindings.worksWhileTyping(chord)));
    }

    List<String> chords() {
        List<String> chords = new ArrayList<>(chosen == null ? keys : chosen);
        chords.addAll(chosen == null ? typingKeys : List.of());
        return chords;
    }

    /** Gives it a key, or takes away one that it has. This browser remembers. */
    void toggleKey(String chord) {
        List<String> chords = chords();
        if (!chords.remove(chord)) {
            chords.add(0, chord);
        }
        chosen = chords;
        Preferences.set("keys." + id, CHOSEN + String.join(" ", chords));
    }

    void resetKeys() {
        if (chosen != null) {
            chosen = null;
            Preferences.set("keys." + id, "");
        }
    }

    /** As this keyboard shows them. */
    List<String> shownKeys() {
        List<String> shown = chords();
        shown.replaceAll(chord -> Device.isApple() && !chord.endsWith("Space") ? chord.replace("Ctrl+", "⌘") : chord);
        return shown;
    }

    public String firstKey() {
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
