package dev.anxstudio.server.project.collection;

import dev.anxstudio.document.Document;
import dev.anxstudio.edit.Project;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.merging.DocumentMerger;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.project.log.UnloggedEdit;

/** The tracks and vocabularies that a collection's new projects begin with. */
public record CollectionTemplate(Document structure) {
    public static final CollectionTemplate NONE = new CollectionTemplate(Document.EMPTY);

    /** As its template project is now. */
    public static CollectionTemplate of(String collection, CollectionStore collections, LogRegistry logs) {
        CollectionStore.TitledProject template = collections.template(collection);
        return template == null
                ? NONE
                : new CollectionTemplate(DocumentMerger.templateOf(
                        logs.of(template.id()).current().project().document()));
    }

    /** The project with what it lacks of the template. Where the two disagree, it keeps its own and gains the other. */
    public Project applyTo(Project project, Problems problems) {
        if (equals(NONE)) {
            return project;
        }
        return UnloggedEdit.apply(
                project,
                Secrets.newId(),
                edit -> DocumentMerger.add(edit, project.document(), structure, "template")
                        .forEach(remark -> problems.warn(Location.NONE, "in the collection's template: " + remark)));
    }
}
