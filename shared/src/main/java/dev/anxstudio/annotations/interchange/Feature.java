package dev.anxstudio.annotations.interchange;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Meta;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of the model that a format may be unable to hold. */
public enum Feature {
    TITLE("the title"),
    HEAD("the metadata of the whole recording"),
    IMPORTS("the media's address"),
    TRACKS("track names"),
    IDS("ids"),
    CLIP_TITLES("clip titles"),
    DESCRIPTION_AND_CAPTION("both a description and a caption for one clip"),
    FURTHER_DESCRIPTIONS("descriptions in further languages"),
    CAPTION_DETAIL("the times and styles within captions"),
    LINKS("links"),
    IMAGES("images"),
    METAS("clip metadata"),
    STYLE_SHEETS("style sheets"),
    ATTRIBUTES("language, direction and class attributes"),
    FINE_TIMES("times finer than a millisecond"),
    BASETIME("a basetime, so its times count from the start of the media");

    private final String label;

    Feature(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** Whether a document has this part. Metadata whose name begins with {@code ownPrefix} does not count. */
    boolean isIn(Document document, String ownPrefix) {
        Head head = document.head();
        boolean inHead = switch (this) {
            case TITLE -> !head.title().text().isEmpty();
            case HEAD -> head.base() != null || !head.links().isEmpty() || foreign(head.metas(), ownPrefix);
            case IMPORTS -> !document.stream().imports().isEmpty();
            case BASETIME -> document.timeline().basetime().signum() != 0;
            case STYLE_SHEETS -> !head.styles().isEmpty();
            case ATTRIBUTES -> hasAttributes(document.attributes());
            default -> false;
        };
        for (int i = 0; !inHead && i < document.clips().size(); i++) {
            if (isIn(document.clips().get(i), ownPrefix)) {
                return true;
            }
        }
        return inHead;
    }

    private boolean isIn(Clip clip, String ownPrefix) {
        Caption caption = clip.caption();
        return switch (this) {
            case TRACKS -> !clip.track().equals(Clip.DEFAULT_TRACK);
            case IDS -> !clip.id().isEmpty();
            case CLIP_TITLES ->
                !clip.attributes().title().isEmpty() && !clip.text().isEmpty();
            case DESCRIPTION_AND_CAPTION ->
                caption != null && !clip.descriptions().isEmpty();
            case FURTHER_DESCRIPTIONS -> clip.descriptions().size() > 1;
            case CAPTION_DETAIL -> caption != null && hasDetail(caption);
            case LINKS -> clip.anchor() != null;
            case IMAGES -> clip.image() != null;
            case METAS -> foreign(clip.metas(), ownPrefix);
            case STYLE_SHEETS -> !clip.styles().isEmpty();
            case ATTRIBUTES -> hasAttributes(clip.attributes());
            case FINE_TIMES -> isFine(clip.start()) || isFine(clip.end());
            default -> false;
        };
    }

    private static boolean foreign(List<Meta> metas, String ownPrefix) {
        for (Meta meta : metas) {
            if (ownPrefix.isEmpty() || !meta.name().startsWith(ownPrefix)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasAttributes(Attributes attributes) {
        boolean classes =
                !attributes.classes().isEmpty() && !attributes.classes().equals(ClipCollector.POINT_CLASS);
        return classes || !attributes.lang().isEmpty() || !attributes.dir().isEmpty();
    }

    private static boolean hasDetail(Caption caption) {
        for (Paragraph paragraph : caption.paragraphs()) {
            boolean timed = paragraph.start() != null || paragraph.end() != null;
            if (timed || !paragraph.attributes().equals(Attributes.NONE)) {
                return true;
            }
            for (Caption.Inline inline : paragraph.content()) {
                if (inline instanceof Caption.Span) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isFine(@Nullable Timestamp time) {
        return time != null && 1000 % time.value().denominator() != 0;
    }
}
