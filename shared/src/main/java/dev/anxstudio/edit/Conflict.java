package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.merge.ValueMerge;
import dev.anxstudio.edit.text.TextValue;
import dev.anxstudio.text.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Two edits that could not both hold, kept until someone chooses with {@link Edit#resolve}. Where a field collided,
 * the later edit is in the project and the earlier one is here. Where a clip was both edited and deleted, it stays in
 * the project, and the other choice is to delete it.
 *
 * @param subject a clip or the document
 * @param item the clip's key
 * @param field the field that collided, such as {@code description} or {@code start}; empty for a deletion
 * @param other the field's value that was displaced; JSON's null if it had been removed
 * @param kept the value that the merge left, which differs from {@code other} just where the two collided; JSON's null
 *     if that is not known, and then the conflict is about the whole field
 * @param by the name of whoever made the later edit
 */
public record Conflict(String key, ItemKind subject, String item, String field, Json other, Json kept, String by) {

    public boolean isDeletion() {
        return field.isEmpty();
    }

    /** The version that the project has, as text to show. */
    public String currentText(Project project) {
        Clip clip = project.clip(item);
        if (isDeletion()) {
            return clip == null ? "" : clip.text();
        }
        return display(current(new Draft(project)));
    }

    /** The displaced version as it was, as text to show. */
    public String otherText() {
        return display(other);
    }

    /** What taking the displaced version would give now, as text to show. */
    public String otherText(Project project) {
        return isDeletion() ? "" : display(withOther(new Draft(project)));
    }

    /** What keeping both would give, as text to show; null unless the conflict is between words. */
    public @Nullable String bothText(Project project) {
        Json both = withBoth(new Draft(project));
        return both == null ? null : display(both);
    }

    /** The field with the displaced words back in, and with all that was written elsewhere in it since. */
    Json withOther(Draft draft) {
        return kept.isNull() ? other : new ValueMerge(true).merge(field, kept, current(draft), other);
    }

    @Nullable
    Json withBoth(Draft draft) {
        Json current = current(draft);
        Json both = isDeletion() ? null : ValueMerge.both(field, withOther(draft), current);
        return current.equals(both) ? null : both;
    }

    private Json current(Draft draft) {
        return draft.fields(subject, item).get(field);
    }

    private String display(Json value) {
        boolean words = field.equals("caption") && !TextValue.text(other).equals(TextValue.text(kept));
        return words ? TextValue.text(value) : Change.display(value);
    }
}
