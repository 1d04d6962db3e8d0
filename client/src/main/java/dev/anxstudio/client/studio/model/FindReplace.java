package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.text.TextFolding;
import dev.anxstudio.text.TextMatcher;
import java.util.ArrayList;
import java.util.List;

/** Finds and replaces text in clips' titles, descriptions and captions. */
public final class FindReplace {
    private final String query;
    private final Finder finder;

    /** A way to search: for plain text, or for a pattern. */
    public interface Finder {
        /** The matches from left to right, which do not overlap. */
        List<TextMatcher.Match> find(String text);

        /** What takes the place of a match, given what the user typed for that. */
        String replacement(String text, TextMatcher.Match match, String typed);
    }

    /** Looks for plain text. Ignores case and accents, unless {@code exact}. */
    public FindReplace(String query, boolean exact, TextFolding folding) {
        this(query, new PlainFinder(exact ? TextMatcher.exact(query) : TextMatcher.folded(query, folding)));
    }

    public FindReplace(String query, Finder finder) {
        this.query = query;
        this.finder = finder;
    }

    public String query() {
        return query;
    }

    /** Whether the clip has the text. Every clip has the empty text. */
    public boolean matches(Clip clip) {
        return query.isEmpty() || count(clip) > 0;
    }

    public int count(Clip clip) {
        int count = find(clip.attributes().title()).size();
        for (Clip.Description description : clip.descriptions()) {
            count += find(description.text()).size();
        }
        Caption caption = clip.caption();
        return caption == null ? count : count + find(caption.text()).size();
    }

    /** The matches, which do not overlap. */
    public List<TextMatcher.Match> find(String text) {
        return query.isEmpty() ? List.of() : finder.find(text);
    }

    /** The clip with every match replaced. */
    public Clip replace(Clip clip, String replacement) {
        List<Clip.Description> descriptions = new ArrayList<>();
        for (Clip.Description description : clip.descriptions()) {
            descriptions.add(new Clip.Description(description.attributes(), replace(description.text(), replacement)));
        }
        Attributes attributes = clip.attributes();
        Clip result = clip.withAttributes(attributes.withTitle(replace(attributes.title(), replacement)))
                .withDescriptions(descriptions);
        // One match at a time, so that the spans between matches survive.
        Caption caption = clip.caption();
        for (String step : steps(caption == null ? "" : caption.text(), replacement)) {
            result = ClipText.withCaption(result, step);
        }
        return result;
    }

    private String replace(String text, String replacement) {
        List<String> steps = steps(text, replacement);
        return steps.isEmpty() ? text : steps.get(steps.size() - 1);
    }

    /** The text after each replacement, from the last match to the first. */
    private List<String> steps(String text, String replacement) {
        List<String> steps = new ArrayList<>();
        String result = text;
        List<TextMatcher.Match> matches = find(text);
        for (int i = matches.size() - 1; i >= 0; i--) {
            TextMatcher.Match match = matches.get(i);
            result = result.substring(0, match.start())
                    + finder.replacement(text, match, replacement)
                    + result.substring(match.end());
            steps.add(result);
        }
        return steps;
    }

    /** A space in the query also finds a line break, which the replacement keeps if it has a space for it. */
    private record PlainFinder(TextMatcher matcher) implements Finder {
        @Override
        public List<TextMatcher.Match> find(String text) {
            return matcher.find(text.replace('\n', ' '));
        }

        @Override
        public String replacement(String text, TextMatcher.Match match, String typed) {
            char[] result = typed.toCharArray();
            int space = -1;
            for (int i = match.start(); i < match.end(); i++) {
                if (text.charAt(i) == ' ' || text.charAt(i) == '\n') {
                    space = Math.max(space, typed.indexOf(' ', space + 1));
                }
                if (text.charAt(i) == '\n' && space >= 0) {
                    result[space] = '\n';
                }
            }
            return new String(result);
        }
    }
}
