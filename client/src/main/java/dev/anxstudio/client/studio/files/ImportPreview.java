package dev.anxstudio.client.studio.files;

import dev.anxstudio.annotations.format.Guess;
import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.annotations.format.TableUnit;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.model.ImportTrial;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.document.Clip;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Shows the first clips of a file about which something had to be guessed, and lets the user settle it. */
final class ImportPreview {
    private static final int CLIPS_SHOWN = 6;
    private static final int COLUMNS_SHOWN = 40;
    private static final int CHARACTERS_SHOWN = 200;
    private static final List<String> REPEATABLE_ROLES = List.of("own-track", "meta", "ignore");

    private final TemplateView view = new TemplateView("import-preview");
    private final Dialog dialog;
    private final String name;
    private final ImportTrial first;
    private final List<Html> roles = new ArrayList<>();
    private boolean rolesChanged;

    private ImportPreview(String name, ImportTrial first) {
        this.name = name;
        this.first = first;
        this.dialog = new Dialog("Is " + name + " read rightly?", view.root());
    }

    /** Gives the settings that the user accepts. Closing the dialog cancels the import. */
    static Promise<ReadSettings> ask(String name, ImportTrial first) {
        Promise<ReadSettings> accepted = new Promise<>();
        ImportPreview preview = new ImportPreview(name, first);
        preview.showGuesses();
        preview.show(first);
        preview.view.root().on("change", event -> preview.update());
        preview.dialog
                .withAction("Import", () -> {
                    ImportTrial trial = preview.trial();
                    if (trial.failure() != null) {
                        throw InputException.malformed(Location.NONE, explanation(trial, trial.failure()));
                    }
                    accepted.complete(trial.context().settings());
                })
                .show();
        return accepted;
    }

    private void showGuesses() {
        List<String> doubts = new ArrayList<>();
        for (Guess guess : first.context().guesses()) {
            doubts.add(
                    switch (guess.topic()) {
                        case ENCODING -> "its encoding";
                        case TIME_UNIT -> "the unit of its times";
                        case RATE -> "its rate";
                        case COLUMNS -> "what each column holds";
                    });
        }
        view.get("doubts").setText("The file does not say " + String.join(", or ", doubts) + ".");
        view.get("encoding").setValue(guessed(Guess.Topic.ENCODING));
        view.get("unit").setValue(guessed(Guess.Topic.TIME_UNIT));
        view.get("rate").setValue(guessed(Guess.Topic.RATE));
        boolean table = !first.context().columns().isEmpty();
        view.get("unit-field").setHidden(!table && first.guess(Guess.Topic.TIME_UNIT) == null);
        view.get("rate-field").setHidden(!table && first.guess(Guess.Topic.RATE) == null);
    }

    private String guessed(Guess.Topic topic) {
        Guess guess = first.guess(topic);
        // A browser's Shift JIS and EUC-KR include Microsoft's additions.
        return guess == null
                ? ""
                : guess.value().replace("windows-31j", "Shift_JIS").replace("windows-949", "EUC-KR");
    }

    private ImportTrial trial() {
        String unit = view.get("unit").getValue();
        String rate = view.get("rate").getValue().trim().replace(',', '.');
        ReadSettings settings = first.context()
                .settings()
                .withEncoding(view.get("encoding").getValue())
                .withUnit(unit.isEmpty() ? null : TableUnit.named(unit))
                .withRate(rate.isEmpty() ? null : Decimals.parse(rate));
        boolean settled = rolesChanged || first.guess(Guess.Topic.COLUMNS) != null;
        for (int i = 0; settled && i < roles.size(); i++) {
            settings = settings.withColumn(roles.get(i).getValue(), "column " + (i + 1));
        }
        return ImportTrial.of(name, first.context().bytes(), settings);
    }

    private void update() {
        try {
            show(trial());
        } catch (InputException e) {
            dialog.showError(Wording.sentence(e));
        }
    }

    private void show(ImportTrial trial) {
        InputException failure = trial.failure();
        dialog.showError(failure == null ? "" : explanation(trial, failure));
        showColumns(trial.context().columns());
        view.get("clips").replaceChildren();
        for (Clip clip : trial.sample(CLIPS_SHOWN, first.guess(Guess.Topic.ENCODING) != null)) {
            TemplateView row = new TemplateView("import-preview-clip");
            row.get("start").setText(TimeParser.clock(clip.start().value(), '.'));
            row.get("end")
                    .setText(
                            clip.end() == null
                                    ? ""
                                    : TimeParser.clock(clip.end().value(), '.'));
            row.get("track").setText(clip.track());
            row.get("text").setText(Strings.start(clip.text(), CHARACTERS_SHOWN));
            view.get("clips").append(row.root());
        }
        view.get("result").setHidden(failure != null);
        view.get("count").setText(Wording.count(trial.document().clips().size(), "clip"));
        Dialog.fill(view.get("remarks"), trial.remarks());
    }

    /** The selects stay while the table keeps its columns, so that the focus stays too. */
    private void showColumns(List<ReadSettings.Column> all) {
        List<ReadSettings.Column> columns = all.subList(0, Math.min(all.size(), COLUMNS_SHOWN));
        while (roles.size() < columns.size()) {
            TemplateView field = new TemplateView("import-preview-column");
            Html select = field.get("role");
            select.setValue(columns.get(roles.size()).role());
            select.on("change", event -> claimRole(select));
            roles.add(select);
            view.get("columns").append(field.root());
        }
        List<Html> labels = view.get("columns").all("bdi");
        for (int i = 0; i < columns.size(); i++) {
            labels.get(i).setText(columns.get(i).heading());
            if (!rolesChanged) {
                roles.get(i).setValue(columns.get(i).role());
            }
        }
        view.get("column-fields").setHidden(roles.isEmpty());
    }

    private void claimRole(Html select) {
        rolesChanged = true;
        for (Html other : roles) {
            boolean same = !other.contains(select) && other.getValue().equals(select.getValue());
            if (same && !REPEATABLE_ROLES.contains(select.getValue())) {
                other.setValue("meta");
            }
        }
    }

    private static String explanation(ImportTrial trial, InputException failure) {
        for (Guess guess : trial.context().guesses()) {
            if (guess.value().isEmpty()) {
                return guess.topic() == Guess.Topic.RATE
                        ? "Enter how many frames or samples make a second."
                        : "Choose the column that holds the start times.";
            }
        }
        return Wording.sentence(failure);
    }
}
