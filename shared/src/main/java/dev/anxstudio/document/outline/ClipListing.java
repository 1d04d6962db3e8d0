package dev.anxstudio.document.outline;

import static dev.anxstudio.text.Strings.firstNonEmpty;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.outline.TrackRoles.Role;
import dev.anxstudio.text.Ascii;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A document's clips as a page lists them: its contents, its transcript and its other tracks, or where the tracks say
 * nothing of themselves, one list for each.
 */
public final class ClipListing {
    private static final List<String> DESCRIPTIONS = List.of("description", "dc.description", "dcterms.description");

    private final Document document;
    private final TrackRoles roles;
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, Section> byTrack = new HashMap<>();

    /** One list, in order of time. */
    public record Section(String heading, List<Schedule.Entry> entries) {}

    /** A paragraph of a clip's text. Its language and direction are empty where they are the clip's. */
    public record Passage(String text, Attributes attributes) {}

    /** {@code names} gives what a reader calls a choice, such as the name of its language. */
    public ClipListing(Document document, Outline outline, Function<ViewChoice, String> names) {
        this.document = document;
        this.roles = outline.roles();
        if (roles.isStructured()) {
            addSection("Contents", outline.initial().contents());
            addSection("Transcript", outline.initial().transcript());
            for (ViewChoice choice : outline.choices()) {
                if (choice.offered()) {
                    addSection("Transcript: " + names.apply(choice), choice.transcript());
                }
            }
        }
        for (String track : document.tracks()) {
            Role role = roles.of(track);
            boolean ownList = role == Role.NOTES || role == Role.CHAPTERS || role == Role.SPEECH;
            if (ownList && !byTrack.containsKey(track)) {
                addSection(heading(track), List.of(track));
            }
        }
        for (Schedule.Entry entry : outline.schedule().entries()) {
            Section section = byTrack.get(entry.clip().track());
            if (section != null) {
                section.entries().add(entry);
            }
        }
    }

    /** What the document's head says the recording is about; empty if nothing. */
    public static String description(Document document) {
        return document.head().metas().stream()
                .filter(meta -> DESCRIPTIONS.contains(Ascii.lower(meta.name())))
                .map(Meta::content)
                .findFirst()
                .orElse("");
    }

    public List<Section> sections() {
        return sections;
    }

    /** A track of a stated kind has one text; any other shows all that its clips hold. */
    public List<Passage> passagesOf(Clip clip) {
        List<Passage> passages = new ArrayList<>();
        Kind kind = roles.source(clip.track()).kind();
        Caption caption = clip.caption();
        if (kind != Kind.CAPTIONS || caption == null) {
            for (Clip.Description description : clip.descriptions()) {
                passages.add(new Passage(description.text(), description.attributes()));
            }
        }
        boolean blank = passages.stream().allMatch(passage -> passage.text().isBlank());
        if (caption != null && (kind == null || blank)) {
            for (Caption.Paragraph paragraph : caption.paragraphs()) {
                Attributes own = paragraph.attributes();
                passages.add(new Passage(
                        paragraph.text(),
                        own.withLang(firstNonEmpty(
                                        own.lang(), caption.attributes().lang()))
                                .withDir(firstNonEmpty(
                                        own.dir(), caption.attributes().dir()))));
            }
        }
        return passages;
    }

    /** The clip's own, with its track's language if it states none. */
    public Attributes attributesOf(Clip clip) {
        Attributes own = clip.attributes();
        return own.lang().isEmpty() ? own.withLang(roles.lang(clip.track())) : own;
    }

    /** Empty where the tracks name nobody. */
    public String speakerOf(Clip clip) {
        return roles.isStructured() ? roles.speaker(clip.track()) : "";
    }

    /** Adds one list for those of the tracks that are in none yet. */
    private void addSection(String heading, List<String> tracks) {
        List<String> fresh =
                tracks.stream().filter(track -> !byTrack.containsKey(track)).toList();
        if (!fresh.isEmpty()) {
            Section section = new Section(heading, new ArrayList<>());
            fresh.forEach(track -> byTrack.put(track, section));
            sections.add(section);
        }
    }

    private String heading(String track) {
        boolean spoken = document.clips().stream()
                .filter(clip -> clip.track().equals(track))
                .allMatch(clip -> clip.caption() != null
                        && clip.descriptions().isEmpty()
                        && clip.attributes().title().isEmpty());
        if (track.equals(Clip.DEFAULT_TRACK)) {
            return spoken ? "Transcript" : "Contents";
        }
        return spoken ? "Transcript: " + track : track;
    }
}
