package dev.anxstudio.annotations.ttml;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.subtitles.CaptionBuilder;
import dev.anxstudio.annotations.subtitles.TextStyle;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Ids;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.text.xml.XmlNode;
import dev.anxstudio.text.xml.XmlText;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves the nested times of the body, and makes a caption of each paragraph. Each language gets a track. */
final class TtmlReader {
    private final XmlElement root;
    private final Problems problems;
    private final TtmlClock clock;
    private final TtmlHead head;
    private final ClipCollector clips;
    private final List<Cue> cues = new ArrayList<>();
    /** The text of the paragraph that is being read. */
    private final List<Run> runs = new ArrayList<>();

    /** What an element's content inherits. {@code time} is in seconds of the media. */
    private record Scope(Interval time, String language, String voice, TextStyle style, boolean keepsSpace) {}

    /** {@code literal} text keeps its white space. */
    private record Run(String text, boolean literal, Scope scope) {}

    private record Cue(Interval time, String language, String id, Caption caption, Location place) {}

    TtmlReader(XmlElement root, Problems problems) {
        this.root = root;
        this.problems = problems;
        this.clock = new TtmlClock(root, problems);
        this.head = new TtmlHead(root.first("head"), problems);
        this.clips = new ClipCollector(problems);
    }

    Document document() {
        Interval always = new Interval(Rational.ZERO, null);
        children(root, scope(root, always, new Scope(always, "", "", TextStyle.PLAIN, false)), false);
        Set<String> languages = new LinkedHashSet<>();
        cues.forEach(cue -> languages.add(cue.language));
        boolean several = languages.size() > 1;
        Ids ids = new Ids();
        for (Cue cue : cues) {
            String track = several && !cue.language.isEmpty() ? cue.language : Clip.DEFAULT_TRACK;
            clips.add(
                    ClipCollector.clip(track, cue.time.start(), cue.time.end())
                            .withAttributes(Attributes.NONE.withId(cue.id.isEmpty() ? "" : ids.claimNearest(cue.id)))
                            .withCaption(cue.caption),
                    cue.place);
        }
        List<ClipTrack> tracks = new ArrayList<>();
        for (String language : languages) {
            if (several && !language.isEmpty()) {
                tracks.add(ClipTrack.named(language)
                        .withKind(ClipTrack.Kind.CAPTIONS)
                        .withLang(language));
            }
        }
        String language = languages.size() == 1 ? cues.get(0).language : language(root, "");
        return clips.into(Document.EMPTY
                .withAttributes(Attributes.NONE.withLang(language))
                .withHead(head.head())
                .withTracks(tracks));
    }

    private static String language(XmlElement element, String inherited) {
        String own = Ttml.attribute(element, "lang");
        return own.isEmpty() ? inherited : XmlNames.toToken(own);
    }

    private Scope scope(XmlElement element, Interval time, Scope outer) {
        String space = Ttml.attribute(element, "space");
        return new Scope(
                time,
                language(element, outer.language),
                head.voice(element, outer.voice),
                head.style(element, outer.style),
                space.isEmpty() ? outer.keepsSpace : space.equals("preserve"));
    }

    /** Returns when the last child ends. In a {@code seq}, a child's times count from the end of the one before. */
    private Rational children(XmlElement parent, Scope scope, boolean inParagraph) {
        boolean sequence = parent.get("timeContainer").trim().equals("seq");
        Rational last = scope.time.start();
        for (XmlNode node : parent.children()) {
            if (node instanceof XmlText text && inParagraph) {
                runs.add(new Run(text.exact(), scope.keepsSpace, scope));
            } else if (node instanceof XmlText text && !text.isBlank()) {
                leaveOut(parent, "the text " + Strings.quote(text.trimmed()) + " is in no paragraph");
            } else if (node instanceof XmlElement child) {
                switch (Ttml.name(child)) {
                    case "br" -> runs.add(new Run("\n", true, scope));
                    case "body", "div", "p", "span" ->
                        last = last.max(timed(child, sequence ? last : scope.time.start(), scope, inParagraph));
                    case "head", "metadata", "region" -> {}
                    case "set", "animate" -> problems.warn(Location.NONE, "animated styles are not kept");
                    default -> other(child, scope, inParagraph);
                }
            }
        }
        return last;
    }

    /** Some programs put HTML's tags in a paragraph. */
    private void other(XmlElement element, Scope scope, boolean inParagraph) {
        if (inParagraph && !element.text().isBlank() && !element.name().contains(":")) {
            problems.violation(element.location(), "TTML has no <" + element.name() + ">; only its text was kept");
            children(element, scope, true);
        } else {
            leaveOut(element, "<" + element.spelling() + "> is no caption text");
        }
    }

