package dev.anxstudio.client.overlay;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds the files of a page's {@code <track>} elements to the display model of a recording, each as one more track. */
public final class TrackElements {
    private final Json model;
    private final List<Added> added = new ArrayList<>();

    private record Added(String name, String kind, String lang, String label, boolean isDefault) {
        /** HTML takes a missing kind for subtitles, and an unknown one for metadata. */
        boolean isCaptions() {
            return kind.isEmpty() || kind.equals("subtitles") || kind.equals("captions");
        }

        boolean isChapters() {
            return kind.equals("chapters");
        }

        boolean hasLines() {
            return isCaptions() || kind.equals("descriptions");
        }
    }

    public TrackElements(String displayModel) {
        model = Json.parse(displayModel);
    }

    /** {@code element} has the {@code kind}, {@code srclang}, {@code label} and {@code default} of the track. */
    public void add(Json element, Document file) {
        String kind = Ascii.lower(element.get("kind").asString());
        String lang = element.get("srclang").asString();
        String label = element.get("label").asString();
        Added track = new Added(
                freeName(Strings.firstNonEmpty(label, lang, kind, "subtitles")),
                kind,
                lang,
                label,
                element.get("default").asBoolean());
        added.add(track);
        model.get("tracks").add(track.name);

        Json own = Json.parse(DisplayModelWriter.write(asTrack(file, track), List.of()));
        own.get("clips").items().forEach(model.get("clips")::add);
        for (Json line : track.hasLines() ? own.get("lines").items() : List.<Json>of()) {
            own.get("styles").items().forEach(line.get("styles")::add);
            model.get("lines").add(line);
        }
    }

    /** Has the viewer told that a track's file could not be read. */
    public void failed(String reason) {
        model.put("warning", "A text track is not shown. " + reason);
    }

    /** The display model with all that was added. Call it once. */
    public String finish() {
        sort("clips");
        sort("lines");
        List<Json> own = new ArrayList<>(model.get("choices").items());
        Json start = Json.object().put("contents", Json.array()).put("captions", Json.array());
        for (Json choice : own) {
            start = choice.get("names").items().contains(model.get("initial")) ? choice : start;
        }
        Json contents = start.get("contents");
        Added first = preferred(false, "");
        for (Added track : added) {
            model.get("choices").add(choice(track, contents, first, start));
        }
        for (Json choice : own) {
            fillGaps(choice, first);
        }
        boolean isDefault = first != null && first.isDefault;
        if (first != null && (isDefault || own.isEmpty())) {
            model.put("initial", first.name).put("initialAsked", isDefault);
        } else if (own.isEmpty() && !added.isEmpty()) {
            Added chapters = preferred(true, "");
            model.put("initial", (chapters == null ? added.get(0) : chapters).name);
        }
        return model.toString();
    }

    private Json choice(Added track, Json ownContents, @Nullable Added captions, Json start) {
        Added chapters = track.isChapters() ? track : preferred(true, track.lang);
        boolean byLanguage = track.label.isEmpty() && track.name.equals(track.lang);
        Json choice = Json.object()
                .put("names", listOf(track))
                .put("lang", byLanguage ? track.lang : "")
                .put("label", byLanguage ? "" : track.name)
                .put("labelled", !track.label.isEmpty())
                .put("offered", track.hasLines() || (track.isChapters() && captions == null))
                .put("captionOption", track.isCaptions())
                .put("captionLang", track.isCaptions() ? track.lang : "")
                .put("contents", chapters == null ? ownContents : listOf(chapters))
                .put("transcript", listOf(track.hasLines() ? track : null))
                .put("captions", track.isCaptions() ? listOf(track) : start.get("captions"));
        fillGaps(choice, captions);
        return choice;
    }

    /** A choice that lacks contents or captions shows those of the elements. */
    private void fillGaps(Json choice, @Nullable Added captions) {
        if (choice.get("contents").items().isEmpty()) {
            choice.put(
                    "contents", listOf(preferred(true, choice.get("captionLang").asString())));
        }
        if (choice.get("transcript").items().isEmpty()) {
            choice.put("transcript", listOf(captions));
        }
        if (choice.get("captions").items().isEmpty() && captions != null) {
            choice.put("captions", listOf(captions)).put("captionLang", captions.lang);
        }
    }

    /** Of the chapters or the captions: those in a language, else the default, else the first. */
    private @Nullable Added preferred(boolean chapters, String lang) {
        Added best = null;
        int bestRank = 0;
        for (Added track : added) {
            int rank = 1 + (track.isDefault ? 1 : 0) + (!lang.isEmpty() && track.lang.equals(lang) ? 2 : 0);
            if ((chapters ? track.isChapters() : track.isCaptions()) && rank > bestRank) {
                best = track;
                bestRank = rank;
            }
        }
        return best;
    }

    private static Document asTrack(Document file, Added track) {
        List<Clip> clips = new ArrayList<>();
        for (Clip clip : file.clips()) {
            Clip moved = clip.withTrack(track.name).withParent("");
            if (track.isChapters() && clip.attributes().title().isEmpty()) {
                moved = moved.withAttributes(clip.attributes().withTitle(Strings.oneLine(clip.text())))
                        .withDescriptions(List.of())
                        .withCaption(null);
            }
            clips.add(moved);
        }
        String lang = Strings.firstNonEmpty(track.lang, file.attributes().lang());
        return new Document(file.attributes().withLang(lang), null, file.stream(), file.head(), clips);
    }

    private String freeName(String wanted) {
        String name = wanted;
        for (int n = 2; name.equals("*") || model.get("tracks").items().contains(Json.of(name)); n++) {
            name = wanted + " " + n;
        }
        return name;
    }

    private void sort(String list) {
        List<Json> items = new ArrayList<>(model.get(list).items());
        items.sort(Comparator.comparing(item -> item.get("start").asRational()));
        Json sorted = Json.array();
        items.forEach(sorted::add);
        model.put(list, sorted);
    }

    private static Json listOf(@Nullable Added track) {
        return track == null ? Json.array() : Json.array().add(track.name);
    }
}
