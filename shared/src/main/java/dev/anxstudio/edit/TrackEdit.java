package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.edit.item.TrackItem;
import dev.anxstudio.edit.item.VocabularyItem;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** The part of an {@link Edit} that is about tracks and vocabularies. It goes by their names. */
public final class TrackEdit {
    private final Draft draft;
    private final Supplier<String> newKey;

    TrackEdit(Draft draft, Supplier<String> newKey) {
        this.draft = draft;
        this.newKey = newKey;
    }

    /** The tracks in order, as the edit has left them so far. */
    public List<ClipTrack> all() {
        return draft.index().declaredIn(draft.document()).declaredTracks();
    }

    public ClipTrack get(String name) {
        ClipTrack track = Objects.requireNonNull(draft.index().track(item(name).key()));
        return draft.document().withTracks(List.of(track)).clipTracks().get(0);
    }

    /** The track under {@code parent} that is to it what {@code name} is to its own parent; empty if there is none. */
    public String counterpart(String name, String parent) {
        TrackIndex index = draft.index();
        String key = item(name).key();
        String other = item(parent).key();
        ClipTrack found = index.track(index.isParentTrack(other, key) ? key : index.counterpart(key, other));
        return found == null ? "" : found.name();
    }

    /** Adds a track after the others, unless there is one of this name. */
    public void add(String name) {
        keyOf(name);
    }

    /**
     * Adds a track, or changes the one of the same name. Its clips are fitted to a new parent or relation.
     *
     * @throws InputException if its parent or vocabulary does not exist, or it would depend on itself
     */
    public void put(ClipTrack track) {
        String key = keyOf(track.name());
        String parent = track.parent().isEmpty() ? "" : item(track.parent()).key();
        if (draft.index().descends(parent, key)) {
            throw InputException.malformed(
                    Location.NONE, "the track " + Strings.quote(track.name()) + " cannot depend on itself");
        }
        if (!track.participant().equals(get(track.name()).participant())) {
            removeParticipantMeta(track.name());
        }
        String vocabulary = track.vocabulary().isEmpty()
                ? ""
                : vocabulary(track.vocabulary()).key();
        ClipTrack stored = track.withParent(parent, track.relation())
                .withVocabulary(vocabulary)
                .withOverflowOf(draft.index().trackKey(track.overflowOf()));
        draft.tracks.set(key, item(track.name()).withTrack(stored));
    }

    /** Puts a document's vocabularies and tracks, in an order that lets each find what it refers to. */
    public void putAll(Document document) {
        document.vocabularies().forEach(this::putVocabulary);
        List<ClipTrack> tracks = document.clipTracks();
        for (ClipTrack track : tracks) {
            put(track.withParent("", null).withVocabulary(""));
        }
        for (ClipTrack track : tracks) {
            boolean hasParent = !draft.index().trackKey(track.parent()).isEmpty();
            boolean hasVocabulary =
                    !draft.index().vocabularyKey(track.vocabulary()).isEmpty();
            put(track.withParent(hasParent ? track.parent() : "", track.relation())
                    .withVocabulary(hasVocabulary ? track.vocabulary() : ""));
        }
    }

    /** Renames a track. If {@code to} exists, the two become one: it gets the clips and the dependent tracks. */
    public void rename(String from, String to) {
        requireName(to, "a track");
        TrackItem item = item(from);
        String other = draft.index().trackKey(to);
        if (other.isEmpty()) {
            ClipTrack renamed =
                    item.track().withName(to).withParticipant(get(from).participant());
            draft.tracks.set(item.key(), item.withTrack(renamed));
            removeParticipantMeta(from);
        } else if (!other.equals(item.key())) {
            join(item, other);
        }
    }

    /** Puts a track at this index among {@link Project#tracks}. */
    public void move(String name, int index) {
        List<String> keys = draft.index().keys();
        String key = item(name).key();
        keys.remove(key);
        keys.add(Math.max(0, Math.min(index, keys.size())), key);
        reorder(keys);
    }

    public void hide(String name, boolean hidden) {
        TrackItem item = item(name);
        draft.tracks.set(item.key(), item.withTrack(item.track().withHidden(hidden)));
    }

    /** Removes a track and those that depend on it, with their clips. */
    public void remove(String name) {
        TrackIndex index = draft.index();
        Set<String> doomed = new HashSet<>();
        for (String key : index.keys()) {
            if (index.descends(key, index.trackKey(name))) {
                doomed.add(key);
                draft.tracks.set(key, null);
            }
        }
        for (Clip clip : draft.clips.all()) {
            if (doomed.contains(clip.track())) {
                draft.removeWithDescendants(clip.key());
            }
        }
        removeParticipantMeta(name);
    }

