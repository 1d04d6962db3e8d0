package dev.anxstudio.smil;

import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.HtmlReferences;
import dev.anxstudio.text.Strings;
import java.util.List;

/** The words of an HTML or RealText page, with a line for each block. */
final class PageText {
    /** These hold all the text that a head can have. The head itself needs no end tag, so it cannot be skipped. */
    private static final List<String> HIDDEN_TAGS = List.of("title", "script", "style");

    private static final List<String> LINE_TAGS =
            Strings.words("br p div li dt dd tr pre blockquote hr h1 h2 h3 h4 h5 h6 clear");
    private static final List<String> CELL_TAGS = List.of("td", "th");

    private final String page;
    private final String lower;
    private final StringBuilder text = new StringBuilder();

    private PageText(String page) {
        this.page = page;
        this.lower = Ascii.lower(page);
    }

    static String of(String page) {
        PageText reader = new PageText(page);
        for (int position = 0; position < page.length(); ) {
            position = reader.read(position);
        }
        List<String> lines = Strings.split(reader.text.toString(), '\n');
        lines.replaceAll(Strings::oneLine);
        lines.removeIf(String::isEmpty);
        return String.join("\n", lines);
    }

    /** Reads a comment, a tag or a run of text, and returns the index after it. */
    private int read(int start) {
        if (page.startsWith("<!--", start)) {
            return find("-->", start) + "-->".length();
        } else if (beginsTag(start)) {
            return tag(start);
        }
        int end = find("<", start + 1);
        text.append(HtmlReferences.decode(page.substring(start, end)).replace('\n', ' '));
        return end;
    }

    /** Any other {@code <} is text, as in browsers. */
    private boolean beginsTag(int index) {
        char next = index + 1 < page.length() ? page.charAt(index + 1) : ' ';
        return page.charAt(index) == '<' && (Ascii.isLetter(next) || "/!?".indexOf(next) >= 0);
    }

    private int tag(int start) {
        int end = find(">", start);
        String inside = lower.substring(start + 1, end);
        List<String> words = Strings.words(inside.replace('/', ' '));
        String name = words.isEmpty() ? "" : words.get(0);
        if (LINE_TAGS.contains(name)) {
            text.append('\n');
        } else if (CELL_TAGS.contains(name)) {
            text.append(' ');
        }
        boolean opens = !inside.startsWith("/") && !inside.endsWith("/");
        return opens && HIDDEN_TAGS.contains(name) ? find("</" + name, end) : end + 1;
    }

    /** The next index of a string in lower case; the end of the page if there is none. */
    private int find(String wanted, int from) {
        int index = lower.indexOf(wanted, from);
        return index < 0 ? page.length() : index;
    }
}
