package dev.anxstudio.server.project.content;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Region;
import dev.anxstudio.server.http.Clearable;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request to change some fields of a clip, and the rules for doing so. What it leaves out stays as it is. */
record ClipPatch(
        @Description(ClipPatch.TIME) @Nullable Timestamp start,
        @Description(ClipPatch.END) Clearable<Timestamp> end,
        @Nullable String track,
        @Description(ClipPatch.TEXT) @Nullable String text,

        @Description("What links name the clip by") @Nullable
        String id,

        @Description("A short name") @Nullable String title,

        @Description("Where the clip links to; empty for no link") @Nullable
        String href,

        @Description(ClipPatch.PARENT) @Nullable String parent,
        @Description(ClipPatch.REGION) @Nullable String region) {
    static final String TEXT = "The caption on a track of captions, else the description";
    static final String PARENT = "On a dependent track, the key of its parent clip; by default the one at its time";
    static final String REGION = "A part of the picture, such as \"xywh=percent:10,20,30,40\"; empty for none";
    static final String TIME = "Seconds, or a string such as \"smpte-25:00:01:00:05\"";
    static final String END = TIME + "; null to last until the track's next clip";

    Clip applyTo(Clip old, Document document) {
        Clip clip = old.withTrack(Fields.lineOr("track", track, old.track()));
        if (start != null || end.given()) {
            clip = retimed(clip, document.timeline());
        }
        if (text != null) {
            clip = takesCaption(clip, document) ? captioned(clip, text) : described(clip, text);
        }
        if (parent != null && !parent.equals(old.parent())) {
            clip = parent.isEmpty() ? clip.withParent("") : placedIn(parent, clip, document);
        }
        if (href != null) {
            clip = linked(clip, href);
        }
        if (region != null) {
            clip = clip.withRegion(region.isEmpty() ? null : Region.parse(region));
        }
        String newId = Objects.requireNonNullElse(id, old.id());
        if (!newId.equals(old.id()) && !newId.isEmpty()) {
            requireFreeId(newId, document);
        }
        String newTitle = Objects.requireNonNullElse(title, old.attributes().title());
        return clip.withAttributes(old.attributes().withId(newId).withTitle(newTitle));
    }

    private Clip retimed(Clip clip, Timeline timeline) {
        Timestamp newStart = Objects.requireNonNullElse(start, clip.start());
        Timestamp newEnd = end.applyTo(clip.end());
        if (newEnd != null && !timeline.seconds(newEnd).isAfter(timeline.seconds(newStart))) {
            throw HttpError.badRequest("\"end\" must come after \"start\"");
        }
        return clip.withTimes(newStart, newEnd);
    }

    /** Keeps the description's attributes, and any translations after it. */
    private static Clip described(Clip clip, String text) {
        if (clip.descriptions().isEmpty() || text.isEmpty()) {
            return clip.withDescription(text);
        }
        List<Clip.Description> descriptions = new ArrayList<>(clip.descriptions());
        descriptions.set(0, new Clip.Description(descriptions.get(0).attributes(), text));
        return clip.withDescriptions(descriptions);
    }

    /** A clip gains a caption only on a track that is stated to be of captions, not on one that merely looks so. */
    private static boolean takesCaption(Clip clip, Document document) {
        return clip.caption() != null
                ? document.trackKinds().get(clip.track()) == ClipTrack.Kind.CAPTIONS
                : clip.descriptions().isEmpty() && trackOf(clip, document).kind() == ClipTrack.Kind.CAPTIONS;
    }

    private static ClipTrack trackOf(Clip clip, Document document) {
        return document.declaredTracks().stream()
                .filter(track -> track.name().equals(clip.track()))
                .findFirst()
                .orElse(ClipTrack.named(clip.track()));
    }

    /** One paragraph, with the attributes of the caption and of its first paragraph. */
    private static Clip captioned(Clip clip, String text) {
        Caption old = Objects.requireNonNullElse(clip.caption(), new Caption(Attributes.NONE, List.of()));
        if (text.equals(old.text())) {
            return clip;
        }
        List<Caption.Inline> content = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            content.add(new Caption.Break(Attributes.NONE));
            if (!line.isEmpty()) {
                content.add(new Caption.Text(line));
            }
        }
        content.remove(0);
        Attributes first = old.paragraphs().isEmpty()
                ? Attributes.NONE
                : old.paragraphs().get(0).attributes();
        return clip.withCaption(
                new Caption(old.attributes(), List.of(new Caption.Paragraph(first, null, null, content))));
    }

    /** A clip that starts outside its new parent takes the parent's times. */
    private static Clip placedIn(String parentKey, Clip clip, Document document) {
        String above = trackOf(clip, document).parent();
        Clip parent = document.clips().stream()
                .filter(other -> other.key().equals(parentKey) && other.track().equals(above))
                .findFirst()
                .orElseThrow(() -> HttpError.badRequest("\"parent\" must be the key of a clip on the track that "
                        + Strings.quote(clip.track()) + " depends on"));
        Timeline timeline = document.timeline();
        Rational start = timeline.seconds(clip.start());
        Timestamp end = parent.end();
        boolean inside = !timeline.seconds(parent.start()).isAfter(start)
                && (end == null || timeline.seconds(end).isAfter(start));
        return (inside ? clip : clip.withTimes(parent.start(), end)).withParent(parentKey);
    }

    private static Clip linked(Clip clip, String href) {
        Clip.Anchor old = Objects.requireNonNullElse(clip.anchor(), new Clip.Anchor(Attributes.NONE, "", ""));
        return clip.withAnchor(href.isEmpty() ? null : new Clip.Anchor(old.attributes(), href, old.text()));
    }

    private static void requireFreeId(String id, Document document) {
        if (!XmlNames.isName(id)) {
            throw HttpError.badRequest("\"id\" must be an XML name, such as " + Strings.quote(XmlNames.toName(id)));
        }
        if (document.clips().stream().anyMatch(clip -> clip.id().equals(id))) {
            throw HttpError.conflict("another clip has the id " + Strings.quote(id));
        }
    }
}
