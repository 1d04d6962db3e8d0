package dev.anxstudio.document.outline;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.outline.TrackRoles.Role;
import dev.anxstudio.document.structure.Hierarchy;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** A document as its audience reads it: the choices of view, and what goes under each utterance. */
public final class Outline {
    private final Schedule schedule;
    private final TrackRoles roles;
    private final Hierarchy hierarchy;
    private final List<ViewChoice> choices = new ArrayList<>();
    private final ViewChoice initial;

    /**
     * One column of interlinear text.
     *
     * @param glosses one for each track below the word's, in the tracks' order; empty where the word has none
     */
    public record GlossedWord(Clip clip, String text, List<String> glosses) {}

    public Outline(Document document) {
        schedule = Schedule.of(document);
        roles = new TrackRoles(document);
        hierarchy = new Hierarchy(document);
        PlainChoices plain = new PlainChoices(document, schedule, roles);
        List<String> tracks = document.tracks();
        if (roles.isStructured()) {
            choices.addAll(new StructuredChoices(tracks, roles, plain).all());
            initial = choices.get(0);
            return;
        }
        List<ViewChoice> offered = new ArrayList<>();
        ViewChoice preferred = plain.all();
        ViewChoice all = preferred;
        for (String track : tracks) {
            ViewChoice choice = plain.of(track);
            choices.add(choice);
            if (choice.offered()) {
                offered.add(choice);
                preferred = track.equals(Clip.DEFAULT_TRACK) ? choice : preferred;
            }
        }
        boolean several = offered.size() > 1;
        choices.add(new ViewChoice(
                all.names(), "", all.label(), several, all.contents(), all.transcript(), all.captions()));
        initial = offered.size() == 1 ? offered.get(0) : preferred;
    }

    /** Whether a clip has a place in the contents: one that is nothing but a caption has none. */
    public static boolean isListed(Clip clip) {
        return clip.caption() == null
                || clip.anchor() != null
                || clip.image() != null
                || !Strings.isBlank(clip.attributes().title())
                || (!clip.descriptions().isEmpty()
                        && !Strings.isBlank(clip.descriptions().get(0).text()));
    }

    public Schedule schedule() {
        return schedule;
    }

    public TrackRoles roles() {
        return roles;
    }

    /** In the order of a menu. Every track that has clips is named by exactly one. */
    public List<ViewChoice> choices() {
        return choices;
    }

    /** What is shown until the viewer chooses. */
    public ViewChoice initial() {
        return initial;
    }

    /** An utterance's translations that have text, in the tracks' order. */
    public List<Clip> translationsOf(Clip utterance) {
        List<Clip> found = new ArrayList<>();
        if (hierarchy.childrenOf(utterance).isEmpty()) {
            return found;
        }
        for (ClipTrack track : roles.all()) {
            if (roles.of(track.name()) == Role.TRANSLATION) {
                found.addAll(hierarchy.childrenOf(utterance, track.name()));
            }
        }
        found.removeIf(clip -> Strings.isBlank(roles.text(clip)));
        return found;
    }

    /** An utterance's words, from the first track that divides it. */
    public List<GlossedWord> wordsOf(Clip utterance) {
        List<GlossedWord> words = new ArrayList<>();
        if (hierarchy.childrenOf(utterance).isEmpty()) {
            return words;
        }
        for (ClipTrack track : roles.all()) {
            if (words.isEmpty() && roles.of(track.name()) == Role.WORDS) {
                for (Clip word : hierarchy.childrenOf(utterance, track.name())) {
                    List<String> glosses = new ArrayList<>();
                    addGlosses(List.of(word), track.name(), glosses);
                    words.add(new GlossedWord(word, roles.text(word), glosses));
                }
            }
        }
        return words;
    }

    /** An utterance's words from the first track that gives them times of their own; none if there is no such track. */
    public List<Clip> timedWordsOf(Clip utterance) {
        if (hierarchy.childrenOf(utterance).isEmpty()) {
            return List.of();
        }
        for (ClipTrack track : roles.all()) {
            ClipTrack.Relation relation = track.relation();
            List<Clip> words = hierarchy.childrenOf(utterance, track.name());
            if (relation != null && !relation.isSymbolic() && !words.isEmpty()) {
                return words;
            }
        }
        return List.of();
    }

    /** The morphemes of one word, and their glosses, share a line with a space between them. */
    private void addGlosses(List<Clip> clips, String parent, List<String> lines) {
        for (ClipTrack track : roles.all()) {
            if (track.parent().equals(parent) && roles.of(track.name()) == Role.GLOSS) {
                List<Clip> children = new ArrayList<>();
                StringBuilder line = new StringBuilder();
                for (Clip clip : clips) {
                    for (Clip child : hierarchy.childrenOf(clip, track.name())) {
                        children.add(child);
                        line.append(roles.text(child)).append(' ');
                    }
                }
                lines.add(Strings.oneLine(line.toString()));
                addGlosses(children, track.name(), lines);
            }
        }
    }
}
