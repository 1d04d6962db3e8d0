package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.overlay.DisplayModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSDate;
import org.teavm.jso.core.JSString;
import org.teavm.jso.dom.events.KeyboardEvent;

/** The rows of the contents or the transcript. The list is one tab stop, and the arrow keys move within it. */
final class CueList {
    /** How long the list stays where the viewer scrolled it before it follows playback again. */
    private static final int BROWSING_MS = 5000;

    private static final int PAGE_ROWS = 10;

    private final Html page;
    private final Html list;
    private final Html template;
    private final DoubleConsumer seek;
    private final List<Html> buttons = new ArrayList<>();
    private CueIndex cues = CueIndex.NONE;
    private List<TimelineCue> active = List.of();
    private @Nullable TranscriptSearch search;
    private @Nullable JSArray<DisplayModel.Item> lines;
    private int tabStop;
    private double browsedAt;

    CueList(ShadowRoot shadow, DoubleConsumer seek) {
        this.seek = seek;
        page = shadow.getElementById("page");
        list = shadow.getElementById("list");
        template = shadow.getElementById("row");
        list.on("keydown", this::pressed);
        for (String type : new String[] {"wheel", "touchmove", "pointerdown", "keydown"}) {
            page.addEventListener(type, event -> browsedAt = JSDate.now());
        }
    }

    /** {@code lines} are what the cues stand for, or null if they are clips. */
    void show(
            CueIndex shown, TranscriptSearch search, @Nullable JSArray<DisplayModel.Item> lines, boolean interlinear) {
        TimelineCue focused = list.matches(":focus-within") ? cues.all().get(tabStop) : null;
        cues = shown;
        this.search = search;
        this.lines = lines;
        active = List.of();
        buttons.clear();
        list.replaceChildren();
        String speaker = "";
        for (TimelineCue cue : shown.all()) {
            Html row = template.instantiate();
            List<Html> parts = row.all("button, time, span, cite, b, small");
            fill(parts, cue, search);
            if (lines == null) {
                write(parts.get(5), search.split(cue.detail()));
            } else {
                DisplayModel.Item line = lines.get(cue.index());
                parts.get(3).setText(line.getSpeaker().equals(speaker) ? "" : line.getSpeaker());
                speaker = line.getSpeaker();
                addDependents(parts.get(5), line, search, interlinear);
            }
            list.append(row);
        }
        tabStop = 0;
        if (!shown.isEmpty()) {
            moveTabStop(focused == null ? 0 : shown.positionNear(focused));
            if (focused != null) {
                buttons.get(tabStop).focusInPlace();
            }
            double last = shown.all().get(buttons.size() - 1).start();
            list.getStyle().setProperty("--digits", TimeText.clock(last).length() + "ch");
        }
    }

    /** Follows playback again at once, wherever the viewer has scrolled. */
    void stopBrowsing() {
        browsedAt = 0;
    }

    void follow(double time) {
        List<TimelineCue> now = cues.activeAt(time);
        for (TimelineCue cue : now) {
            lightWord(cue, time);
        }
        if (CueIndex.same(now, active)) {
            return;
        }
        for (TimelineCue cue : active) {
            buttons.get(cues.positionOf(cue)).removeAttribute("aria-current");
            lightWord(cue, time);
        }
        active = now;
        for (TimelineCue cue : active) {
            buttons.get(cues.positionOf(cue)).setAttribute("aria-current", "true");
        }
        if (!active.isEmpty() && JSDate.now() - browsedAt > BROWSING_MS) {
            int latest = cues.positionOf(active.get(active.size() - 1));
            reveal(buttons.get(latest));
            if (!list.matches(":focus-within")) {
                moveTabStop(latest);
            }
        }
    }

