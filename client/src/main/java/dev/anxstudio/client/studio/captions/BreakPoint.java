package dev.anxstudio.client.studio.captions;

import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A place where a line or a caption may end.
 *
 * @param end where the text before it ends
 * @param next where the text after it starts, past any spaces
 * @param cost how unnatural it is, on the scale of a line's squared distance from the even length
 */
record BreakPoint(int end, int next, int cost) {
    private static final String SENTENCE_ENDS = ".?!…。？！؟।";
    private static final String CLAUSE_ENDS = ",;:、，；：،";
    private static final String CLOSERS = "\"'”’»)]」』）";
    private static final String OPENERS = "“‘«([「『（";
    private static final String NEVER_FIRST = "ーっゃゅょッャュョ々";

    /** English words that open a clause or a phrase, and words that belong with what follows them. */
    private static final List<String> OPENING = Strings.words("and but or because so that which who when while if"
            + " where although before after until to of in on at for with from about into");

    private static final List<String> CLINGING =
            Strings.words("a an the my your his its our their i to of in on at for with from and or mr. mrs. ms. dr.");

    /** Those of a text without line breaks: at spaces, and between the characters of Chinese and Japanese. */
    static List<BreakPoint> in(String text) {
        List<BreakPoint> points = new ArrayList<>();
        for (int end = 1; end < text.length(); end++) {
            int next = end;
            while (next < text.length() && text.charAt(next) == ' ') {
                next++;
            }
            char before = text.charAt(end - 1);
            if (before == ' ' || next == text.length()) {
                continue;
            }
            char after = text.charAt(next);
            boolean possible = next > end || (isUnspaced(before) && isUnspaced(after));
            boolean loneDash = isDash(before) && (end == 1 || (text.charAt(end - 2) == ' ' && isDash(text.charAt(0))));
            boolean strands = (SENTENCE_ENDS + CLAUSE_ENDS + "»」』）" + NEVER_FIRST).indexOf(after) >= 0
                    || OPENERS.indexOf(before) >= 0
                    || (after >= '\u3099' && after <= '\u309A');
            if (possible && !loneDash && !strands) {
                points.add(new BreakPoint(end, next, costAt(text, end, next)));
            }
        }
        return points;
    }

    boolean endsSentence() {
        return cost == 0;
    }

    static boolean isDash(char c) {
        return c == '-' || (c >= '\u2010' && c <= '\u2014');
    }

    /** Whether it is of a script that puts no spaces between words, and may break almost anywhere. */
    static boolean isUnspaced(char c) {
        return (c >= '\u3001' && c <= '\u30FF') || (c >= '\u3400' && c <= '\u9FFF') || (c >= '\uFF01' && c <= '\uFF60');
    }

    private static int costAt(String text, int end, int next) {
        int last = end - 1;
        while (last > 0 && CLOSERS.indexOf(text.charAt(last)) >= 0) {
            last--;
        }
        if (next > end && CLINGING.contains(lower(text, text.lastIndexOf(' ', end - 1) + 1, end))) {
            return 600;
        }
        if (SENTENCE_ENDS.indexOf(text.charAt(last)) >= 0) {
            return 0;
        }
        if (CLAUSE_ENDS.indexOf(text.charAt(last)) >= 0) {
            return 60;
        }
        int space = next > end ? text.indexOf(' ', next) : -1;
        return space > 0 && OPENING.contains(lower(text, next, space)) ? 180 : 280;
    }

    private static String lower(String text, int from, int to) {
        return text.substring(from, to).toLowerCase(Locale.ROOT);
    }
}
