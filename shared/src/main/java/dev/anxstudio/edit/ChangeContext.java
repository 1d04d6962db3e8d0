package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads {@link Change#context} for the times of a dependent clip, which mean something only beside its
 * parent's. Either the clip {@code follows} an ancestor, and a merge works its times out anew; or its author placed it
 * {@code within} a parent that had these times, and a merge moves it to where the parent is by then. A clip
 * that its author left {@code unfit} for its relation is not fitted by the merge either.
 */
final class ChangeContext {
    static final Set<String> TIMES = Set.of("start", "end");

    private ChangeContext() {}

    /** The change with its context, given the draft whose step made it. */
    static Change addTo(Change change, Draft draft, DependentClips dependents) {
        if (change.subject() != ItemKind.CLIP) {
            return change;
        }
        Json context = Json.object();
        if (dependents.unfit.contains(change.key())) {
            context.put("unfit", true);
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

    static boolean isUnfit(Change change) {
        return change.context().get("unfit").asBoolean();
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
