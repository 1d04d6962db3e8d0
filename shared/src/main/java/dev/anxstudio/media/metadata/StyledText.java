package dev.anxstudio.media.metadata;

import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** A cue's text as every container's subtitles can hold it: with bold, italics and underlining. */
public final class StyledText {
    /** The tags, in the order of the bits that stand for them here and in MP4: 1, 2 and 4. */
    private static final String TAGS = "biu";

    private static final int MAX_MARKUP = 1000;

    private final List<Run> runs = new ArrayList<>();
    private int style;
    private boolean lossy;

    /** A stretch of text in one style. */
    public record Run(String text, int style) {}

    public static StyledText ofWebVtt(String text) {
        StyledText styled = new StyledText();
        for (int at = 0; at < text.length(); ) {
            boolean tag = text.charAt(at) == '<';
            int end = text.indexOf(tag ? '>' : '<', at);
            end = end < 0 ? text.length() : end;
            if (tag) {
                styled.tag(text.substring(at + 1, end));
            } else {
                String plain = text.substring(at, end).replace("&lt;", "<").replace("&gt;", ">");
                styled.append(plain.replace("&amp;", "&"), styled.style);
            }
            at = tag ? end + 1 : end;
        }
        return styled;
    }

    /** SubRip has no escapes, so only its known tags count as such. */
    public static StyledText ofSubRip(String text) {
        return parse(text, false);
    }

    /** The text field of an ASS or SSA event. */
    public static StyledText ofAss(String text) {
        return parse(text.replace("\\N", "\n").replace("\\n", " ").replace("\\h", "\u00A0"), true);
    }

    private static StyledText parse(String text, boolean ass) {
        StyledText styled = new StyledText();
        boolean drawing = false;
        int plainStart = 0;
        for (int at = 0; at < text.length(); at++) {
            boolean braces = text.startsWith(ass ? "{" : "{\\", at);
            String ahead = braces || (!ass && text.charAt(at) == '<')
                    ? text.substring(at + 1, Math.min(text.length(), at + MAX_MARKUP))
                    : "";
            int length = ahead.indexOf(braces ? '}' : '>');
            String inside = length < 0 ? "" : Ascii.lower(ahead.substring(0, length));
            String name = inside.startsWith("/") ? inside.substring(1) : inside;
            if (length < 0
                    || !(braces
                            || name.startsWith("font")
                            || List.of("b", "i", "u", "s").contains(name))) {
                continue;
            }
            styled.append(drawing ? "" : text.substring(plainStart, at), styled.style);
            if (braces) {
                drawing = styled.overrides(inside, drawing);
            } else {
                styled.tag(inside);
            }
            at += length + 1;
            plainStart = at + 1;
        }
        styled.append(drawing ? "" : text.substring(plainStart), styled.style);
        return styled;
    }

    private void tag(String inside) {
        boolean closes = inside.startsWith("/");
        String name = closes ? inside.substring(1) : inside;
        if (name.length() == 1 && TAGS.contains(name)) {
            set(name.charAt(0), !closes);
        } else {
            lossy |= !name.equals("c");
        }
    }

    /** Returns whether what follows is the outline of a drawing rather than text. */
    private boolean overrides(String inside, boolean drawing) {
        boolean draws = drawing;
        List<String> codes = Strings.split(inside, '\\');
        for (String code : codes.subList(1, codes.size())) {
            boolean numbered = code.length() > 1 && Ascii.isDigits(code.substring(1));
            if (numbered && TAGS.indexOf(code.charAt(0)) >= 0) {
                set(code.charAt(0), code.charAt(1) != '0');
            } else if (code.equals("r")) {
                style = 0;
            } else {
                draws = (numbered && code.charAt(0) == 'p') ? code.charAt(1) != '0' : draws;
                lossy = true;
            }
        }
        return draws;
    }

    private void set(char tag, boolean on) {
        int bit = 1 << TAGS.indexOf(tag);
        style = on ? style | bit : style & ~bit;
    }

    public void append(String text, int textStyle) {
        if (!text.isEmpty()) {
            runs.add(new Run(text.replace("\r\n", "\n").replace('\r', '\n'), textStyle));
        }
    }

    public List<Run> runs() {
        return runs;
    }

    /** Whether the source had other markup too, which is gone. */
    public boolean isLossy() {
        return lossy;
    }

    public String toWebVtt() {
        return tagged(true);
    }

    public String toSubRip() {
        return tagged(false);
    }

    private String tagged(boolean escaped) {
        StringBuilder out = new StringBuilder();
        for (Run run : runs) {
            StringBuilder closing = new StringBuilder();
            for (int i = 0; i < TAGS.length(); i++) {
                if ((run.style >> i & 1) != 0) {
                    out.append('<').append(TAGS.charAt(i)).append('>');
                    closing.insert(0, "</" + TAGS.charAt(i) + ">");
                }
            }
            out.append(
                    escaped
                            ? run.text
                                    .replace("&", "&amp;")
                                    .replace("<", "&lt;")
                                    .replace(">", "&gt;")
                            : run.text);
            out.append(closing);
        }
        return out.toString();
    }

    /** The cue's text, with a warning if the container loses some of the cue. */
    public static StyledText forWriting(TextTrack.Cue cue, String container, Problems problems) {
        StyledText text = ofWebVtt(cue.text());
        if (text.lossy || !cue.settings().isEmpty()) {
            problems.warn(
                    Location.NONE,
                    "subtitles in " + container
                            + " keep bold, italics and underlining, and no other style, voice or position");
        }
        return text;
    }
}
