package dev.anxstudio.annotations.ass;

import dev.anxstudio.annotations.subtitles.CaptionBuilder;
import dev.anxstudio.annotations.subtitles.CueTag;
import dev.anxstudio.annotations.subtitles.TextStyle;
import dev.anxstudio.document.Caption;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The text of one event: its override tags become spans, moments and a placement. */
final class AssText {
    /** Keeps a backslash from being read together with the letter after it. */
    static final char JOINER = '\u2060';

    private static final List<String> WHOLE_LINE = List.of("pos", "move", "org", "fad", "fade", "clip", "iclip", "q");

    private final CaptionBuilder caption = new CaptionBuilder();
    private final StringBuilder run = new StringBuilder();
    private final StringBuilder lineTags = new StringBuilder();
    private final AssStyles styles;
    private final TextStyle base;
    private final String actor;
    private final Problems problems;
    private TextStyle style;
    /** 0 until a tag sets it; the first one counts. */
    private int alignment;

    private boolean drawing;
    private boolean drawn;
    private long sungCentiseconds;

    AssText(String text, String styleName, String actor, AssStyles styles, Problems problems) {
        this.styles = styles;
        this.base = styles.get(styleName).text();
        this.style = base;
        this.actor = actor;
        this.problems = problems;
        int lastClose = text.lastIndexOf('}');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int escape = c == '\\' && i + 1 < text.length() ? ("Nnh{}" + JOINER).indexOf(text.charAt(i + 1)) : -1;
            if (c == '{' && i < lastClose) {
                int close = text.indexOf('}', i);
                flush();
                block(text.substring(i + 1, close));
                i = close;
            } else if (escape >= 0) {
                run.append("\n\n\u00A0{}\\".charAt(escape));
                i++;
            } else {
                run.append(c);
            }
        }
        flush();
        alignment = alignment == 0 ? styles.get(styleName).alignment() : alignment;
    }

    /** Null if there is no text. */
    @Nullable
    Caption caption() {
        return caption.caption();
    }

    int alignment() {
        return alignment;
    }

    String lineTags() {
        return lineTags.toString();
    }

    /** Whether it had the commands of a vector drawing, which are no text. */
    boolean hasDrawing() {
        return drawn;
    }

    private void flush() {
        if (drawing) {
            drawn |= run.length() > 0;
        } else {
            style.append(run.toString(), actor, caption);
        }
        run.setLength(0);
    }

    /** A tag runs to the next backslash that is not within its parentheses. What precedes the first is a comment. */
    private void block(String block) {
        int start = block.indexOf('\\');
        if (!Strings.isBlank(start < 0 ? block : block.substring(0, start))) {
            problems.warn(Location.NONE, "comments in braces are not kept");
        }
        int depth = 0;
        for (int i = start + 1; start >= 0 && i <= block.length(); i++) {
            if (i == block.length() || (block.charAt(i) == '\\' && depth <= 0)) {
                tag(block.substring(start + 1, i).trim());
                start = i;
            } else {
                depth += block.charAt(i) == '(' ? 1 : block.charAt(i) == ')' ? -1 : 0;
            }
        }
    }

    private void tag(String tag) {
        int length = tag.startsWith("r") ? 1 : tag.startsWith("fn") ? 2 : lettersEnd(tag);
        String name = tag.substring(0, length);
        String value = tag.substring(length).trim();
        switch (name) {
            case "b", "i", "u", "s" -> {
                CueTag.Kind kind = Objects.requireNonNull(CueTag.Kind.named(name));
                style = style.with(kind, value.isEmpty() ? base.emphasis().contains(kind) : AssStyles.isOn(value));
            }
            case "c", "1c" -> style = style.withColour(value.isEmpty() ? base.colour() : AssStyles.colour(value));
            case "r" -> style = value.isEmpty() ? base : styles.get(value).text();
            case "an", "a" -> alignment = alignment == 0 ? AssStyles.alignment(value, name.equals("a")) : alignment;
            case "p" -> drawing = Decimals.count(value) > 0;
            case "k", "K", "kf", "ko" -> syllable(Decimals.count(value));
            default -> {
                if (WHOLE_LINE.contains(name)) {
                    lineTags.append('\\').append(tag);
                } else if (!name.isEmpty()) {
                    problems.warn(Location.NONE, "the override tag \\" + Strings.start(name, 10) + " is not kept");
                }
            }
        }
    }

    /** A name may begin with the number of a colour. */
    private static int lettersEnd(String tag) {
        int end = Math.min(1, tag.length());
        while (end < tag.length() && Ascii.isLetter(tag.charAt(end))) {
            end++;
        }
        return end;
    }

    private void syllable(long centiseconds) {
        if (sungCentiseconds > 0) {
            caption.moment(Rational.of(sungCentiseconds, 100));
        }
        sungCentiseconds += Math.max(0, Math.min(centiseconds, Integer.MAX_VALUE));
    }
}
