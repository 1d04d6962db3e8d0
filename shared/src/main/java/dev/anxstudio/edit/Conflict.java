package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import dev.anxstudio.text.json.Json;

/**
 * Two edits that could not both hold, kept until someone chooses with {@link Edit#resolve}. Where a field collided,
 * the later edit is in the project and the earlier one is here. Where a clip was both edited and deleted, it stays in
 * the project, and the other choice is to delete it.
 *
 * @param subject a clip or the document
 * @param item the clip's key
 * @param field the field that collided, such as {@code description} or {@code start}; empty for a deletion
 * @param other the field's value that was displaced; JSON's null if it had been removed
 * @param by the name of whoever made the later edit
 */
public record Conflict(String key, ItemKind subject, String item, String field, Json other, String by) {

    public boolean isDeletion() {
        return field.isEmpty();
    }

    /** The version that the project has, as text to show. */
    public String currentText(Project project) {
        Clip clip = project.clip(item);
        if (isDeletion()) {
            return clip == null ? "" : clip.text();
        }
        return Change.display(new Draft(project).fields(subject, item).get(field));
    }

    /** The displaced version, as text to show. */
    public String otherText() {
        return Change.display(other);
    }
}
