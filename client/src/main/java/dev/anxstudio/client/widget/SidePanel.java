package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.browser.Unicode;
import dev.anxstudio.client.overlay.DisplayModel;
import dev.anxstudio.text.TextFolding;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.KeyboardEvent;

/** The tabs for the contents and the transcript, the choice of track and the search field. */
final class SidePanel {
    private static final String CONTENTS = "contents";
    private static final String TRANSCRIPT = "transcript";

    private final ShadowRoot shadow;
    private final ExtrasLoader extras;
    private final CueList list;
    private TrackView selection = TrackView.NONE;
    private JSArray<DisplayModel.Item> lines = new JSArray<>();
    private boolean interlinear;
    private String wantedTab = CONTENTS;
    private boolean open = true;
    private double time;

    SidePanel(ShadowRoot shadow, ExtrasLoader extras, DoubleConsumer seek, Consumer<String> selectTrack) {
        this.extras = extras;
        this.shadow = shadow;
        list = new CueList(shadow, seek);
        part(CONTENTS).onClick(() -> select(CONTENTS));
        part(TRANSCRIPT).onClick(() -> select(TRANSCRIPT));
        part("lists").onClick(() -> select(open ? "closed" : wantedTab));
        part("tabs").on("keydown", this::switchTab);
        part("words").onClick(() -> {
            interlinear = !interlinear;
            draw();
        });
        part("search").on("input", event -> draw());
        part("track").on("change", event -> selectTrack.accept(part("track").getValue()));
    }

    /** Takes the name of a tab, or {@code closed}. */
    void select(String name) {
        open = !name.equals("closed");
        if (open) {
            wantedTab = name.equals(TRANSCRIPT) ? TRANSCRIPT : CONTENTS;
        }
        draw();
    }

    void show(DisplayModel model, TrackView chosen) {
        if (chosen.choice() != selection.choice()) {
            list.stopBrowsing();
        }
        selection = chosen;
        lines = model.getLines();
        Html select = part("track");
        select.replaceChildren();
        int count = 0;
        for (int i = 0; i < model.getChoices().getLength(); i++) {
            DisplayModel.Choice choice = model.getChoices().get(i);
            if (choice.isOffered() || i == chosen.choice()) {
                String name = i == chosen.choice() ? chosen.track() : choice.getNames()[0];
                boolean ours =
                        choice.getNames()[0].equals("*") || choice.getLabel().equals("default");
                String label = ours ? extras.words(choice.getLabel()) : choice.getLabel();
                Html option = Html.create("option");
                option.setValue(name);
                option.setText(extras.languageName(choice.getLang()) + label);
                select.append(option);
                count++;
            }
        }
        select.setValue(selection.track());
        select.setHidden(count < 2);
        if (chosen.choice() < 0) {
            part("search").setValue("");
        }
        refresh();
    }

    void follow(double seconds) {
        time = seconds;
        list.follow(time);
    }

    private String tab() {
        if (selection.contents().isEmpty()) {
            return TRANSCRIPT;
        }
        return selection.transcript().isEmpty() ? CONTENTS : wantedTab;
    }

    private void draw() {
        list.stopBrowsing();
        refresh();
    }

    /** Leaves the viewer's place in the list alone, since a broadcast's clips change while they are read. */
    private void refresh() {
        boolean empty = selection.contents().isEmpty() && selection.transcript().isEmpty();
        part("panel").setHidden(empty || !open);
        part("lists").setHidden(empty);
        part("lists").setState("aria-expanded", open);
        part("page").setAttribute("aria-labelledby", tab());
        drawTab(CONTENTS, selection.contents());
        drawTab(TRANSCRIPT, selection.transcript());

        boolean contents = tab().equals(CONTENTS);
        TranscriptSearch search =
                new TranscriptSearch(part("search").getValue(), new TextFolding(Unicode::decomposedLowerCase));
        CueIndex listed = open ? contents ? selection.contents() : selection.transcript() : CueIndex.NONE;
        CueIndex found = listed.where(cue -> search.matches(cue.label() + " " + cue.detail()));
        int count = found.all().size();
        String matches = count == 1 ? "1 match" : (count == 0 ? "No" : count) + " matches";
        part("found").setText(search.isEmpty() ? "" : extras.words(matches));
        part("list").toggleAttribute("data-brief", contents && search.isEmpty());
        boolean hasWords = false;
        for (TimelineCue cue : listed.all()) {
            hasWords |= !contents && lines.get(cue.index()).getWords().getLength() > 0;
        }
        part("words").setHidden(!hasWords);
        part("words").setState("aria-pressed", interlinear);
        list.show(found, search, contents ? null : lines, interlinear);
        list.follow(time);
    }

    private void drawTab(String name, CueIndex cues) {
        part(name).setHidden(cues.isEmpty());
        part(name).setState("aria-selected", tab().equals(name));
        part(name).setAttribute("tabindex", tab().equals(name) ? "0" : "-1");
    }

    private void switchTab(KeyboardEvent event) {
        if (event.getKey().equals("ArrowLeft") || event.getKey().equals("ArrowRight")) {
            select(tab().equals(CONTENTS) ? TRANSCRIPT : CONTENTS);
            part(tab()).focus();
            event.preventDefault();
        }
    }

    private Html part(String id) {
        return shadow.getElementById(id);
    }
}
