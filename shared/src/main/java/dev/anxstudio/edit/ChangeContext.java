package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.text.Keystroke;
import dev.anxstudio.edit.text.TextValue;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads {@link Change#context} for the times of a dependent clip, which mean something only beside its
 * parent's. Either the clip {@code follows} an ancestor, and a merge works its times out anew; or its author placed it
 * {@code within} a parent that had these times, and a merge moves it to where the parent is by then. A clip
 * that its author left {@code unfit} for its relation is not fitted by the merge either. A deletion says how
 * many {@code conflicts} its author saw on the clip, since they hold text too. A change that was {@code typed} has
 * its {@link Keystroke}.
 */
final class ChangeContext {
    static final Set<String> TIMES = Set.of("start", "end");

    private ChangeContext() {}

    /** The change with its context, given the draft whose step made it. */
    static Change addTo(Change change, Draft draft, DependentClips dependents) {
        if (change.subject() == ItemKind.TRACK && !change.adds()) {
            return withUnfitClips(change, draft, dependents.unfit);
        }
        if (change.subject() != ItemKind.CLIP) {
            return change;
        }
        Json context = Json.object();
        if (dependents.unfit.contains(change.key())) {
            context.put("unfit", true);
        }
        int conflicts = change.removes() ? collisions(draft, change.key()) : 0;
        if (conflicts > 0) {
            context.put("conflicts", conflicts);
        }
        Clip clip = change.removes() ? draft.clips.before(change.key()) : draft.clips.get(change.key());
        Clip parent = clip == null || clip.parent().isEmpty() ? null : draft.clips.get(clip.parent());
        if (parent != null && setsTimes(change) && draft.clips.before(parent.key()) != null) {
            Timestamp end = parent.end();
            Json within = Json.array().add(parent.start().text());
            if (dependents.followers.contains(change.key()) && TIMES.containsAll(change.fields())) {
                context.put("follows", true);
            } else {
                context.put("within", end == null ? within : within.add(end.text()));
            }
        }
        return context.members().isEmpty() ? change : change.withContext(context);
    }

    /** Whether two versions of an item are equal, apart from a dependent clip's times, which change with its relatives'. */
    static boolean sameButForFitting(Json one, Json other) {
        Change change = Change.between(ItemKind.CLIP, "", one, other);
        return change == null || (one.has("parent") && TIMES.containsAll(change.fields()));
    }

    /** Whether the clip that a change deletes has displaced values that its author cannot have seen. */
    static boolean missedConflicts(Change change, Draft draft) {
        Json seen = change.context().get("conflicts");
        return collisions(draft, change.key()) > (seen.isNull() ? 0 : seen.asInt());
    }

    private static int collisions(Draft draft, String clipKey) {
        int count = 0;
        for (Conflict conflict : draft.conflictsBeforeStep()) {
            count += conflict.item().equals(clipKey) && !conflict.isDeletion() ? 1 : 0;
        }
        return count;
    }

    /** The keys of the clips that a change's author left unfit. */
    static List<String> unfitClips(Change change) {
        List<String> keys = new ArrayList<>();
        change.context().get("unfitClips").items().forEach(key -> keys.add(key.asString()));
        return change.context().get("unfit").asBoolean() ? List.of(change.key()) : keys;
    }

    /** A track's new relation bears on clips that have no change of their own. */
    private static Change withUnfitClips(Change change, Draft draft, Set<String> unfit) {
        Json keys = Json.array();
        for (String key : new TreeSet<>(unfit)) {
            Clip clip = draft.clips.get(key);
            if (clip != null && clip.track().equals(change.key())) {
                keys.add(key);
            }
        }
        return keys.items().isEmpty()
                ? change
                : change.withContext(Json.object().put("unfitClips", keys));
    }

    static Change withKeystroke(Change change, @Nullable Keystroke typed) {
        return typed == null
                ? change
                : change.withContext(Json.of(change.context().members()).put("typed", typed.toTree()));
    }

    static @Nullable Keystroke keystroke(Change change) {
        Keystroke typed =
                change.mayBeTyped() ? Keystroke.fromTree(change.context().get("typed")) : null;
        return typed != null && TextValue.FIELDS.contains(typed.field()) ? typed : null;
    }

    static boolean setsTimes(Change change) {
        return change.after().has("start")
                || change.after().has("end")
                || change.before().has("end");
    }

    static boolean follows(Change change) {
        return change.context().get("follows").asBoolean();
    }

    static @Nullable Interval within(Change change, Timeline timeline) {
        List<Json> times = change.context().get("within").items();
        return times.isEmpty()
                ? null
                : new Interval(
                        seconds(times.get(0), timeline), times.size() < 2 ? null : seconds(times.get(1), timeline));
    }

    private static Rational seconds(Json time, Timeline timeline) {
        return timeline.seconds(Timestamp.parse(time.asString()));
    }
}
