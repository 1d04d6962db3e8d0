package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.browser.Unicode;
import dev.anxstudio.text.TextFolding;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.teavm.jso.dom.events.KeyboardEvent;

/** The tabs for the contents and the transcript, the choice of track and the search field. */
final class SidePanel {
    private static final String CONTENTS = "contents";
    private static final String TRANSCRIPT = "transcript";

    private final ShadowRoot shadow;
    private final CueList list;
    private TrackView selection = TrackView.NONE;
    private String wantedTab = CONTENTS;
    private boolean open = true;
    private double time;

    SidePanel(ShadowRoot shadow, DoubleConsumer seek, Consumer<String> selectTrack) {
        this.shadow = shadow;
        list = new CueList(shadow, seek);
        part(CONTENTS).onClick(() -> select(CONTENTS));
        part(TRANSCRIPT).onClick(() -> select(TRANSCRIPT));
        part("lists").onClick(() -> select(open ? "closed" : wantedTab));
        part("tabs").on("keydown", this::switchTab);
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

    void show(List<String> tracks, TrackView chosen) {
        selection = chosen;
        Html select = part("track");
        select.replaceChildren();
        for (String track : tracks) {
            select.append(Controls.option(track, track));
        }
        select.append(Controls.option(TrackView.ALL_TRACKS, "All tracks"));
        select.setValue(selection.track());
        select.setHidden(tracks.size() < 2);
        if (tracks.isEmpty()) {
            part("search").setValue("");
        }
        draw();
    }

    void follow(double seconds) {
        time = seconds;
        list.follow(time);
    }

    private String tab() {
        if (selection.contents().isEmpty()) {
            return TRANSCRIPT;
        }
        return selection.captions().isEmpty() ? CONTENTS : wantedTab;
    }

    private void draw() {
        boolean empty = selection.contents().isEmpty() && selection.captions().isEmpty();
        part("panel").setHidden(empty || !open);
        part("lists").setHidden(empty);
        part("lists").setState("aria-expanded", open);
        part("page").setAttribute("aria-labelledby", tab());
        drawTab(CONTENTS, selection.contents());
        drawTab(TRANSCRIPT, selection.captions());

        boolean contents = tab().equals(CONTENTS);
        TranscriptSearch search =
                new TranscriptSearch(part("search").getValue(), new TextFolding(Unicode::decomposedLowerCase));
        CueIndex listed = open ? contents ? selection.contents() : selection.captions() : CueIndex.NONE;
        CueIndex found = listed.where(cue -> search.matches(cue.label() + " " + cue.detail()));
        int count = found.all().size();
        part("found")
                .setText(search.isEmpty() ? "" : count == 1 ? "1 match" : (count == 0 ? "No" : count) + " matches");
        part("list").toggleAttribute("data-brief", contents && search.isEmpty());
        list.show(found, search);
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
