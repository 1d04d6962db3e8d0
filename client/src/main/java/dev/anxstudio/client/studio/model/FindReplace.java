package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import java.util.ArrayList;
import java.util.List;

/** Finds and replaces plain text in clips' titles, descriptions and captions. */
public record FindReplace(String query, boolean matchCase) {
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

    /** Where the matches start. They do not overlap. */
    public List<Integer> find(String text) {
        List<Integer> starts = new ArrayList<>();
        int at = 0;
        while (!query.isEmpty() && at + query.length() <= text.length()) {
            if (text.regionMatches(!matchCase, at, query, 0, query.length())) {
                starts.add(at);
                at += query.length();
            } else {
                at++;
            }
        }
        return starts;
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
            List<Integer> starts = find(original.text());
            for (int i = starts.size() - 1; i >= 0; i--) {
                paragraph = ClipText.with(paragraph, replaceAt(paragraph.text(), starts.get(i), replacement));
            }
            paragraphs.add(paragraph);
        }
        return new Caption(caption.attributes(), paragraphs);
    }

    private String replace(String text, String replacement) {
        String result = text;
        List<Integer> starts = find(text);
        for (int i = starts.size() - 1; i >= 0; i--) {
            result = replaceAt(result, starts.get(i), replacement);
        }
        return result;
    }

    private String replaceAt(String text, int start, String replacement) {
        return text.substring(0, start) + replacement + text.substring(start + query.length());
    }
}
