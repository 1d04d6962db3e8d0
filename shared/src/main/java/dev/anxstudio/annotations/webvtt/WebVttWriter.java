package dev.anxstudio.annotations.webvtt;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.annotations.subtitles.SubtitleCue;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Style;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Writes the header, the regions and style sheets, and the cues. */
final class WebVttWriter {
    private static final String TEXT_ALIGN = "text-align:";
    private static final List<String> ALIGNMENTS = List.of("start", "center", "end", "left", "right");

    private final Export export;
    private final StringBuilder out = new StringBuilder(WebVtt.SIGNATURE);
    private final CueText syntax = new CueText();

    WebVttWriter(Export export) {
        this.export = export;
    }

    String file(String note, List<SubtitleCue> cues) {
        Head head = export.document().head();
        String title = line(head.title().text());
        out.append(title.isEmpty() ? "" : " - " + title).append('\n');
        if (!note.isEmpty()) {
            out.append("\nNOTE ").append(note).append('\n');
        }
        for (Meta meta : head.metas()) {
            if (meta.name().equals(WebVtt.REGION)) {
                block("REGION", Strings.words(meta.content()));
            }
        }
        for (Style style : head.styles()) {
            if (style.type().equals(WebVtt.CSS)) {
                block("STYLE", Strings.split(style.text().replace('\r', '\n'), '\n'));
            } else {
                export.cannotHold("style sheets that are not text/css");
            }
        }
        for (SubtitleCue cue : cues) {
            cue(cue);
        }
        return out.toString();
    }

    private void block(String keyword, List<String> lines) {
        out.append('\n').append(keyword).append('\n');
        for (String line : lines) {
            if (!Strings.isBlank(line)) {
                out.append(line.replace("-->", "-- >")).append('\n');
            }
        }
    }

    private void cue(SubtitleCue cue) {
        List<Meta> metas = cue.clip().metas();
        if (!cue.clip().styles().isEmpty()) {
            export.cannotHold("the style sheets of single clips");
        }
        String id = line(cue.id().isEmpty() ? Export.meta(metas, WebVtt.IDENTIFIER) : cue.id());
        String settings = line(Export.meta(metas, WebVtt.SETTINGS));
        List<String> otherStyles = new ArrayList<>();
        for (String declaration : Strings.split(cue.style(), ';')) {
            String compact = Ascii.lower(declaration).replace(" ", "");
            String alignment = compact.startsWith(TEXT_ALIGN) ? compact.substring(TEXT_ALIGN.length()) : "";
            if (ALIGNMENTS.contains(alignment) && !settings.contains("align:")) {
                settings = (settings + " align:" + alignment).trim();
            } else {
                otherStyles.add(declaration);
            }
        }
        out.append('\n').append(id.isEmpty() ? "" : id + "\n");
        out.append(TimeParser.clock(cue.start(), '.')).append(" --> ").append(TimeParser.clock(cue.end(), '.'));
        out.append(settings.isEmpty() ? "" : " " + settings).append('\n');
        SubtitleCue rest =
                new SubtitleCue(cue.clip(), id, cue.start(), cue.end(), String.join(";", otherStyles), cue.content());
        out.append(rest.text(syntax, export));
    }

    /** Text for a place that has no escapes, and where a line end or an arrow would start something else. */
    private static String line(String text) {
        return Strings.oneLine(text).replace("->", "- >");
    }
}
