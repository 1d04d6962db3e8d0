package dev.anxstudio.document;

import dev.anxstudio.time.Timestamp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Timed text within a clip: a transcript, subtitles or the like. */
public record Caption(Attributes attributes, List<Paragraph> paragraphs) {

    public Caption {
        paragraphs = List.copyOf(paragraphs);
    }

    /** The plain text, a line for each paragraph. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (Paragraph paragraph : paragraphs) {
            text.append(text.length() == 0 ? "" : "\n").append(paragraph.text());
        }
        return text.toString();
    }

    /** The {@code p} element. Its times lie on the document's axis; where it has none, it takes the clip's. */
    public record Paragraph(
            Attributes attributes,
            @Nullable Timestamp start,
            @Nullable Timestamp end,
            List<Inline> content) {

        public Paragraph {
            content = List.copyOf(content);
        }

        public String text() {
            StringBuilder text = new StringBuilder();
            for (Inline inline : content) {
                text.append(inline.text());
            }
            return text.toString();
        }
    }

    /** A piece of a paragraph. */
    public sealed interface Inline {
        String text();
    }

    /** Text with no markup. */
    public record Text(String text) implements Inline {}

    /** The {@code span} element. */
    public record Span(Attributes attributes, String text) implements Inline {}

    /** The {@code br} element. */
    public record Break(Attributes attributes) implements Inline {
        @Override
        public String text() {
            return "\n";
        }
    }
}
