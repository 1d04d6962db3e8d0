package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.StyleSheet;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.overlay.DisplayModel;
import dev.anxstudio.client.overlay.Overlay;
import dev.anxstudio.client.widget.extras.ViewerChoices;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSString;
import org.teavm.jso.json.JSON;

/** The annotations of what is playing. */
final class WidgetAnnotations {
    static final WidgetAnnotations NONE = new WidgetAnnotations(
            "{\"title\":\"\",\"lang\":\"\",\"base\":\"\",\"media\":\"\",\"basetime\":\"0\",\"utc\":\"\","
                    + "\"warning\":\"\",\"tracks\":[],\"choices\":[],\"styles\":[],\"clips\":[],"
                    + "\"regions\":[],\"lines\":[]}",
            "");

    private final DisplayModel model;
    private final String url;
    private final String base;
    private final CueIndex clips;
    private final CueIndex lines;
    private final CueIndex regions;
    private final List<StyleSheet> styles;

    /** Reads a display model; {@code url} is where its document came from. */
    WidgetAnnotations(String json, String url) {
        model = (DisplayModel) JSON.parse(json);
        this.url = url;
        String home = url.startsWith("http") ? url : Url.resolve("");
        String stated = Url.resolve(model.getBase(), home);
        base = stated.isEmpty() ? home : stated;
        clips = cues(model.getClips());
        lines = cues(model.getLines());
        regions = cues(model.getRegions());
        styles = Overlay.styleSheets(model.getStyles());
    }

    DisplayModel model() {
        return model;
    }

    /** Another display model for the same document. */
    WidgetAnnotations withModel(String json) {
        return new WidgetAnnotations(json, url);
    }

    CueIndex clips() {
        return clips;
    }

    CueIndex regions() {
        return regions;
    }

    /** The style sheets for all of the document's content. */
    List<StyleSheet> styles() {
        return styles;
    }

    /** Takes the choice that this name stands for, or else the one with captions in the viewer's language. */
    TrackView select(String track, Html host) {
        if (clips.isEmpty()) {
            return TrackView.NONE;
        }
        for (int i = 0; i < model.getChoices().getLength(); i++) {
            DisplayModel.Choice choice = model.getChoices().get(i);
            if (contains(choice.getNames(), track)) {
                return new TrackView(
                        track,
                        i,
                        on(choice.getContents(), clips),
                        on(choice.getTranscript(), lines),
                        on(choice.getCaptions(), lines));
            }
        }
        return select(preferredTrack(host), host);
    }

    private String preferredTrack(Html host) {
        List<String> names = new ArrayList<>();
        List<String> languages = new ArrayList<>();
        for (int i = 0; i < model.getChoices().getLength(); i++) {
            DisplayModel.Choice choice = model.getChoices().get(i);
            boolean initial = contains(choice.getNames(), model.getInitial());
            if (initial || choice.isCaptionOption()) {
                names.add(initial ? 0 : names.size(), choice.getNames()[0]);
                languages.add(initial ? 0 : languages.size(), choice.getCaptionLang());
            }
        }
        return names.get(
                LanguagePreference.best(languages, host, ViewerChoices.CAPTION_LANGUAGE, model.isInitialAsked()));
    }

    private static CueIndex on(String[] tracks, CueIndex cues) {
        return cues.where(cue -> !cue.label().isEmpty() && contains(tracks, cue.track()));
    }

    private static boolean contains(String[] names, String wanted) {
        for (String name : names) {
            if (name.equals(wanted)) {
                return true;
            }
        }
        return false;
    }

    /** The absolute form of a URI of the document, or the empty string. */
    String resolve(String reference) {
        return Url.resolve(reference, base);
    }

    AnnotationIndex index() {
        String utc = model.getUtc();
        String media = model.getMedia();
        Timeline timeline =
                new Timeline(Rational.parse(model.getBasetime()), utc.isEmpty() ? null : Rational.parse(utc));
        List<TimelineCue> named = new ArrayList<>(clips.all());
        named.addAll(cues(model.getElements()).all());
        return new AnnotationIndex(new CueIndex(named), timeline, media.isEmpty() ? "" : resolve(media));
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

    private JSArray<PlainObject> forScript(List<TimelineCue> cues) {
        JSArray<PlainObject> infos = new JSArray<>();
        for (TimelineCue cue : cues) {
            infos.push(model.getClips().get(cue.index()).getInfo());
        }
        return infos;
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
