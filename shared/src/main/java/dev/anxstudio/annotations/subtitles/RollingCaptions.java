package dev.anxstudio.annotations.subtitles;

import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Captions that scroll, as YouTube's automatic ones do: each cue begins with the lines that ended the one before. */
public final class RollingCaptions {
    /** A cue that starts later than this after the last one ended repeats nothing: the words were said again. */
    private static final Rational MAX_GAP = Rational.of(1, 10);

    private final List<Clip> clips = new ArrayList<>();
    private int repeating;
    private int scrolling;

    /** The last cue of a track, and where the last one that had something new lies in {@link #clips}. */
    private record Shown(List<String> lines, @Nullable Timestamp end, int index) {}

    private RollingCaptions(Document document) {
        Map<String, Shown> shown = new HashMap<>();
        for (Clip clip : document.clips()) {
            Caption caption = clip.caption();
            if (caption != null && caption.paragraphs().size() == 1) {
                shown.put(clip.track(), add(clip, caption, shown.get(clip.track())));
            } else {
                clips.add(clip);
            }
        }
    }

    /** Whether so many cues repeat lines that it is no accident. */
    public static boolean areIn(Document document) {
        RollingCaptions captions = new RollingCaptions(document);
        return captions.scrolling > 0
                && captions.repeating > 1
                && captions.repeating * 3 >= document.clips().size();
    }

    /** The document with each line only in the cue that first shows it. */
    public static Document unrolled(Document document) {
        return document.withClips(new RollingCaptions(document).clips);
    }

    private Shown add(Clip clip, Caption caption, @Nullable Shown before) {
        Caption.Paragraph paragraph = caption.paragraphs().get(0);
        List<String> lines = Strings.split(paragraph.text(), '\n');
        lines.replaceAll(Strings::oneLine);
        int repeated = before == null ? 0 : repeated(before, clip, lines);
        repeating += repeated > 0 ? 1 : 0;
        if (before != null && repeated == lines.size()) {
            Clip first = clips.get(before.index);
            clips.set(before.index, first.withTimes(first.start(), clip.end()));
            return new Shown(lines, clip.end(), before.index);
        }
        scrolling += repeated > 0 ? 1 : 0;
        List<Caption.Inline> content = paragraph.content();
        int from = 0;
        for (int breaks = 0; breaks < repeated && from < content.size(); from++) {
            breaks += content.get(from) instanceof Caption.Break ? 1 : 0;
        }
        Caption.Paragraph rest = new Caption.Paragraph(
                paragraph.attributes(), paragraph.start(), paragraph.end(), content.subList(from, content.size()));
        boolean whole = repeated == 0 || from == content.size();
        clips.add(whole ? clip : clip.withCaption(new Caption(caption.attributes(), List.of(rest))));
        return new Shown(lines, clip.end(), clips.size() - 1);
    }

    /** How many lines at the top of a cue were at the bottom of the one before. No screen scrolls more than four. */
    private static int repeated(Shown before, Clip clip, List<String> lines) {
        Timestamp end = before.end;
        Rational start = clip.start().value();
        if (end == null
                || start.isAfter(end.value().plus(MAX_GAP))
                || start.isBefore(end.value().minus(MAX_GAP))) {
            return 0;
        }
        int size = before.lines.size();
        int count = Math.min(4, Math.min(size, lines.size()));
        while (count > 0 && !before.lines.subList(size - count, size).equals(lines.subList(0, count))) {
            count--;
        }
        return count;
    }
}
