package dev.anxstudio.edit;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Stream;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.item.TrackLane;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects what one operation does. Each method sees the effect of those before it, and the operation holds only the
 * fields that differ in the end. A method throws an {@link InputException} if what it names is not there.
 */
public final class Edit {
    private final Draft draft;
    private final String id;
    private int keyCount;

    /** Later than the order of every track. */
    private int nextOrder;

    private Edit(Project project, String id) {
        this.draft = new Draft(project);
        this.id = id;
        project.trackTable.items().forEach(this::noteOrder);
    }

    /**
     * The operation that does to {@code project} what {@code action} does to the edit. It may have no changes.
     *
     * @param id the operation's, from which the keys of new items are made
     */
    public static Operation make(Project project, String id, String label, Consumer<Edit> action) {
        Edit edit = new Edit(project, id);
        return edit.draft.step(id, label, () -> action.accept(edit));
    }

    /** Adds a clip, and its track if that is new, and returns its key. */
    public String addClip(Clip clip) {
        String key = newKey();
        putClip(clip.withKey(key));
        return key;
    }

    public void addClips(List<Clip> clips) {
        clips.forEach(this::addClip);
    }

    /** The clip with this key, as the edit has left it so far. */
    public Clip clip(String key) {
        Clip clip = draft.clips.get(key);
        if (clip == null) {
            throw InputException.notFound("there is no clip with the key \"" + key + "\"");
        }
        return clip;
    }

    /** Replaces the clip that has the same key. */
    public void changeClip(Clip clip) {
        if (!clip.equals(clip(clip.key()))) {
            putClip(clip);
        }
    }

    public void removeClip(String key) {
        draft.clips.set(key, null);
    }

    /** Adds a track after the others, unless there is one of this name. */
    public void addTrack(String name) {
        if (name.isEmpty()) {
            throw InputException.malformed(Location.NONE, "a track needs a name");
        }
        if (draft.tracks.get(name) == null) {
            putTrack(new TrackLane(name, nextOrder, false));
        }
    }

    /** Renames a track and moves its clips along. If {@code to} exists, the two become one. */
    public void renameTrack(String from, String to) {
        TrackLane track = track(from);
        if (draft.tracks.get(to) == null && !to.isEmpty()) {
            putTrack(new TrackLane(to, track.order(), track.hidden()));
        }
        if (from.equals(to)) {
            putTrack(track);
        } else {
            draft.tracks.set(from, null);
        }
        addTrack(to);
        for (Clip clip : draft.clips.all()) {
            if (clip.track().equals(from)) {
                changeClip(clip.withTrack(to));
            }
        }
    }

    /** Puts a track at this index among {@link Project#tracks}. */
    public void moveTrack(String name, int index) {
        TrackLane moved = track(name);
        List<TrackLane> tracks = draft.project().tracks();
        tracks.remove(moved);
        tracks.add(Math.max(0, Math.min(index, tracks.size())), moved);
        for (int i = 0; i < tracks.size(); i++) {
            TrackLane track = tracks.get(i);
            putTrack(new TrackLane(track.name(), i, track.hidden()));
        }
    }

    public void hideTrack(String name, boolean hidden) {
        putTrack(new TrackLane(name, track(name).order(), hidden));
    }

    /** Removes a track with its clips. */
    public void removeTrack(String name) {
        draft.tracks.set(name, null);
        for (Clip clip : draft.clips.all()) {
            if (clip.track().equals(name)) {
                removeClip(clip.key());
            }
        }
    }

    public void setHead(Head head) {
        draft.documents.set("", draft.document().withHead(head));
    }

    public void setTitle(String title) {
        Head head = draft.document().head();
        Head.Title element = new Head.Title(head.title().attributes(), title);
        setHead(new Head(
                head.attributes(), head.profile(), element, head.base(), head.metas(), head.links(), head.styles()));
    }

    public void setStream(Stream stream) {
        draft.documents.set("", draft.document().withStream(stream));
    }

