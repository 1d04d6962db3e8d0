package dev.anxstudio.server.publish;

import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.PublicDocument;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.edit.Project;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.tasks.TaskScheduler;
import java.util.List;

/** Takes the hidden tracks out of what release 0.1 published, which was every track, and reserves its slugs. */
public record PublicationUpgrade(Database database, LogRegistry logs) {
    private record Stored(String slug, int sequence, String cmml, String owner) {}

    /** Run it before the server listens. A publication that cannot be corrected is not served. */
    public void run() {
        database.read(handle -> handle.select("SELECT project FROM publications WHERE tracks IS NULL")
                        .mapTo(String.class)
                        .list())
                .forEach(project ->
                        TaskScheduler.attempt("correct the publication of " + project, () -> correct(project)));
    }

    private void correct(String project) {
        Stored stored = database.read(handle -> handle.select(
                        "SELECT b.*, (SELECT MIN(person) FROM members m WHERE m.project = b.project AND role = 'owner') AS person FROM publications b WHERE project = ?",
                        project)
                .map((row, context) -> new Stored(
                        row.getString("slug"),
                        row.getInt("sequence"),
                        row.getString("document"),
                        row.getString("person")))
                .one());
        Project then = logs.of(project).at(stored.sequence()).project();
        Project now = logs.of(project).current().project();
        List<String> visibleNow = TrackFilter.visible(now.document());
        List<String> names = TrackFilter.visible(then.document());
        names.removeIf(name -> !now.trackKey(name).isEmpty() && !visibleNow.contains(name));
        Document whole = Cmml.read(stored.cmml(), new Problems());
        List<String> published = whole.clipTracks().stream()
                .map(ClipTrack::name)
                .filter(names::contains)
                .toList();
        String cmml = PublicationStore.cmml(PublicDocument.of(whole, published));
        database.change(handle -> {
            SlugStore.reserve(handle, stored.slug(), project, stored.owner());
            handle.execute(
                    "UPDATE publications SET document = ?, tracks = ?, published = published + 1 WHERE project = ? AND tracks IS NULL",
                    cmml,
                    TrackChoice.of(then, names, false).toJson(),
                    project);
            handle.execute("DELETE FROM cache_origins WHERE project = ? AND kind = 'published'", project);
        });
    }
}
