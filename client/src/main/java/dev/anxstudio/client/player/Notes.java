package dev.anxstudio.client.player;

import dev.anxstudio.client.browser.Message;
import dev.anxstudio.client.browser.StyleSheet;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.sheet.Sheet;
import dev.anxstudio.client.sheet.SheetWriter;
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
final class Notes {
    static final Notes NONE = new Notes(
            "{\"title\":\"\",\"lang\":\"\",\"base\":\"\",\"media\":\"\",\"basetime\":\"0\",\"utc\":\"\","
                    + "\"tracks\":[],\"styles\":[],\"clips\":[],\"lines\":[]}",
            "");

    private static final int MICROSECONDS = 1_000_000;

    private final Sheet sheet;
    private final String base;
    private final Cues clips;
    private final Cues lines;
    private final List<StyleSheet> styles;

    /** Reads a sheet; {@code url} is where its document came from. */
    Notes(String json, String url) {
        sheet = (Sheet) JSON.parse(json);
        String home = url.startsWith("http") ? url : Url.resolve("");
        String stated = Url.resolve(sheet.getBase(), home);
        base = stated.isEmpty() ? home : stated;
        clips = cues(sheet.getClips());
        lines = cues(sheet.getLines());
        styles = styleSheets(sheet.getStyles());
    }

    Sheet sheet() {
        return sheet;
    }

    Cues clips() {
        return clips;
    }

    /** The style sheets for all of the document's content. */
    List<StyleSheet> styles() {
        return styles;
    }

    List<String> tracks() {
        List<String> names = new ArrayList<>();
        for (String name : sheet.getTracks()) {
            names.add(name);
        }
        return names;
    }

    Selection select(String track) {
        return clips.isEmpty() ? Selection.NONE : Selection.of(track, tracks(), clips, lines);
    }

    /** The absolute form of a URI of the document, or the empty string. */
    String resolve(String reference) {
        return Url.resolve(reference, base);
    }

    Timeline timeline() {
        String utc = sheet.getUtc();
        return new Timeline(Rational.parse(sheet.getBasetime()), utc.isEmpty() ? null : Rational.parse(utc));
    }

    /** Throws an {@link dev.anxstudio.io.InputException} for an unknown id, or an interval that runs backwards. */
    Excerpt excerpt(TemporalQuery query) {
        return new Excerpt(query.resolve(timeline(), this::extentOf));
    }

    JSArray<Message> clipsForScript() {
        return forScript(clips.all());
    }

    JSArray<Message> activeForScript(double time) {
        return forScript(clips.activeAt(time));
    }

    JSArray<JSString> tracksForScript() {
        JSArray<JSString> names = new JSArray<>();
        for (String name : sheet.getTracks()) {
            names.push(JSString.valueOf(name));
        }
        return names;
    }

    static List<StyleSheet> styleSheets(JSArray<Message> styles) {
        List<StyleSheet> sheets = new ArrayList<>();
        for (int i = 0; i < styles.getLength(); i++) {
            sheets.add(StyleSheet.of(styles.get(i).text("css"), styles.get(i).text("media")));
        }
        return sheets;
    }

    private JSArray<Message> forScript(List<Cue> cues) {
        JSArray<Message> infos = new JSArray<>();
        for (Cue cue : cues) {
            infos.push(sheet.getClips().get(cue.index()).getInfo());
        }
        return infos;
    }

    private @Nullable Interval extentOf(String id) {
        for (Cue clip : clips.all()) {
            if (clip.id().equals(id)) {
                return new Interval(exact(clip.start()), clip.end() < SheetWriter.OPEN_END ? exact(clip.end()) : null);
            }
        }
        return null;
    }

    private static Rational exact(double seconds) {
        return Rational.of(Math.round(seconds * MICROSECONDS), MICROSECONDS);
    }

    private static Cues cues(JSArray<Sheet.Item> items) {
        List<Cue> cues = new ArrayList<>();
        for (int i = 0; i < items.getLength(); i++) {
            Sheet.Item item = items.get(i);
            cues.add(new Cue(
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
        return new Cues(cues);
    }
}
