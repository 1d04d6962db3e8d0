package dev.anxstudio.client.overlay;

import dev.anxstudio.text.Ascii;
import java.util.Set;

/**
 * Takes from untrusted CSS every way to make a request. Each of those is a function, as in {@code url(} or {@code
 * image-set(}, or else {@code @import}, which constructed style sheets ignore. So every function that is not known to
 * be harmless is given a name that no browser knows, and the browser then drops that declaration alone.
 *
 * <p>It looks at each parenthesis, inside strings and comments too, and so cannot disagree with the browser about where
 * those end.
 */
final class CssFilter {
    private static final String BLOCKED = "-blocked";

    /** A backslash, six hexadecimal digits and a line break of two characters. */
    private static final int LONGEST_ESCAPE = 9;

    private static final Set<String> HARMLESS = Set.of(
            "",
            "rgb",
            "rgba",
            "hsl",
            "hsla",
            "hwb",
            "lab",
            "lch",
            "oklab",
            "oklch",
            "color",
            "color-mix",
            "light-dark",
            "calc",
            "min",
            "max",
            "clamp",
            "minmax",
            "repeat",
            "var",
            "counter",
            "not",
            "is",
            "where",
            "has",
            "lang",
            "dir",
            "blur",
            "drop-shadow",
            "cubic-bezier",
            "steps");

    private CssFilter() {}

    static String filter(String css) {
        StringBuilder kept = new StringBuilder();
        int lastBackslash = -LONGEST_ESCAPE - 1;
        for (int i = 0; i < css.length(); i++) {
            char next = css.charAt(i);
            if (next == '\\') {
                lastBackslash = i;
            } else if (next == '(') {
                int start = nameStart(css, i);
                boolean escaped = start - lastBackslash <= LONGEST_ESCAPE;
                if (escaped || !isHarmless(Ascii.lower(css.substring(start, i)))) {
                    kept.append(BLOCKED);
                }
            }
            kept.append(next);
        }
        return kept.toString();
    }

    /** An inline style. The specification's own example spells a property as scripts do: {@code fontWeight}. */
    static String filterDeclarations(String style) {
        StringBuilder dashed = new StringBuilder();
        boolean inName = true;
        for (int i = 0; i < style.length(); i++) {
            char next = style.charAt(i);
            inName = next == ';' || (inName && next != ':');
            boolean camelCase = next >= 'A' && next <= 'Z' && i > 0 && style.charAt(i - 1) >= 'a';
            dashed.append(inName && camelCase ? "-" : "").append(next);
        }
        return filter(dashed.toString());
    }

    private static int nameStart(String css, int end) {
        int start = end;
        while (start > 0 && isNameCharacter(css.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private static boolean isNameCharacter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '-' || c == '_';
    }

    private static boolean isHarmless(String name) {
        return HARMLESS.contains(name)
                || name.endsWith("-gradient")
                || name.startsWith("nth-")
                || name.startsWith("translate")
                || name.startsWith("scale")
                || name.startsWith("rotate");
    }
}
