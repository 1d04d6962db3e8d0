package dev.anxstudio.annotations.interchange;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Caption.Inline;
import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who speaks the text of a caption. A voice is the title of a span that has text. */
public final class Voices {
    private Voices() {}

    /** The content with a voice for all text that has none. */
    public static List<Inline> spokenBy(String speaker, List<Inline> content) {
        List<Inline> voiced = new ArrayList<>();
        for (Inline inline : content) {
            boolean text = !(inline instanceof Caption.Break) && !inline.text().isEmpty();
            voiced.add(text && voiceOf(inline).isEmpty() ? withVoice(inline, speaker) : inline);
        }
        return voiced;
    }

    /** Each once, in order of appearance. */
    static List<String> in(@Nullable Caption caption) {
        Set<String> voices = new LinkedHashSet<>();
        for (Paragraph paragraph : caption == null ? List.<Paragraph>of() : caption.paragraphs()) {
            paragraph.content().forEach(inline -> voices.add(voiceOf(inline)));
        }
        voices.remove("");
        return new ArrayList<>(voices);
    }

    /**
     * The voices that have a line without other words. In CMML a span's title may also be a tooltip, which explains a part
     * of a line.
     */
    static Set<String> withOwnLine(@Nullable Caption caption) {
        Set<String> voices = new LinkedHashSet<>();
        for (Paragraph paragraph : caption == null ? List.<Paragraph>of() : caption.paragraphs()) {
            List<Inline> content = paragraph.content();
            Set<String> line = new LinkedHashSet<>();
            for (int i = 0; i <= content.size(); i++) {
                if (i == content.size() || content.get(i) instanceof Caption.Break) {
                    voices.addAll(line.contains("") ? Set.of() : line);
                    line.clear();
                } else if (!voiceOf(content.get(i)).isEmpty()
                        || hasWords(content.get(i).text())) {
                    line.add(voiceOf(content.get(i)));
                }
            }
        }
        return voices;
    }

    private static boolean hasWords(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetterOrDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** What each voice says, with the voice taken off. A paragraph that has no voice is under the empty name. */
    static Map<String, Caption> divide(Caption caption) {
        Map<String, List<Paragraph>> paragraphs = new LinkedHashMap<>();
        for (Paragraph whole : caption.paragraphs()) {
            Attributes attributes = whole.attributes();
            for (Map.Entry<String, List<Inline>> spoken :
                    divide(whole.content()).entrySet()) {
                paragraphs
                        .computeIfAbsent(spoken.getKey(), voice -> new ArrayList<>())
                        .add(new Paragraph(attributes, whole.start(), whole.end(), spoken.getValue()));
                attributes = attributes.withId("");
            }
        }
        Map<String, Caption> captions = new LinkedHashMap<>();
        paragraphs.forEach((voice, own) -> captions.put(
                voice,
                new Caption(
                        captions.isEmpty()
                                ? caption.attributes()
                                : caption.attributes().withId(""),
                        own)));
        return captions;
    }

    /** What lies between voices goes with the one before it, and what lies before the first goes with that. */
    private static Map<String, List<Inline>> divide(List<Inline> content) {
        String current = "";
        for (int i = 0; i < content.size() && current.isEmpty(); i++) {
            current = voiceOf(content.get(i));
        }
        Map<String, List<Inline>> parts = new LinkedHashMap<>();
        for (Inline inline : content) {
            String voice = voiceOf(inline);
            current = voice.isEmpty() ? current : voice;
            parts.computeIfAbsent(current, name -> new ArrayList<>())
                    .add(voice.isEmpty() ? inline : withVoice(inline, ""));
        }
        for (List<Inline> part : parts.values()) {
            while (part.size() > 1 && isSpace(part.get(part.size() - 1))) {
                part.remove(part.size() - 1);
            }
        }
        return parts;
    }

    private static boolean isSpace(Inline inline) {
        return !inline.text().isEmpty() && Strings.isBlank(inline.text());
    }

    private static String voiceOf(Inline inline) {
        return inline instanceof Caption.Span span && !span.text().isEmpty()
                ? Strings.oneLine(span.attributes().title())
                : "";
    }

    private static Inline withVoice(Inline inline, String voice) {
        Attributes attributes =
                (inline instanceof Caption.Span span ? span.attributes() : Attributes.NONE).withTitle(voice);
        return attributes.equals(Attributes.NONE)
                ? new Caption.Text(inline.text())
                : new Caption.Span(attributes, inline.text());
    }
}
