package dev.anxstudio.client.overlay;

/** Rewrites WebVTT's {@code ::cue} selectors for the elements that {@link ClipRenderer} makes of a caption. */
final class CueSelectors {
    private static final String CUE = "::cue";

    private CueSelectors() {}

    static String rewrite(String css) {
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (int at = css.indexOf(CUE); at >= 0; at = css.indexOf(CUE, done)) {
            out.append(css.substring(done, at));
            done = at + CUE.length();
            int close = css.startsWith("(", done) ? closing(css, done) : -1;
            if (close < 0 && css.startsWith("(", done)) {
                return out.toString();
            }
            out.append(close < 0 ? "p" : within(css.substring(done + 1, close).trim()));
            done = Math.max(done, close + 1);
        }
        return out + css.substring(done);
    }

    private static int closing(String css, int open) {
        int depth = 0;
        for (int i = open; i < css.length(); i++) {
            depth += css.charAt(i) == '(' ? 1 : css.charAt(i) == ')' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }

    /** A cue's id is its clip's. Every tag within a cue is a span, which has the tag as its title, language or style. */
    private static String within(String selector) {
        if (selector.startsWith("#")) {
            return selector + " p";
        }
        int end = 0;
        while (end < selector.length() && selector.charAt(end) >= 'a' && selector.charAt(end) <= 'z') {
            end++;
        }
        String tag = selector.substring(0, end);
        String style = tag.equals("b") ? "bold" : tag.equals("i") ? "italic" : tag.equals("u") ? "underline" : "";
        String test = tag.equals("v") ? "title" : tag.equals("c") ? "class" : style.isEmpty() ? tag : "style*=" + style;
        return "p span" + (tag.isEmpty() ? "" : "[" + test + "]")
                + selector.substring(end).replace("[voice", "[title");
    }
}
