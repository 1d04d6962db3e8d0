package dev.anxstudio.server.publish;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.PublicDocument;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.edit.Project;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.publish.delivery.PublicationVisibility;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The publications that follow a broadcast. While it is on air, the public has their tracks as they are now. */
public record LivePublications(Database database, PublicationStore publications, LogRegistry logs) {
    private static final Logger LOG = LoggerFactory.getLogger(LivePublications.class);

    /** A live publication, with its choice of tracks as it is stored. */
    public record LiveTerms(
            String project, String slug, PublicationVisibility visibility, String tracks, String publisher) {
        /** What the public may have of the project in this state. */
        public Document publicPartOf(Project state) {
            return PublicDocument.of(state.document(), choiceIn(state).namesIn(state));
        }

        /** Tracks are often made on air. Unless the owner has named those to publish, they count too. */
        private TrackChoice choiceIn(Project state) {
            TrackChoice choice = TrackChoice.fromJson(tracks);
            return choice.named() ? choice : TrackChoice.of(state, TrackFilter.visible(state.document()), false);
        }
    }

    /** Null unless a live publication has this slug. */
    public @Nullable LiveTerms at(String slug) {
        return Slugs.isValid(slug) ? select("b.slug", slug) : null;
    }

    /** Publishes a project as its broadcast has left it. The publication is then an ordinary one. */
    public void conclude(String project) {
        LiveTerms live = select("b.project", project);
        if (live == null) {
            return;
        }
        var last = logs.of(project).current();
        try {
            publications.publish(
                    project,
                    last,
                    new PublicationStore.Terms(
                            live.visibility(), live.slug(), live.choiceIn(last.project()), live.publisher(), false));
        } catch (HttpError unpublishable) {
            LOG.warn("the recording of project {} is not published: {}", project, unpublishable.detail());
            database.execute("DELETE FROM live_publications WHERE project = ?", project);
        }
    }

    private @Nullable LiveTerms select(String column, String value) {
        return database.read(handle -> handle.select(
                                "SELECT b.project, b.slug, b.listed, b.signed_in, b.tracks, l.publisher FROM publications b"
                                        + " JOIN live_publications l ON l.project = b.project"
                                        + " JOIN projects p ON p.id = b.project WHERE p.trashed IS NULL AND " + column
                                        + " = ?",
                                value)
                        .map((row, context) -> new LiveTerms(
                                row.getString("project"),
                                row.getString("slug"),
                                PublicationVisibility.of(row),
                                row.getString("tracks"),
                                row.getString("publisher")))
                        .findOne())
                .orElse(null);
    }
}
