package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.text.TextFolding;
import dev.anxstudio.text.TextMatcher;
import java.util.ArrayList;
import java.util.List;

/** Finds and replaces plain text in clips' titles, descriptions and captions. */
public final class FindReplace {
    private final String query;
    private final boolean exact;
    private final TextMatcher matcher;

    /** Ignores case and accents, unless {@code exact}. */
    public FindReplace(String query, boolean exact, TextFolding folding) {
        this.query = query;
        this.exact = exact;
        this.matcher = exact ? TextMatcher.exact(query) : TextMatcher.folded(query, folding);
    }

    public boolean isExact() {
        return exact;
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
        return matcher.find(text);
    }

    /** The clip with every match replaced. */
    public Clip replace(Clip clip, String replacement) {
        List<Clip.Description> descriptions = new ArrayList<>();
        for (Clip.Description description : clip.descriptions()) {
            descriptions.add(new Clip.Description(description.attributes(), replace(description.text(), replacement)));
        }
        Attributes attributes = clip.attributes();
        Caption caption = clip.caption();
        return clip.withAttributes(attributes.withTitle(replace(attributes.title(), replacement)))
                .withDescriptions(descriptions)
                .withCaption(caption == null ? null : replace(caption, replacement));
    }

    /** One match at a time, so that the spans between matches survive. */
    private Caption replace(Caption caption, String replacement) {
        List<Caption.Paragraph> paragraphs = new ArrayList<>();
        for (Caption.Paragraph original : caption.paragraphs()) {
            Caption.Paragraph paragraph = original;
            List<TextMatcher.Match> matches = find(original.text());
            for (int i = matches.size() - 1; i >= 0; i--) {
                paragraph = ClipText.with(paragraph, replaceAt(paragraph.text(), matches.get(i), replacement));
            }
            paragraphs.add(paragraph);
        }
        return new Caption(caption.attributes(), paragraphs);
    }

    private String replace(String text, String replacement) {
        String result = text;
        List<TextMatcher.Match> matches = find(text);
        for (int i = matches.size() - 1; i >= 0; i--) {
            result = replaceAt(result, matches.get(i), replacement);
        }
        return result;
    }

    private static String replaceAt(String text, TextMatcher.Match match, String replacement) {
        return text.substring(0, match.start()) + replacement + text.substring(match.end());
    }
}
