package dev.anxstudio.server.publish;

import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.server.http.HttpError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Publishes a project again across an erasure of its history, after which its tracks may have other keys. */
public final class PublicationRenewal {
    private final PublicationStore publications;
    private final String project;
    private final @Nullable Publication before;
    private final List<String> tracks;
    private final boolean named;

    /** What became of the publication. */
    public enum Outcome {
        NONE,
        REPUBLISHED,
        UNPUBLISHED
    }

    /** Notes what is published, given the project before the erasure. */
    public PublicationRenewal(PublicationStore publications, String project, Project state) {
        this.publications = publications;
        this.project = project;
        this.before = publications.of(project);
        TrackChoice choice = publications.tracksOf(project);
        this.tracks = choice == null ? List.of() : choice.namesIn(state);
        this.named = choice != null && choice.named();
    }

    /** Puts the present in the place of what was published, or takes that down if the present cannot be published. */
    public Outcome finish(Snapshot present, String publisher) {
        if (before == null) {
            return Outcome.NONE;
        }
        try {
            TrackChoice choice = TrackChoice.of(present.project(), tracks, named);
            publications.publish(
                    project,
                    present,
                    new PublicationStore.Terms(
                            before.visibility(), before.slug(), choice, publisher, publications.isLive(project)));
            return Outcome.REPUBLISHED;
        } catch (HttpError unpublishable) {
            publications.unpublish(project);
            return Outcome.UNPUBLISHED;
        }
    }
}
