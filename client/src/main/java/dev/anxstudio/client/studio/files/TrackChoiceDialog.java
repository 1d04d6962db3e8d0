package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.TrackTree;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Asks which tracks go into a file, and shows the file's name and what it would lack. */
final class TrackChoiceDialog {
    private final TemplateView view = new TemplateView("track-choice");
    private final Map<String, Html> boxes = new LinkedHashMap<>();
    private final Output output;

    /** A file to be made. Each method takes the names of the tracks that are ticked, or none if all are. */
    interface Output {
        String fileName(List<String> tracks);

        default List<String> losses(List<String> tracks) {
            return List.of();
        }

        void save(List<String> tracks);
    }

    private TrackChoiceDialog(Output output) {
        this.output = output;
    }

    static boolean isNeededFor(Document document) {
        return TrackTree.ofChoices(document).tracks().size() > 1;
    }

    /** All tracks start ticked if {@code ticked} is empty. */
    static void show(String title, String action, Document document, List<String> ticked, Output output) {
        TrackChoiceDialog choice = new TrackChoiceDialog(output);
        choice.list(document, ticked);
        Dialog dialog = new Dialog(title, choice.view.root()).withAction(action, () -> output.save(choice.chosen()));
        choice.view.root().on("change", event -> choice.refresh(dialog));
        choice.view.get("all").onClick(() -> choice.tickAll(true, dialog));
        choice.view.get("none").onClick(() -> choice.tickAll(false, dialog));
        choice.refresh(dialog);
        dialog.show();
    }

    private void list(Document document, List<String> ticked) {
        boxes.putAll(TrackBoxes.addTo(view.get("tracks"), document, name -> ""));
        boxes.forEach((name, box) -> box.setChecked(ticked.isEmpty() || ticked.contains(name)));
    }

    private void tickAll(boolean ticked, Dialog dialog) {
        boxes.values().forEach(box -> box.setChecked(ticked));
        refresh(dialog);
    }

    private List<String> chosen() {
        List<String> names = new ArrayList<>();
        boxes.forEach((name, box) -> {
            if (box.isChecked()) {
                names.add(name);
            }
        });
        if (names.isEmpty()) {
            throw InputException.malformed(Location.NONE, "tick at least one track");
        }
        return names.size() == boxes.size() ? List.of() : names;
    }

    private void refresh(Dialog dialog) {
        List<String> losses = List.of();
        dialog.showError("");
        view.get("file").setText("");
        try {
            view.get("file").setText(output.fileName(chosen()));
            losses = output.losses(chosen());
        } catch (InputException e) {
            dialog.showError(Wording.sentence(e));
        }
        view.get("losses").setHidden(losses.isEmpty());
        Dialog.fill(view.get("lines"), losses);
    }
}
