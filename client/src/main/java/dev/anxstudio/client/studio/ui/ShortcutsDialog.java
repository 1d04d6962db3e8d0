package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.text.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;

/** Lists the commands with their keys, and changes those: choose a command, and press the key. */
final class ShortcutsDialog {
    private static final List<String> MODIFIERS =
            Strings.words("Shift Control Alt AltGraph Meta CapsLock Dead Process");

    private final List<Command> commands;
    private final Runnable changed;
    private final TemplateView view = new TemplateView("keys");
    private final Map<Command, TemplateView> rows = new HashMap<>();
    private @Nullable Command listening;

    /** A key of another command, which was pressed once and is taken from that if it is pressed again. */
    private String contested = "";

    ShortcutsDialog(List<Command> commands, Runnable changed) {
        this.commands = commands;
        this.changed = changed;
        Map<String, TemplateView> groups = new HashMap<>();
        for (Command command : commands) {
            TemplateView section = groups.computeIfAbsent(command.group(), name -> {
                TemplateView made = new TemplateView("key-group");
                made.get("title").setText(name);
                view.get("groups").append(made.root());
                return made;
            });
            section.get("list").append(row(command));
        }
        view.get("reset").onClick(() -> {
            commands.forEach(Command::resetKeys);
            finish("Every command has its usual keys.");
        });
        refresh();
    }

    void show() {
        new Dialog("Keyboard shortcuts", view.root()).show();
    }

    private Html row(Command command) {
        TemplateView row = new TemplateView("key-row");
        rows.put(command, row);
        row.get("label").setText(command.label());
        row.root().onClick(() -> {
            row.root().focus();
            listening = command;
            contested = "";
            say("Press a key or a pedal for “" + command.label() + "”. One that it has is taken away. Escape cancels.");
        });
        row.root().on("keydown", this::press);
        row.root().on("blur", event -> {
            if (command.equals(listening)) {
                finish("");
            }
        });
        return row.root();
    }

    private void press(KeyboardEvent event) {
        Command command = listening;
        if (command == null
                || MODIFIERS.contains(event.getKey())
                || event.getKey().equals("Tab")) {
            return;
        }
        event.preventDefault();
        event.stopPropagation();
        String chord = Commands.chord(event);
        if (chord.equals("Escape")) {
            finish("");
        } else if (KeyBindings.isReserved(chord)) {
            say("The browser keeps " + chord + " for itself. Press another key.");
        } else if (!event.isRepeat()) {
            bind(command, chord);
        }
    }

    private void bind(Command command, String chord) {
        List<Command> owners = commands.stream()
                .filter(other -> other.chords().contains(chord))
                .toList();
        if (owners.contains(command)) {
            command.toggleKey(chord);
            finish("“" + command.label() + "” no longer has " + chord + ".");
        } else if (!owners.isEmpty() && !chord.equals(contested)) {
            contested = chord;
            say(chord + " is the key of “" + owners.get(0).label() + "”. Press it again to take it, or another key.");
        } else {
            owners.forEach(owner -> owner.toggleKey(chord));
            command.toggleKey(chord);
            finish("“" + command.label() + "” has " + chord
                    + (command.answers(chord, true) ? ", also while you type." : ", except while you type."));
        }
    }

    private void finish(String message) {
        listening = null;
        say(message);
        changed.run();
    }

    private void say(String message) {
        view.get("status").setText(message.isEmpty() ? "Choose a command to change its keys." : message);
        refresh();
    }

    private void refresh() {
        rows.forEach((command, row) -> {
            row.root().toggleAttribute("data-listening", command.equals(listening));
            row.get("keys").replaceChildren();
            for (String chord : command.shownKeys()) {
                Html key = Html.create("kbd");
                key.setText(chord);
                row.get("keys").append(key);
            }
        });
    }
}
