package dev.anxstudio.annotations.webvtt;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.subtitles.CueBlock;
import dev.anxstudio.annotations.subtitles.CueTiming;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Ids;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Style;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlNames;
import java.util.ArrayList;
import java.util.List;

/** Takes out the header and the blocks that are not cues, then reads the cues. */
final class WebVttReader {
    private final List<String> lines;
    private final Problems problems;
    private final List<Meta> metas = new ArrayList<>();
    private final List<Style> styles = new ArrayList<>();
    private final Ids ids = new Ids();
    private final HlsSegments segments = new HlsSegments();
    private boolean chapters;
    private String title = "";
    private String language = "";

    WebVttReader(String text, boolean chapters, Problems problems) {
        this.lines = Strings.split(text.replace('\0', Strings.REPLACEMENT), '\n');
        this.chapters = chapters;
        this.problems = problems;
    }

    Document document() {
        for (int i = header(); i < lines.size(); i++) {
            if (beginsSegment(i)) {
                segments.add(i, take(i));
            } else if (i == 0 || Strings.isBlank(lines.get(i - 1))) {
                otherBlock(i);
            }
        }
        ClipCollector clips = new ClipCollector(problems);
        for (CueBlock block : CueBlock.findAll(lines, line -> true, problems)) {
            Clip clip = block.toClip(clips);
            Clip placed = clip == null
                    ? null
                    : segments.place(filled(clip, block), block.location().line());
            if (placed != null) {
                clips.add(placed, block.location());
            }
        }
        Document empty = Document.EMPTY
                .withAttributes(Attributes.NONE.withLang(language))
                .withHead(ClipCollector.head(title, metas, styles));
        return chapters ? clips.intoChapters(empty) : clips.into(empty);
    }

    /** Returns the index of the first line after the header. */
    private int header() {
        int first = 0;
        while (first < lines.size() - 1 && Strings.isBlank(lines.get(first))) {
            first++;
        }
        String signature = lines.get(first);
        int length = WebVtt.SIGNATURE.length();
        if (first > 0
                || !signature.startsWith(WebVtt.SIGNATURE)
                || (signature.length() > length && !Ascii.isSpace(signature.charAt(length)))) {
            problems.violation(Location.at(1, 1), "browsers only read a file whose first word is WEBVTT");
        }
        if (!WebVtt.recognises(signature)) {
            return first;
        }
        String rest = signature.trim().substring(length).trim();
        title = rest.startsWith("- ") ? rest.substring(2).trim() : "";
        List<String> header = take(first);
        segments.add(first, header);
        for (String line : header.subList(1, header.size())) {
            headerField(line);
        }
        return first + header.size();
    }

    /** Where files were joined, a header follows a blank line or has HLS's field. Elsewhere the word is a cue's. */
    private boolean beginsSegment(int index) {
        String next = index + 1 < lines.size() ? lines.get(index + 1) : "";
        return lines.get(index).replace("\uFEFF", "").trim().equals(WebVtt.SIGNATURE)
                && (next.startsWith("X-TIMESTAMP-MAP")
                        || (index > 0 && lines.get(index - 1).isEmpty() && CueTiming.of(next) == null));
    }

    private void headerField(String line) {
        String field = Ascii.lower(Strings.oneLine(line));
        String value = Strings.oneLine(line.substring(line.indexOf(':') + 1));
        if (field.equalsIgnoreCase(WebVtt.CHAPTERS_MARK)) {
            chapters = true;
        } else if (field.startsWith("language:")) {
            language = XmlNames.toToken(value);
        } else if (field.startsWith("region:")) {
            metas.add(Meta.of(WebVtt.REGION, value.replace('=', ':')));
        }
    }

    private void otherBlock(int index) {
        String first = Strings.oneLine(lines.get(index));
        boolean labelsCue = index + 1 < lines.size() && CueTiming.of(lines.get(index + 1)) != null;
        boolean note = first.equals("NOTE") || first.startsWith("NOTE ");
        if (labelsCue || !(note || first.equalsIgnoreCase("STYLE") || first.equalsIgnoreCase("REGION"))) {
            return;
        }
        List<String> block = take(index);
        String body = String.join("\n", block.subList(1, block.size()));
        if (first.equalsIgnoreCase("NOTE " + WebVtt.CHAPTERS_MARK)) {
            chapters = true;
        } else if (note) {
            problems.warn(Location.NONE, "NOTE comments are not kept");
        } else if (first.equalsIgnoreCase("STYLE")) {
            styles.add(new Style(Attributes.NONE, WebVtt.CSS, "", body));
        } else {
            metas.add(Meta.of(WebVtt.REGION, Strings.oneLine(body)));
        }
    }

    /** Returns the block at an index, which runs to a blank line or a cue, and blanks its lines. */
    private List<String> take(int index) {
        List<String> block = new ArrayList<>();
        int i = index;
        do {
            block.add(lines.set(i++, ""));
        } while (i < lines.size() && !Strings.isBlank(lines.get(i)) && !startsCue(i));
        return block;
    }

    private boolean startsCue(int index) {
        boolean number = Ascii.isDigits(lines.get(index).trim()) && index + 1 < lines.size();
        return CueTiming.of(lines.get(number ? index + 1 : index)) != null;
    }

    private Clip filled(Clip clip, CueBlock block) {
        CueTiming timing = block.timing();
        if (!isStrict(timing.startText()) || (timing.end() != null && !isStrict(timing.endText()))) {
            problems.violation(
                    block.location(), "browsers skip a cue whose times are not like 00:01:02.500; it was kept");
        }
        List<Meta> kept = new ArrayList<>();
        String id = block.label();
        if (!id.isEmpty() && ids.claim(id) != null) {
            kept.add(Meta.of(WebVtt.IDENTIFIER, id));
            id = "";
        }
        if (!timing.settings().isEmpty()) {
            kept.add(Meta.of(WebVtt.SETTINGS, timing.settings()));
        }
        Caption caption = CueText.read(block.text(), clip.start().value());
        Clip named = clip.withAttributes(Attributes.NONE.withId(id)).withMetas(kept);
        return chapters && caption != null ? named.withDescription(caption.text()) : named.withCaption(caption);
    }

    /** Whether a readable time is also in WebVTT's own form, {@code [h:]mm:ss.ttt}. */
    static boolean isStrict(String time) {
        int minutes = time.length() - "mm:ss.ttt".length();
        return minutes >= 0
                && (minutes == 0 ? time.charAt(0) < '6' : time.charAt(minutes - 1) == ':')
                && time.charAt(minutes + 2) == ':'
                && time.charAt(minutes + 5) == '.'
                && Ascii.isDigit(time.charAt(0));
    }
}
