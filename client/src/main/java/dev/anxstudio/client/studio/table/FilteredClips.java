package dev.anxstudio.client.studio.table;

import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.collections.ListDifference;
import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.Project;
import java.util.List;
import java.util.function.Predicate;

/** Those of a project's clips that pass a test. After an edit, only the clips that it touched are tested. */
final class FilteredClips {
    private final Predicate<Clip> test;
    private ChunkedList<Clip> all = ChunkedList.of(List.of());
    private ChunkedList<Clip> passed = all;

    /** The test must always say the same of the same clip. */
    FilteredClips(Predicate<Clip> test) {
        this.test = test;
    }

    ChunkedList<Clip> in(Project project) {
        ListDifference<Clip> edit = project.clips().since(all, Project.BY_START).filtered(test);
        all = project.clips();
        passed = passed.updated(edit.removed(), edit.added(), Project.BY_START);
        return passed;
    }
}
