package dev.anxstudio.annotations.sbv;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.interchange.NumberedLine;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.annotations.subtitles.CaptionBuilder;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Reads cues that begin with a line such as {@code 0:00:01.000,0:00:03.200}. */
public final class Sbv implements ReadableFormat {
    @Override
    public FormatNames names() {
        return new FormatNames("sbv", "YouTube captions (SBV)", "sbv", "text/plain", List.of());
    }

    @Override
    public String description() {
        return "SBV";
    }

    /** A table of starts and ends has the same first line, but no text below it. */
    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        if (evidence == Evidence.EXTENSION_AND_SYNTAX) {
            boolean named = file.name().endsWith(".sbv") || file.firstLine().equalsIgnoreCase("[INFORMATION]");
            return named && file.firstLines().stream().anyMatch(Sbv::isTiming);
        }
        return evidence == Evidence.SIGNATURE
                && isTiming(file.firstLine())
                && file.firstLines().stream().anyMatch(line -> Strings.count(line, ':') < 2);
    }

    private static boolean isTiming(String line) {
        List<String> times = Strings.split(line, ',');
        return times.size() == 2
                && times.stream()
                        .allMatch(time ->
                                time.contains(":") && Strings.words(time).size() == 1)
                && times.stream().anyMatch(time -> TimeParser.parse(time) != null);
    }

    @Override
    public Document read(ReadContext file) {
        ClipCollector clips = new ClipCollector(file.problems());
        List<NumberedLine> lines = NumberedLine.allOf(file.text());
        int i = 0;
        while (i < lines.size()) {
            NumberedLine line = lines.get(i++);
            if (isTiming(line.text())) {
                List<String> text = new ArrayList<>();
                while (i < lines.size() && !isTiming(lines.get(i).text())) {
                    text.add(lines.get(i++).text().replace("[br]", "\n"));
                }
                add(line, String.join("\n", text), clips);
            } else if (line.text().startsWith("[")) {
                file.problems().leftOut(Location.NONE, "SubViewer's header is not kept");
            } else {
                line.leaveOut("belongs to no cue", file.problems());
            }
        }
        return clips.into(Document.EMPTY);
    }

    private static void add(NumberedLine timing, String text, ClipCollector clips) {
        Clip clip = clips.timed(Clip.DEFAULT_TRACK, timing.key(','), timing.value(','), text, timing.place());
        if (clip != null) {
            CaptionBuilder caption = new CaptionBuilder();
            caption.text(text);
            clips.add(clip.withCaption(caption.caption()), timing.place());
        }
    }
}
