package dev.anxstudio.document;

import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes a document pass {@link Validation}. Each repair is listed as a warning, and no clip is dropped. */
public final class Repair {
    private final Problems problems;

    private Repair(Problems problems) {
        this.problems = problems;
    }

    public static Document apply(Document document, Problems problems) {
        Repair repair = new Repair(problems);
        Document mended = repair.times(repair.anchored(repair.attributes(repair.parts(document))));
        return repair.ordered(Overlaps.separate(mended, clip -> Location.NONE, problems));
    }

    private Document parts(Document document) {
        List<Import> imports = new ArrayList<>(document.stream().imports());
        if (imports.removeIf(source -> source.src().isEmpty())) {
            list("removed an import that has no src");
        }
        Head head = document.head();
        List<Meta> metas = AttributeWalk.each(head.metas(), this::meta);
        return document.withStream(document.stream().withImports(imports))
                .withHead(head.withMetas(metas))
                .withClips(AttributeWalk.each(document.clips(), this::parts));
    }

    private Clip parts(Clip clip) {
        Clip mended = clip.withMetas(AttributeWalk.each(clip.metas(), this::meta));
        if (clip.anchor() != null && clip.anchor().href().isEmpty()) {
            String text = Strings.quote(clip.anchor().text());
            list("removed the link " + text + " from " + Validation.nameOf(clip) + ", as it has no address");
            mended = mended.withAnchor(null);
        }
        if (clip.image() != null && clip.image().src().isEmpty()) {
            list("removed the image from " + Validation.nameOf(clip) + ", as it has no address");
            mended = mended.withImage(null);
        }
        return mended;
    }

    private Meta meta(Meta meta) {
        return new Meta(meta.attributes(), token("the meta name", meta.name()), meta.content(), meta.scheme());
    }

    private String token(String what, String text) {
        String token = XmlNames.toToken(text);
        if (!token.equals(text)) {
            list("changed " + what + " " + Strings.quote(text) + " to " + Strings.quote(token));
        }
        return token;
    }

    /** All valid ids are claimed first, so that no new id takes one that links already use. */
    private Document attributes(Document document) {
        Ids taken = new Ids();
        AttributeWalk.over(document, (clipKey, attributes) -> {
            taken.claim(attributes.id());
            return attributes;
        });
        Ids seen = new Ids();
        return AttributeWalk.over(document, (clipKey, attributes) -> {
            String id = attributes.id();
            if (!id.isEmpty() && seen.claim(id) != null) {
                id = taken.claimNearest(id);
                list("changed the id " + Strings.quote(attributes.id()) + " to " + Strings.quote(id));
            }
            return attributes.withId(id).withLang(token("the language", attributes.lang()));
        });
    }

    /** Clock times without {@code utc} are counted from the earliest of them. */
    private Document anchored(Document document) {
        Stream stream = document.stream();
        List<Timestamp> unplaced = new ArrayList<>();
        Timeline timeline = document.timeline();
        retime(document, time -> {
            if (!timeline.canPlace(time)) {
                unplaced.add(time);
            }
            return time;
        });
        if (unplaced.isEmpty()) {
            return document;
        }
        Timestamp utc = Collections.min(unplaced, Comparator.comparing(Timestamp::value));
        list("set the missing utc to the earliest clock time, " + utc.bareText());
        return document.withStream(new Stream(stream.id(), stream.basetime(), utc, stream.imports()));
    }

    private Document times(Document document) {
        Timeline timeline = document.timeline();
        Document placed = retime(document, time -> {
            Timestamp moved = Shift.moveTo(time, timeline.seconds(time), timeline);
            if (!moved.equals(time)) {
                list("moved the time " + time + " up to the basetime");
            }
            return moved;
        });
        List<Import> imports = AttributeWalk.each(
                placed.stream().imports(),
                source -> withTimes(source, source.start(), end("an import", source.start(), source.end(), timeline)));
        return placed.withStream(placed.stream().withImports(imports))
                .withClips(AttributeWalk.each(placed.clips(), clip -> ends(clip, timeline)));
    }

    private Clip ends(Clip clip, Timeline timeline) {
        Clip mended = clip.withTimes(clip.start(), end(Validation.nameOf(clip), clip.start(), clip.end(), timeline));
        Caption caption = clip.caption();
        if (caption == null) {
            return mended;
        }
        List<Paragraph> paragraphs = AttributeWalk.each(
                caption.paragraphs(),
                p -> new Paragraph(
                        p.attributes(), p.start(), end("a caption", p.start(), p.end(), timeline), p.content()));
        return mended.withCaption(new Caption(caption.attributes(), paragraphs));
    }

    private @Nullable Timestamp end(
            String what, @Nullable Timestamp start, @Nullable Timestamp end, Timeline timeline) {
        if (start == null || end == null || !timeline.seconds(end).isBefore(timeline.seconds(start))) {
            return end;
        }
        list("removed the end " + end + " of " + what + ", as it lies before the start");
        return null;
    }

    private Document ordered(Document document) {
        List<Clip> clips = new ArrayList<>();
        for (Schedule.Entry entry : Schedule.of(document).entries()) {
            clips.add(entry.clip());
        }
        if (!clips.equals(document.clips())) {
            list("put the clips in order of time");
        }
        return document.withClips(clips);
    }

    private static Document retime(Document document, UnaryOperator<Timestamp> change) {
        List<Import> imports = AttributeWalk.each(
                document.stream().imports(),
                source -> withTimes(
                        source, Shift.optional(source.start(), change), Shift.optional(source.end(), change)));
        return document.withStream(document.stream().withImports(imports))
                .withClips(AttributeWalk.each(document.clips(), clip -> Shift.retime(clip, change)));
    }

    private static Import withTimes(Import source, @Nullable Timestamp start, @Nullable Timestamp end) {
        return new Import(
                source.attributes(),
                source.src(),
                source.contentType(),
                source.granulerate(),
                start,
                end,
                source.params());
    }

    private void list(String repair) {
        problems.warn(Location.NONE, repair);
    }
}