    /** Reads an element whose times count from {@code origin}, and returns when it ends. */
    private Rational timed(XmlElement element, Rational origin, Scope outer, boolean inParagraph) {
        Rational begin =
                element.has("begin") ? clock.seconds(element.get("begin").trim()) : Rational.ZERO;
        if (begin == null) {
            clips.unreadableStart(element.get("begin"), element.text().flowed(true, true), element.location());
            return origin;
        }
        Rational start = origin.plus(begin);
        Rational own = earlier(after(origin, element, "end"), after(start, element, "dur"));
        Rational limit = outer.time.end();
        if (limit != null && !start.isBefore(limit) && begin.signum() > 0) {
            leaveOut(element, Strings.quote(element.text().flowed(true, true)) + " begins after its parent has ended");
            return start;
        }
        if (!Ttml.attribute(element, "backgroundImage").isEmpty()) {
            leaveOut(element, "a subtitle that is a picture has no text");
        }
        Scope scope = scope(element, new Interval(start, earlier(own, limit)), outer);
        boolean paragraph = !inParagraph && List.of("p", "span").contains(Ttml.name(element));
        if (paragraph) {
            runs.clear();
        }
        Rational last = children(element, scope, inParagraph || paragraph);
        if (paragraph) {
            addCues(element, scope, own != null);
        }
        return own == null ? last : own;
    }

    private @Nullable Rational after(Rational origin, XmlElement element, String attribute) {
        Rational offset =
                element.has(attribute) ? clock.seconds(element.get(attribute).trim()) : null;
        if (offset == null && element.has(attribute)) {
            clips.unreadableEnd(element.get(attribute), element.location());
        }
        return offset == null ? null : origin.plus(offset);
    }

    private static @Nullable Rational earlier(@Nullable Rational one, @Nullable Rational other) {
        return one == null ? other : other == null ? one : one.min(other);
    }

    /** A paragraph with an end of its own is one cue. Any other has a cue for each time that its spans give. */
    private void addCues(XmlElement paragraph, Scope scope, boolean whole) {
        Map<Interval, List<Run>> groups = new LinkedHashMap<>();
        List<Run> group = new ArrayList<>();
        for (Run run : runs) {
            if (!Strings.isBlank(run.text)) {
                group = groups.computeIfAbsent(whole ? scope.time : run.scope.time, time -> new ArrayList<>());
            }
            group.add(run);
        }
        for (Map.Entry<Interval, List<Run>> timed : groups.entrySet()) {
            Caption caption = caption(timed.getValue(), timed.getKey());
            if (caption != null) {
                ClipCollector.requireWithinLimit(cues.size() + 1);
                String id = Ttml.attribute(paragraph, "id");
                cues.add(new Cue(timed.getKey(), scope.language, id, caption, paragraph.location()));
            }
        }
    }

    /** White space collapses to one space, and to none at the edges of a line. */
    private @Nullable Caption caption(List<Run> content, Interval time) {
        CaptionBuilder caption = new CaptionBuilder();
        Rational shown = time.start();
        int last = content.size() - 1;
        while (Strings.isBlank(content.get(last).text)) {
            last--;
        }
        Scope space = null;
        boolean lineStart = true;
        for (Run run : content.subList(0, last + 1)) {
            String text = run.literal ? run.text : String.join(" ", Strings.words(run.text));
            if (!run.literal && space == null && Ascii.spaceEnd(run.text, 0) > 0) {
                space = run.scope;
            }
            if (text.isEmpty()) {
                continue;
            }
            if (space != null && !lineStart && !text.startsWith("\n")) {
                space.style.append(" ", space.voice, caption);
            }
            if (run.scope.time.start().isAfter(shown)) {
                shown = run.scope.time.start();
                caption.moment(shown.minus(time.start()));
            }
            if (!Strings.isBlank(text) && !Objects.equals(run.scope.time.end(), time.end())) {
                problems.warn(Location.NONE, "spans that end before their paragraph now last as long as it does");
            }
            run.scope.style.append(text, run.scope.voice, caption);
            lineStart = text.endsWith("\n");
            space = !run.literal && Ascii.isSpace(run.text.charAt(run.text.length() - 1)) ? run.scope : null;
        }
        return caption.caption();
    }

    private void leaveOut(XmlElement element, String reason) {
        problems.violation(element.location(), reason + "; it was left out");
    }
}