    /** Adds a vocabulary, or changes the one of the same name. */
    public void putVocabulary(Vocabulary vocabulary) {
        requireName(vocabulary.name(), "a vocabulary");
        VocabularyItem old = draft.vocabularies.get(draft.index().vocabularyKey(vocabulary.name()));
        if (old != null) {
            draft.vocabularies.set(old.key(), new VocabularyItem(old.key(), old.order(), vocabulary));
            return;
        }
        int order = 0;
        for (VocabularyItem item : draft.vocabularies.all()) {
            order = Math.max(order, item.order() + 1);
        }
        String key = draft.vocabularies.get(vocabulary.name()) == null ? vocabulary.name() : newKey.get();
        draft.vocabularies.set(key, new VocabularyItem(key, order, vocabulary));
    }

    public void renameVocabulary(String from, String to) {
        requireName(to, "a vocabulary");
        VocabularyItem item = vocabulary(from);
        if (!from.equals(to) && !draft.index().vocabularyKey(to).isEmpty()) {
            throw InputException.malformed(
                    Location.NONE, "there is a vocabulary named " + Strings.quote(to) + " already");
        }
        draft.vocabularies.set(
                item.key(),
                new VocabularyItem(item.key(), item.order(), item.vocabulary().withName(to)));
    }

    /** Removes a vocabulary. The clips that used it keep their texts. */
    public void removeVocabulary(String name) {
        String key = vocabulary(name).key();
        for (TrackItem item : draft.tracks.all()) {
            if (item.track().vocabulary().equals(key)) {
                draft.tracks.set(item.key(), item.withTrack(item.track().withVocabulary("")));
            }
        }
        draft.vocabularies.set(key, null);
    }

    /** Makes the tracks and vocabularies those of a document. One that says nothing of them only adds its tracks. */
    void replaceWith(Document document) {
        if (document.declaredTracks().isEmpty() && document.vocabularies().isEmpty()) {
            document.tracks().forEach(this::add);
            return;
        }
        putAll(document);
        for (Vocabulary vocabulary : draft.index().declaredIn(draft.document()).vocabularies()) {
            if (document.vocabulary(vocabulary.name()) == null) {
                removeVocabulary(vocabulary.name());
            }
        }
        List<String> keys = new ArrayList<>();
        document.clipTracks().forEach(track -> keys.add(keyOf(track.name())));
        List<String> others = draft.index().keys();
        others.removeAll(new HashSet<>(keys));
        others.forEach(key -> draft.tracks.set(key, null));
        if (!keys.equals(draft.index().keys())) {
            reorder(keys);
        }
    }

    /** The key of the track with this name, which is added if it is new. */
    String keyOf(String name) {
        requireName(name, "a track");
        String key = draft.index().trackKey(name);
        if (key.isEmpty()) {
            key = draft.tracks.get(name) == null ? name : newKey.get();
            draft.appendTrack(key, name);
        }
        return key;
    }

    private void join(TrackItem leaving, String staying) {
        for (Clip clip : draft.clips.all()) {
            if (clip.track().equals(leaving.key())) {
                draft.clips.set(clip.key(), clip.withTrack(staying));
            }
        }
        for (TrackItem item : draft.tracks.all()) {
            if (item.track().parent().equals(leaving.key())) {
                String parent = item.key().equals(staying) ? "" : staying;
                draft.tracks.set(
                        item.key(),
                        item.withTrack(
                                item.track().withParent(parent, item.track().relation())));
            }
        }
        draft.tracks.set(leaving.key(), null);
    }

    private void reorder(List<String> keys) {
        for (int i = 0; i < keys.size(); i++) {
            TrackItem item = draft.tracks.get(keys.get(i));
            if (item != null) {
                draft.tracks.set(item.key(), new TrackItem(item.key(), i, item.track()));
            }
        }
    }

    private void removeParticipantMeta(String track) {
        Document document = draft.document();
        List<Meta> metas = new ArrayList<>(document.head().metas());
        if (metas.removeIf(meta ->
                meta.name().equals(ClipTrack.PARTICIPANT_META) && meta.scheme().equals(track))) {
            draft.documents.set("", document.withHead(document.head().withMetas(metas)));
        }
    }

    private TrackItem item(String name) {
        TrackItem item = draft.tracks.get(draft.index().trackKey(name));
        if (item == null) {
            throw InputException.notFound("there is no track named " + Strings.quote(name));
        }
        return item;
    }

    private VocabularyItem vocabulary(String name) {
        VocabularyItem item = draft.vocabularies.get(draft.index().vocabularyKey(name));
        if (item == null) {
            throw InputException.notFound("there is no vocabulary named " + Strings.quote(name));
        }
        return item;
    }

    private static void requireName(String name, String what) {
        if (name.isEmpty()) {
            throw InputException.malformed(Location.NONE, what + " needs a name");
        }
    }
}
