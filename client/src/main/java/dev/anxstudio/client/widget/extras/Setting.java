package dev.anxstudio.client.widget.extras;

import java.util.ArrayList;
import java.util.List;

/** One row of the settings menu. It is shown only if it has more than one option. */
final class Setting {
    private final String name;
    private final List<String> labels = new ArrayList<>();
    private final List<Runnable> actions = new ArrayList<>();
    private int chosen = -1;

    /** The name is in English. */
    Setting(String name) {
        this.name = name;
    }

    /** Of several options that say they are chosen, the last is. */
    void add(String label, boolean isChosen, Runnable action) {
        chosen = isChosen ? labels.size() : chosen;
        labels.add(label);
        actions.add(action);
    }

    String name() {
        return name;
    }

    List<String> labels() {
        return labels;
    }

    int chosen() {
        return chosen;
    }

    void choose(int index) {
        actions.get(index).run();
    }
}
