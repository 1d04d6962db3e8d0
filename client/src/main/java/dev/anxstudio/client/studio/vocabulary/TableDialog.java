package dev.anxstudio.client.studio.vocabulary;

import dev.anxstudio.annotations.csv.VocabularyTable;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.FileChoice;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.TextDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.typedarrays.Int8Array;

/** Takes a table that is pasted or opened, and shows what it would add before it does. */
final class TableDialog {
    private static final int VALUES_NAMED = 5;

    private final TemplateView view = new TemplateView("vocabulary-table");
    private final Dialog dialog = new Dialog("Add values from a table", view.root());
    private final Html text = view.get("text");

    private TableDialog() {}

    static void show(Consumer<List<Vocabulary.Entry>> add) {
        TableDialog table = new TableDialog();
        table.text.on("input", event -> table.preview(new Problems()));
        FileChoice.onChosen(table.view.get("file"), files -> table.load(files.get(0)));
        table.dialog
                .withAction("Add values", () -> add.accept(VocabularyTable.read(table.text.getValue(), new Problems())))
                .show();
    }

    private void load(LocalFile file) {
        Promise.done(file)
                .chain(chosen -> {
                    TextDecoder.requireWithinLimit((long) chosen.getSize());
                    return Promise.of(chosen.arrayBuffer());
                })
                .then(
                        bytes -> {
                            Problems problems = new Problems();
                            text.setValue(TextDecoder.decode(new Int8Array(bytes).toJavaArray(), problems));
                            preview(problems);
                        },
                        failure -> dialog.showError(Wording.sentence(failure)));
    }

    private void preview(Problems problems) {
        dialog.showError("");
        view.get("found").setText("");
        try {
            List<String> values = new ArrayList<>();
            VocabularyTable.read(text.getValue(), problems).forEach(entry -> values.add("“" + entry.value() + "”"));
            String first = String.join(", ", values.subList(0, Math.min(values.size(), VALUES_NAMED)));
            view.get("found")
                    .setText(Wording.count(values.size(), "value") + ": " + first
                            + (values.size() > VALUES_NAMED ? " …" : ""));
        } catch (InputException e) {
            dialog.showError(Wording.sentence(e));
        }
        List<String> lines = new ArrayList<>();
        for (Problem problem : problems.list()) {
            int line = problem.location().line();
            lines.add((line > 0 ? "Line " + line + ": " : "") + problem.message());
        }
        Dialog.fill(view.get("remarks"), lines);
    }
}
