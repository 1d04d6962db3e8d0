package dev.anxstudio.edit;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Stream;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.text.TextValue;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects what one operation does. Each method sees the effect of those before it, and the operation holds only the
 * fields that differ in the end. A method throws an {@link InputException} if what it names is not there.
 *
 * <p>Descendants need no care here. Once the action is done, they follow the clips that it moved or trimmed, a clip on a
 * dependent track that has no parent gets the one at its time, and siblings are fitted to their relation.
 */
public final class Edit {
    private final Draft draft;
    private final String id;
    private final TrackEdit tracks;
    private int keyCount;
    private boolean restoring;
    private String typedText = "";
    private int caret = -1;

    private Edit(Project project, String id) {
        this.draft = new Draft(project);
        this.id = id;
        this.tracks = new TrackEdit(draft, this::newKey);
    }

    /**
     * The operation that does to {@code project} what {@code action} does to the edit. It may have no changes.
     *
     * @param id the operation's, from which the keys of new items are made
     */
    public static Operation make(Project project, String id, String label, Consumer<Edit> action) {
        Edit edit = new Edit(project, id);
        StepOrigin origin = new StepOrigin() {
            @Override
            public boolean keepsAsIs(String clipKey) {
                return edit.restoring;
            }

            @Override
            public void markKeystrokes(List<Change> changes) {
                if (edit.caret >= 0) {
                    changes.replaceAll(edit::asKeystroke);
                }
            }
        };
        return edit.draft.step(id, label, origin, () -> action.accept(edit));
    }

    /**
     * Says that this edit is a keystroke, which is merged by its place rather than by words.
     *
     * @param text what the field on the screen now holds, which may be one paragraph of a caption
     * @param caretOffset where the caret now is in that
     */
    public void typed(String text, int caretOffset) {
        typedText = text;
        caret = caretOffset;
    }

    private Change asKeystroke(Change change) {
        int start = Math.max(0, TextValue.text(change.after().get("caption")).indexOf(typedText));
        return ChangeContext.withKeystroke(change, draft.texts.keystroke(id, change, start + caret));
    }

    /** Adds a clip, and its track if that is new, and returns its key. */
    public String addClip(Clip clip) {
        String key = newKey();
        putClip(clip.withKey(key));
        return key;
    }

    /** Adds clips, and returns their keys. One whose parent is among them gets that parent's new key. */
    public List<String> addClips(List<Clip> clips) {
        return putClips(clips, Collections.nCopies(clips.size(), ""));
    }

    public boolean hasClip(String key) {
        return draft.clips.get(key) != null;
    }

    /** The clip with this key, as the edit has left it so far. */
    public Clip clip(String key) {
        Clip clip = draft.clips.get(key);
        if (clip == null) {
            throw InputException.notFound("there is no clip with the key \"" + key + "\"");
        }
        return draft.index().named(clip);
    }

    /** A clip's children on all tracks, in order of start, as the edit has left them so far. */
    public List<Clip> children(String key) {
        List<Clip> children = draft.children(key);
        children.replaceAll(draft.index()::named);
        return children;
    }

    /** Replaces the clip that has the same key. */
    public void changeClip(Clip clip) {
        if (!clip.equals(clip(clip.key()))) {
            putClip(clip);
        }
    }

    /** Removes a clip with its descendants. */
    public void removeClip(String key) {
        draft.removeWithDescendants(key);
    }

    public TrackEdit tracks() {
        return tracks;
    }

    /** Replaces the document's extras. */
    public void setExtras(Map<String, String> extras) {
        draft.documents.set("", draft.document().withExtras(extras));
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
        draft.documents.set("", draft.document().withGranulerate(rate));
    }

    /**
     * Makes the document equal to one read from a file or the source view. Its keys mean nothing: a clip continues an
     * existing one, with its comments and others' edits to it, if it has the same content, id, place or text.
     */
    public void replaceWith(Document document) {
        List<Clip> existing = Project.named(draft.clips.all(), draft.index());
        List<String> keys = ClipMatching.keys(existing, document.clips());
        Set<String> kept = new HashSet<>(keys);
        for (Clip clip : existing) {
            if (!kept.contains(clip.key())) {
                draft.clips.set(clip.key(), null);
            }
        }
        boolean silentOnStructure =
                document.declaredTracks().isEmpty() && document.extras().isEmpty();
        Map<String, String> extras = silentOnStructure ? draft.document().extras() : document.extras();
        draft.documents.set("", ProjectTables.bare(document).withExtras(extras));
        tracks.replaceWith(document);
        putClips(document.clips(), keys);
    }

    /** Makes the document that of an earlier state of this project. Comments stay as they are. */
    public void restore(Project earlier) {
        restoring = true;
        draft.documents.set("", earlier.tables.document());
        draft.vocabularies.become(earlier.tables.vocabularies());
        draft.tracks.become(earlier.tables.tracks());
        draft.clips.become(earlier.tables.clips());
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

    /** Settles a conflict: keeps what the project has, or else takes the displaced words or value, or deletes the clip. */
    public void resolve(Conflict conflict, boolean takeOther) {
        draft.conflicts.set(conflict.key(), null);
        if (takeOther && conflict.isDeletion()) {
            removeClip(conflict.item());
        } else if (takeOther) {
            setField(conflict, conflict.withOther(draft));
        }
    }

    /** Settles a conflict by keeping the displaced words beside those that the project has. */
    public void keepBoth(Conflict conflict) {
        Json both = conflict.withBoth(draft);
        if (both == null) {
            throw InputException.unsupported(Location.NONE, "only a conflict between words can keep both");
        }
        draft.conflicts.set(conflict.key(), null);
        setField(conflict, both);
    }

    private void setField(Conflict conflict, Json value) {
        Json current = draft.fields(conflict.subject(), conflict.item());
        if (!current.isNull()) {
            draft.table(conflict.subject()).setFields(conflict.item(), current.put(conflict.field(), value));
        }
    }

    /** Puts each clip under its key, or a new one where that is empty. One with no parent keeps that which it had. */
    private List<String> putClips(List<Clip> clips, List<String> wanted) {
        List<String> keys = new ArrayList<>(wanted);
        keys.replaceAll(key -> key.isEmpty() ? newKey() : key);
        Map<String, String> newKeys = new HashMap<>();
        for (int i = 0; i < clips.size(); i++) {
            newKeys.put(clips.get(i).key(), keys.get(i));
        }
        for (int i = 0; i < clips.size(); i++) {
            Clip clip = clips.get(i);
            Clip old = draft.clips.get(keys.get(i));
            String kept = old == null ? "" : old.parent();
            String parent = clip.parent().isEmpty() ? kept : newKeys.getOrDefault(clip.parent(), clip.parent());
            putClip(clip.withKey(keys.get(i)).withParent(parent));
        }
        return keys;
    }

    private void putClip(Clip clip) {
        String track = tracks.keyOf(clip.track());
        Clip stored = track.equals(clip.track()) ? clip : clip.withTrack(track);
        if (!stored.equals(draft.clips.get(clip.key()))) {
            draft.clips.set(clip.key(), stored);
        }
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

    private String newKey() {
        return id + "." + keyCount++;
    }
}
