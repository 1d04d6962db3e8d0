package dev.anxstudio.annotations.chapterfiles;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.JsonInput;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Meta;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads and writes the JSON chapters of the podcast namespace. Those of Podlove, ffprobe and yt-dlp are read too. */
public final class PodcastChapters implements ReadableFormat, WritableFormat {
    private static final List<String> HEAD_FIELDS = List.of("author", "podcastName", "description", "fileName");
    private static final List<String> TIME_FIELDS =
            List.of("startTime", "start_time", "start", "endTime", "end_time", "end", "time_base", "id");
    private static final Map<String, String> SYNONYMS = Map.of("href", "url", "image", "img");

    /** The members of a chapter's {@code location} are metadata whose names begin with this. */
    private static final String LOCATION = "location.";

    @Override
    public FormatNames names() {
        return new FormatNames(
                "podcast",
                "Podcast chapters",
                "chapters.json",
                "application/json+chapters",
                List.of("podcast-chapters"));
    }

    @Override
    public String description() {
        return "podcast chapters";
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        if (evidence != Evidence.SIGNATURE) {
            return false;
        }
        Json chapters = chapters(file.json());
        Json first = JsonInput.first(chapters);
        return (chapters.isArray()
                        && file.json().has("version")
                        && (first.isNull() || JsonInput.any(chapters, chapter -> chapter.has("startTime"))))
                || (first.has("start_time") && !file.json().isArray())
                || (first.has("startTime") && (!file.json().isArray() || first.has("title")))
                || (first.get("start").isString() && first.has("title"));
    }

    private static Json chapters(Json root) {
        return root.isArray() ? root : root.get("chapters");
    }

    @Override
    public Document read(ReadContext file) {
        Json root = file.json();
        ChapterCollector chapters = new ChapterCollector(file.problems());
        for (Json chapter : JsonInput.list(chapters(root))) {
            Map<String, String> values = new LinkedHashMap<>();
            flatten(chapter, "", values);
            TIME_FIELDS.forEach(values::remove);
            chapters.add(
                    Clip.DEFAULT_TRACK,
                    JsonInput.text(JsonInput.member(chapter, "startTime", "start_time", "start")),
                    JsonInput.text(JsonInput.member(chapter, "endTime", "end_time", "end")),
                    values,
                    Location.NONE);
        }
        Map<String, String> tags = new LinkedHashMap<>();
        tags.put(ChapterCollector.TITLE, JsonInput.text(root.get("title")));
        HEAD_FIELDS.forEach(name -> tags.put(name, JsonInput.text(root.get(name))));
        return chapters.document(tags);
    }

    /** ffprobe has the title among {@code tags}. */
    private static void flatten(Json object, String prefix, Map<String, String> values) {
        (object.isObject() ? object : Json.NULL).members().forEach((name, value) -> {
            if (value.isObject() && prefix.isEmpty()) {
                flatten(value, name.equals("tags") ? "" : name + ".", values);
            } else {
                values.put(prefix + SYNONYMS.getOrDefault(name, name), JsonInput.text(value));
            }
        });
    }

    @Override
    public ClipTrack.Kind purpose() {
        return ClipTrack.Kind.CHAPTERS;
    }

    /** Only some metadata has a place; the writer reports the rest. */
    @Override
    public Set<Feature> features() {
        return Set.of(Feature.TITLE, Feature.HEAD, Feature.CLIP_TITLES, Feature.LINKS, Feature.IMAGES, Feature.METAS);
    }

    @Override
    public String write(Export export) {
        Head head = export.document().head();
        Json root = Json.object().put("version", "1.2.0");
        if (!head.title().text().isEmpty()) {
            root.put("title", head.title().text());
        }
        boolean lost = head.base() != null || !head.links().isEmpty();
        for (Meta meta : head.metas()) {
            if (HEAD_FIELDS.contains(meta.name()) && !root.has(meta.name())) {
                root.put(meta.name(), meta.content());
            } else {
                lost = true;
            }
        }
        if (lost) {
            export.cannotHold("some metadata of the whole recording");
        }
        Json chapters = Json.array();
        export.items().forEach(item -> chapters.add(chapter(item, export)));
        return root.put("chapters", chapters).toPrettyString() + "\n";
    }

    private static Json chapter(Export.Item item, Export export) {
        Clip clip = item.clip();
        Json chapter = Json.object().put("startTime", milliseconds(item.start()));
        if (clip.end() != null && item.end() != null) {
            chapter.put("endTime", milliseconds(item.end()));
        }
        String title = export.heading(item);
        if (!title.isEmpty()) {
            chapter.put("title", title);
        }
        Clip.Image image = clip.image();
        Clip.Anchor anchor = clip.anchor();
        if (image != null) {
            chapter.put("img", image.src());
        }
        if (anchor != null) {
            chapter.put("url", anchor.href());
        }
        if ((image != null && !image.alt().isEmpty())
                || (anchor != null && !anchor.text().isEmpty())) {
            export.cannotHold("the texts of links and images");
        }
        Json location = Json.object();
        for (Meta meta : clip.metas()) {
            if (meta.name().equals("toc")) {
                chapter.put("toc", !meta.content().equals("false"));
            } else if (meta.name().startsWith(LOCATION)) {
                location.put(meta.name().substring(LOCATION.length()), meta.content());
            } else {
                export.cannotHold("clip metadata");
            }
        }
        return location.members().isEmpty() ? chapter : chapter.put("location", location);
    }

    private static Rational milliseconds(Rational seconds) {
        return Rational.of(seconds.toTicks(1000), 1000);
    }
}
