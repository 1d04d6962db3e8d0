package dev.anxstudio.server.project.log;

import dev.anxstudio.edit.Draft;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.item.Author;
import java.util.function.Consumer;

/** Edits a project that is still being put together, before its log begins. */
public final class UnloggedEdit {
    private UnloggedEdit() {}

    /** New items get their keys from {@code id}, so each edit of one project needs another. */
    public static Project apply(Project project, String id, Consumer<Edit> action) {
        Draft draft = new Draft(project);
        draft.apply(Edit.make(project, id, "", action), Author.LOCAL, 0);
        return draft.project();
    }
}
