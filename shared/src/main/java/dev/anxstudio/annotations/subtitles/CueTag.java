package dev.anxstudio.annotations.subtitles;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One level of markup in a cue, and how it maps to the attributes of a span.
 *
 * @param value the voice, the language, the colour, or classes separated by spaces; else empty
 */
public record CueTag(Kind kind, String value) {

    /** Tags that lie deeper than any real cue's are ignored. */
    static final int MAX_DEPTH = 16;

    /** The kinds that have a CSS property are kept in the span's {@code style}. */
    public enum Kind {
        VOICE("v", "", ""),
        LANGUAGE("lang", "", ""),
        CLASS("c", "", ""),
        COLOUR("font", "color", ""),
        BOLD("b", "font-weight", "bold"),
        ITALIC("i", "font-style", "italic"),
        UNDERLINE("u", "text-decoration", "underline"),
        STRIKE("s", "text-decoration", "line-through"),
        RUBY("ruby", "display", "ruby"),
        RUBY_TEXT("rt", "display", "ruby-text");

        private final String tagName;
        private final String property;
        private final String keyword;

        Kind(String tagName, String property, String keyword) {
            this.tagName = tagName;
            this.property = property;
            this.keyword = keyword;
        }

        /** The kind that is written with this name, or null. */
        public static @Nullable Kind named(String name) {
            for (Kind kind : values()) {
                if (kind.tagName.equals(name)) {
                    return kind;
                }
            }
            return null;
        }

        public String tagName() {
            return tagName;
        }
    }

    /** The attributes of text that is inside this tag, within text that has {@code outer}. */
    Attributes applyTo(Attributes outer) {
        return switch (kind) {
            case VOICE -> outer.withTitle(value);
            case LANGUAGE -> outer.withLang(XmlNames.toToken(value));
            case CLASS -> outer.withClasses(joined(outer.classes(), " ", value));
            default ->
                outer.withStyle(joined(
                        outer.style(), "; ", kind.property + ": " + (kind == Kind.COLOUR ? value : kind.keyword)));
        };
    }

    /** The tags that give these attributes, outermost first. {@code lost} is given each style that no tag expresses. */
    static List<CueTag> of(Attributes attributes, Runnable lost) {
        List<CueTag> tags = new ArrayList<>();
        tags.add(new CueTag(Kind.VOICE, attributes.title()));
        tags.add(new CueTag(Kind.LANGUAGE, attributes.lang()));
        tags.add(new CueTag(Kind.CLASS, Strings.oneLine(attributes.classes())));
        tags.removeIf(tag -> tag.value.isEmpty());
        for (String declaration : Strings.split(attributes.style(), ';')) {
            CueTag tag = forDeclaration(declaration);
            if (tag != null && tags.size() < MAX_DEPTH) {
                tags.add(tag);
            } else if (!Strings.isBlank(declaration)) {
                lost.run();
            }
        }
        return tags;
    }

    /** Dashes in the property do not count, as CMML's own example has {@code fontWeight}. */
    private static @Nullable CueTag forDeclaration(String declaration) {
        int colon = declaration.indexOf(':');
        String property =
                Ascii.lower(declaration.substring(0, Math.max(0, colon)).trim()).replace("-", "");
        String value = declaration.substring(colon + 1).trim();
        for (Kind kind : Kind.values()) {
            boolean same = !property.isEmpty() && kind.property.replace("-", "").equals(property);
            if (same && (kind == Kind.COLOUR || kind.keyword.equalsIgnoreCase(value))) {
                return new CueTag(kind, kind == Kind.COLOUR ? value : "");
            }
        }
        return null;
    }

    private static String joined(String first, String separator, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + separator + second;
    }
}