    /** Writes a line again if another of its words is being spoken. */
    private void lightWord(TimelineCue cue, double time) {
        JSArray<PlainObject> words =
                lines == null ? null : lines.get(cue.index()).getTimedWords();
        if (words == null || search == null) {
            return;
        }
        int from = 0;
        int to = 0;
        double now = time + CueIndex.TOLERANCE_SECONDS;
        for (int i = 0; i < words.getLength() && now >= cue.start() && now < cue.end(); i++) {
            if (words.get(i).number("start") <= now && now < words.get(i).number("end")) {
                from = (int) words.get(i).number("from");
                to = (int) words.get(i).number("to");
            }
        }
        Html text = buttons.get(cues.positionOf(cue)).all("b").get(0);
        if (!text.attribute("data-spoken").equals("" + to)) {
            text.setAttribute("data-spoken", "" + to);
            text.replaceChildren();
            write(text, search.split(cue.label().substring(0, from)));
            if (to > 0) {
                Html word = Html.create("u");
                word.setAttribute("part", "spoken");
                write(word, search.split(cue.label().substring(from, to)));
                text.append(word);
            }
            write(text, search.split(cue.label().substring(to)));
        }
    }

    private void fill(List<Html> parts, TimelineCue cue, TranscriptSearch search) {
        int position = buttons.size();
        buttons.add(parts.get(0));
        parts.get(0).onClick(() -> {
            moveTabStop(position);
            seek.accept(cue.start());
        });
        parts.get(1).setText(TimeText.clock(cue.start()));
        parts.get(2).setAttribute("dir", cue.dir().isEmpty() ? "auto" : cue.dir());
        if (!cue.lang().isEmpty()) {
            parts.get(2).setAttribute("lang", cue.lang());
        }
        write(parts.get(4), search.split(cue.label()));
    }

    private static void addDependents(
            Html under, DisplayModel.Item line, TranscriptSearch search, boolean interlinear) {
        JSArray<JSString> words = line.getWords();
        for (int i = 0; interlinear && i < words.getLength(); i++) {
            Html word = Html.create("span");
            word.setAttribute("part", "word");
            word.setText(words.get(i).stringValue());
            under.append(word);
        }
        JSArray<PlainObject> translations = line.getTranslations();
        for (int i = 0; i < translations.getLength(); i++) {
            Html translation = Html.create("bdi");
            translation.setAttribute("part", "translation");
            translation.setAttribute("lang", translations.get(i).text("lang"));
            write(translation, search.split(translations.get(i).text("text")));
            under.append(translation);
        }
    }

    private static void write(Html element, List<String> pieces) {
        for (int i = 0; i < pieces.size(); i++) {
            if (i % 2 == 1) {
                Html mark = Html.create("mark");
                mark.setText(pieces.get(i));
                element.append(mark);
            } else if (!pieces.get(i).isEmpty()) {
                element.append(pieces.get(i));
            }
        }
    }

    /** Scrolls the list alone: {@code scrollIntoView} would move the embedder's page too. */
    private void reveal(Html button) {
        Html.DomRect frame = page.getBoundingClientRect();
        Html.DomRect box = button.getBoundingClientRect();
        double top = box.getTop() - frame.getTop();
        if (top < 0 || top + box.getHeight() > frame.getHeight()) {
            page.setScrollTop(page.getScrollTop() + top - Math.max(0, frame.getHeight() - box.getHeight()) / 3);
        }
    }

    private void pressed(KeyboardEvent event) {
        int step = switch (event.getKey()) {
            case "ArrowDown" -> 1;
            case "ArrowUp" -> -1;
            case "PageDown" -> PAGE_ROWS;
            case "PageUp" -> -PAGE_ROWS;
            case "End" -> buttons.size();
            case "Home" -> -buttons.size();
            default -> 0;
        };
        if (step != 0) {
            event.preventDefault();
            moveTabStop(Math.max(0, Math.min(buttons.size() - 1, tabStop + step)));
            buttons.get(tabStop).focus();
        }
    }

    private void moveTabStop(int position) {
        buttons.get(tabStop).setAttribute("tabindex", "-1");
        tabStop = position;
        buttons.get(tabStop).setAttribute("tabindex", "0");
    }
}