    /** Sets the attributes of the root element. */
    public void setAttributes(Attributes attributes) {
        draft.documents.set("", draft.document().withAttributes(attributes));
    }

    public void setGranulerate(@Nullable Rational rate) {
        Document old = draft.document();
        draft.documents.set("", new Document(old.attributes(), rate, old.stream(), old.head(), List.of()));
    }

    /**
     * Makes the document equal to one read from a file or the source view. Its keys mean nothing: a clip continues an
     * existing one, with its comments and others' edits to it, if it has the same content, id, place or text.
     */
    public void replaceWith(Document document) {
        List<Clip> existing = draft.clips.all();
        List<String> keys = ClipMatching.keys(existing, document.clips());
        Set<String> kept = new HashSet<>(keys);
        for (Clip clip : existing) {
            if (!kept.contains(clip.key())) {
                removeClip(clip.key());
            }
        }
        draft.documents.set("", document.withClips(List.of()));
        document.tracks().forEach(this::addTrack);
        for (int i = 0; i < keys.size(); i++) {
            Clip clip = document.clips().get(i);
            if (keys.get(i).isEmpty()) {
                addClip(clip);
            } else {
                changeClip(clip.withKey(keys.get(i)));
            }
        }
    }

    /** Makes the document and the tracks those of an earlier state of this project. Comments stay as they are. */
    public void restore(Project earlier) {
        draft.documents.set("", earlier.document().withClips(List.of()));
        draft.tracks.become(earlier.trackTable);
        earlier.trackTable.items().forEach(this::noteOrder);
        draft.clips.become(earlier.clipTable);
    }

    /** Starts a thread at a moment, about the clip with key {@code clip} unless that is empty, and returns its key. */
    public String addComment(String clip, Timestamp time, String text) {
        return putComment(new Comment(newKey(), "", clip, time, Author.LOCAL, 0, text, false));
    }

    /** Adds to the thread that begins with the comment {@code thread}, and returns the reply's key. */
    public String reply(String thread, String text) {
        Comment first = comment(thread);
        String root = first.thread().isEmpty() || draft.comments.get(first.thread()) == null ? thread : first.thread();
        return putComment(new Comment(newKey(), root, "", null, Author.LOCAL, 0, text, false));
    }

    public void editComment(String key, String text) {
        putComment(comment(key).withText(text));
    }

    public void resolveThread(String thread, boolean resolved) {
        putComment(comment(thread).withResolved(resolved));
    }

    /** Removes one comment. Replies to it stay. */
    public void removeComment(String key) {
        draft.comments.set(comment(key).key(), null);
    }

    /** Settles a conflict: keeps what the project has, or else takes the displaced value or deletes the clip. */
    public void resolve(Conflict conflict, boolean takeOther) {
        draft.conflicts.set(conflict.key(), null);
        Json current = draft.fields(conflict.subject(), conflict.item());
        if (takeOther && !current.isNull()) {
            Json chosen = conflict.isDeletion() ? Json.NULL : current.put(conflict.field(), conflict.other());
            draft.table(conflict.subject()).setFields(conflict.item(), chosen);
        }
    }

    private void putTrack(TrackLane track) {
        draft.tracks.set(track.name(), track);
        noteOrder(track);
    }

    private void noteOrder(TrackLane track) {
        nextOrder = Math.max(nextOrder, track.order() + 1);
    }

    private void putClip(Clip clip) {
        addTrack(clip.track());
        draft.clips.set(clip.key(), clip);
    }

    private String putComment(Comment comment) {
        draft.comments.set(comment.key(), comment);
        return comment.key();
    }

    private Comment comment(String key) {
        Comment comment = draft.comments.get(key);
        if (comment == null) {
            throw InputException.notFound("there is no comment with the key \"" + key + "\"");
        }
        return comment;
    }

    private TrackLane track(String name) {
        for (TrackLane track : draft.project().tracks()) {
            if (track.name().equals(name)) {
                return track;
            }
        }
        throw InputException.notFound("there is no track named \"" + name + "\"");
    }

    private String newKey() {
        return id + "." + keyCount++;
    }
}
