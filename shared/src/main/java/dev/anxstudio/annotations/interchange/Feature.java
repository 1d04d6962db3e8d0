package dev.anxstudio.annotations.interchange;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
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
    EMPTY_TRACKS("empty tracks"),
    HIERARCHY("the hierarchy of tracks"),
    VOCABULARIES("vocabularies"),
    TRACK_LANGUAGES("the languages of tracks"),
    PARTICIPANTS("participants"),
    ANNOTATORS("annotators"),
    TRACK_DISPLAY("the colours and hiding of tracks"),
    IDS("ids"),
    CLIP_TITLES("clip titles"),
    DESCRIPTION_AND_CAPTION("both a description and a caption for one clip"),
    FURTHER_DESCRIPTIONS("descriptions in further languages"),
    CAPTION_DETAIL("the times and styles within captions"),
    LINKS("links"),
    IMAGES("images"),
    REGIONS("regions of the picture"),
    METAS("clip metadata"),
    STYLE_SHEETS("style sheets"),
    ATTRIBUTES("language, direction and class attributes"),
    FINE_TIMES("times finer than a millisecond"),
    EXTRAS("the details carried from another format"),
    BASETIME("a basetime, so its times count from the start of the media");

    private final String label;

    Feature(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /**
     * Whether a document has this part. Metadata and extras whose names begin with {@code ownPrefix} do not count.
     *
     * @param tracks all of the document's
     */
    boolean isIn(Document document, List<ClipTrack> tracks, String ownPrefix) {
        for (ClipTrack track : tracks) {
            if (isIn(track)) {
                return true;
            }
        }
        Head head = document.head();
        boolean inHead = switch (this) {
            case TITLE -> !head.title().text().isEmpty();
            case HEAD -> head.base() != null || !head.links().isEmpty() || foreign(head.metas(), ownPrefix);
            case EMPTY_TRACKS -> tracks.size() > document.tracks().size();
            case VOCABULARIES -> !document.vocabularies().isEmpty();
            case EXTRAS -> !ForeignExtras.formatsIn(document, ownPrefix).isEmpty();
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

    private boolean isIn(ClipTrack track) {
        return switch (this) {
            case HIERARCHY -> !track.parent().isEmpty();
            case TRACK_LANGUAGES -> !track.lang().isEmpty();
            case PARTICIPANTS -> !track.participant().isEmpty();
            case ANNOTATORS -> !track.annotator().isEmpty();
            case TRACK_DISPLAY -> track.hidden() || !track.colour().isEmpty();
            default -> false;
        };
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
            case REGIONS -> clip.region() != null;
            case METAS -> foreign(clip.metas(), ownPrefix);
            case STYLE_SHEETS -> !clip.styles().isEmpty();
            case ATTRIBUTES -> hasAttributes(clip.attributes());
            case FINE_TIMES -> isFine(clip.start()) || isFine(clip.end());
            default -> false;
        };
    }

    private static boolean foreign(List<Meta> metas, String ownPrefix) {
        for (Meta meta : metas) {
            boolean own = !ownPrefix.isEmpty() && meta.name().startsWith(ownPrefix);
            if (!own && !meta.name().equals(ClipTrack.PARTICIPANT_META)) {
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
