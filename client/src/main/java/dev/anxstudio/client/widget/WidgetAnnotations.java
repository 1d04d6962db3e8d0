package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.StyleSheet;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.overlay.DisplayModel;
import dev.anxstudio.client.overlay.DisplayModelWriter;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSString;
import org.teavm.jso.json.JSON;

/** The annotations of what is playing. */
final class WidgetAnnotations {
    static final WidgetAnnotations NONE = new WidgetAnnotations(
            "{\"title\":\"\",\"lang\":\"\",\"base\":\"\",\"media\":\"\",\"basetime\":\"0\",\"utc\":\"\","
                    + "\"tracks\":[],\"styles\":[],\"clips\":[],\"lines\":[]}",
            "");

    private static final int MICROSECONDS = 1_000_000;

    private final DisplayModel model;
    private final String base;
    private final CueIndex clips;
    private final CueIndex lines;
    private final List<StyleSheet> styles;

    /** Reads a sheet; {@code url} is where its document came from. */
    WidgetAnnotations(String json, String url) {
        model = (DisplayModel) JSON.parse(json);
        String home = url.startsWith("http") ? url : Url.resolve("");
        String stated = Url.resolve(model.getBase(), home);
        base = stated.isEmpty() ? home : stated;
        clips = cues(model.getClips());
        lines = cues(model.getLines());
        styles = styleSheets(model.getStyles());
    }

    DisplayModel model() {
        return model;
    }

    CueIndex clips() {
        return clips;
    }

    /** The style sheets for all of the document's content. */
    List<StyleSheet> styles() {
        return styles;
    }

    List<String> tracks() {
        List<String> names = new ArrayList<>();
        for (String name : model.getTracks()) {
            names.add(name);
        }
        return names;
    }

    TrackView select(String track) {
        return clips.isEmpty() ? TrackView.NONE : TrackView.of(track, tracks(), clips, lines);
    }

    /** The absolute form of a URI of the document, or the empty string. */
    String resolve(String reference) {
        return Url.resolve(reference, base);
    }

    Timeline timeline() {
        String utc = model.getUtc();
        return new Timeline(Rational.parse(model.getBasetime()), utc.isEmpty() ? null : Rational.parse(utc));
    }

    /** Throws an {@link dev.anxstudio.io.InputException} for an unknown id, or an interval that runs backwards. */
    IntervalPlayback excerpt(TemporalQuery query) {
        return new IntervalPlayback(query.resolve(timeline(), this::extentOf));
    }

    JSArray<PlainObject> clipsForScript() {
        return forScript(clips.all());
    }

    JSArray<PlainObject> activeForScript(double time) {
        return forScript(clips.activeAt(time));
    }

    JSArray<JSString> tracksForScript() {
        JSArray<JSString> names = new JSArray<>();
        for (String name : model.getTracks()) {
            names.push(JSString.valueOf(name));
        }
        return names;
    }

    static List<StyleSheet> styleSheets(JSArray<PlainObject> styles) {
        List<StyleSheet> sheets = new ArrayList<>();
        for (int i = 0; i < styles.getLength(); i++) {
            sheets.add(StyleSheet.of(styles.get(i).text("css"), styles.get(i).text("media")));
        }
        return sheets;
    }

    private JSArray<PlainObject> forScript(List<TimelineCue> cues) {
        JSArray<PlainObject> infos = new JSArray<>();
        for (TimelineCue cue : cues) {
            infos.push(model.getClips().get(cue.index()).getInfo());
        }
        return infos;
    }

    private @Nullable Interval extentOf(String id) {
        for (TimelineCue clip : clips.all()) {
            if (clip.id().equals(id)) {
                return new Interval(
                        exact(clip.start()), clip.end() < DisplayModelWriter.OPEN_END ? exact(clip.end()) : null);
            }
        }
        return null;
    }

    private static Rational exact(double seconds) {
        return Rational.of(Math.round(seconds * MICROSECONDS), MICROSECONDS);
    }

    private static CueIndex cues(JSArray<DisplayModel.Item> items) {
        List<TimelineCue> cues = new ArrayList<>();
        for (int i = 0; i < items.getLength(); i++) {
            DisplayModel.Item item = items.get(i);
            cues.add(new TimelineCue(
                    i,
                    item.getId(),
                    item.getTrack(),
                    item.getStart(),
                    item.getUntil(),
                    item.getLabel(),
                    item.getDetail(),
                    item.getLang(),
                    item.getDir()));
        }
        return new CueIndex(cues);
    }
}
