package dev.anxstudio.annotations.chapterfiles;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Meta;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Gathers the chapters of a file that spells each as named values. */
final class ChapterCollector {
    static final String TITLE = "title";

    private final ClipCollector clips;
    private final Problems problems;
    private boolean any;

    ChapterCollector(Problems problems) {
        this.clips = new ClipCollector(problems);
        this.problems = problems;
    }

    /** The end may be empty. Values other than the title, {@code url} and {@code img} become metadata. */
    void add(String track, String start, String end, Map<String, String> values, Location place) {
        any = true;
        Clip clip = clips.timed(track, start, end, values.getOrDefault(TITLE, ""), place);
        if (clip == null) {
            return;
        }
        List<Meta> metas = new ArrayList<>();
        for (Map.Entry<String, String> entry : values.entrySet()) {
            String value = entry.getValue();
            switch (Strings.isBlank(value) ? "" : entry.getKey()) {
                case "" -> {}
                case TITLE -> clip = clip.withDescription(value);
                case "url" -> clip = clip.withAnchor(new Clip.Anchor(Attributes.NONE, value.trim(), ""));
                case "img" -> clip = clip.withImage(new Clip.Image(Attributes.NONE, value.trim(), ""));
                default -> metas.add(Meta.of(XmlNames.toToken(entry.getKey()), value));
            }
        }
        clips.add(clip.withMetas(metas), place);
    }

    /** {@code tags} describe the whole recording. */
    Document document(Map<String, String> tags) {
        if (!any) {
            problems.violation(Location.NONE, "this file has no chapters");
        }
        return clips.intoChapters(Document.EMPTY.withHead(ClipCollector.head(tags)));
    }
}
