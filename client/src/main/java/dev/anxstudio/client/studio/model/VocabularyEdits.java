package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Changes to one vocabulary. Each starts from the vocabulary as the document has it now and touches one entry, so what a
 * colleague changed meanwhile stays.
 */
public final class VocabularyEdits {
    private final Document document;
    private final Vocabulary vocabulary;

    /** Tells an entry from the others wherever it moves. A file may give one value to several entries. */
    public record EntryId(String value, int occurrence) {}

    /** @throws InputException if there is no such vocabulary */
    public VocabularyEdits(Document document, String name) {
        Vocabulary found = document.vocabulary(name);
        if (found == null) {
            throw InputException.notFound("there is no vocabulary named " + Strings.quote(name));
        }
        this.document = document;
        this.vocabulary = found;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** In the order of the entries. */
    public List<EntryId> ids() {
        Map<String, Integer> seen = new HashMap<>();
        List<EntryId> ids = new ArrayList<>();
        for (Vocabulary.Entry entry : vocabulary.entries()) {
            int occurrence = seen.getOrDefault(entry.value(), 0);
            seen.put(entry.value(), occurrence + 1);
            ids.add(new EntryId(entry.value(), occurrence));
        }
        return ids;
    }

    public void add(Edit edit, String value) {
        requireFree(value);
        put(edit, entries -> entries.add(Vocabulary.Entry.of(value)));
    }

    /** Adds the new values. One that is there keeps its place, and whatever its row leaves empty. */
    public void addAll(Edit edit, List<Vocabulary.Entry> rows) {
        Map<EntryId, Integer> places = new HashMap<>();
        ids().forEach(id -> places.put(id, places.size()));
        put(edit, entries -> {
            for (Vocabulary.Entry row : rows) {
                Integer place = places.get(new EntryId(row.value(), 0));
                if (place == null) {
                    entries.add(row);
                } else {
                    entries.set(place, updated(entries.get(place), row));
                }
            }
        });
    }

    public void change(Edit edit, EntryId id, UnaryOperator<Vocabulary.Entry> change) {
        int index = indexOf(id);
        put(edit, entries -> entries.set(index, change.apply(entries.get(index))));
    }

    public void rename(Edit edit, EntryId id, String value) {
        requireFree(value);
        change(edit, id, entry -> entry.withValue(value));
    }

    public void move(Edit edit, EntryId id, int step) {
        int from = indexOf(id);
        put(edit, entries -> {
            Vocabulary.Entry moved = entries.remove(from);
            entries.add(Math.max(0, Math.min(entries.size(), from + step)), moved);
        });
    }

    public void remove(Edit edit, EntryId id) {
        int index = indexOf(id);
        put(edit, entries -> entries.remove(index));
    }

    /** The clips with this text, on the tracks that use the vocabulary and those that hold their overlaps. */
    public List<Clip> clipsWith(String value) {
        Set<String> users = new HashSet<>();
        for (ClipTrack track : document.declaredTracks()) {
            if (track.vocabulary().equals(vocabulary.name()) || users.contains(track.overflowOf())) {
                users.add(track.name());
            }
        }
        Map<String, ClipTrack.Kind> kinds = document.trackKinds();
        List<Clip> clips = new ArrayList<>(document.clips());
        clips.removeIf(clip -> !users.contains(clip.track())
                || !kinds.getOrDefault(clip.track(), ClipTrack.Kind.NOTES)
                        .textOf(clip)
                        .equals(value));
        return clips;
    }

    public void changeClips(Edit edit, String from, String to) {
        Map<String, ClipTrack.Kind> kinds = document.trackKinds();
        clipsWith(from)
                .forEach(clip -> edit.changeClip(
                        ClipText.with(kinds.getOrDefault(clip.track(), ClipTrack.Kind.NOTES), clip, to)));
    }

    /** By key, the values that have it, where there are several. */
    public Map<String, List<String>> sharedKeys() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (Vocabulary.Entry entry : vocabulary.entries()) {
            values.computeIfAbsent(entry.key(), key -> new ArrayList<>()).add(entry.value());
        }
        values.remove("");
        values.values().removeIf(sharing -> sharing.size() < 2);
        return values;
    }

    private static Vocabulary.Entry updated(Vocabulary.Entry old, Vocabulary.Entry row) {
        return old.withDescription(row.description().isEmpty() ? old.description() : row.description())
                .withKey(row.key().isEmpty() ? old.key() : row.key())
                .withColour(row.colour().isEmpty() ? old.colour() : row.colour())
                .withPoint(old.point() || row.point());
    }

    private void put(Edit edit, Consumer<List<Vocabulary.Entry>> change) {
        List<Vocabulary.Entry> entries = new ArrayList<>(vocabulary.entries());
        change.accept(entries);
        edit.tracks().putVocabulary(vocabulary.withEntries(entries));
    }

    private int indexOf(EntryId id) {
        int index = ids().indexOf(id);
        if (index < 0) {
            throw InputException.notFound(Strings.quote(id.value()) + " is no longer in the vocabulary");
        }
        return index;
    }

    private void requireFree(String value) {
        if (value.isEmpty()) {
            throw InputException.malformed(Location.NONE, "a value cannot be empty");
        }
        if (vocabulary.entry(value) != null) {
            throw InputException.malformed(Location.NONE, "the vocabulary has " + Strings.quote(value) + " already");
        }
    }
}
