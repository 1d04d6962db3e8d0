package dev.anxstudio.server.publish.live;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.edit.Project;
import dev.anxstudio.server.http.TrackQuery;
import dev.anxstudio.server.publish.LivePublications.LiveTerms;
import dev.anxstudio.server.publish.delivery.PublicationVisibility;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Listeners who get the same clips.
 *
 * @param terms those of the publication; null for the project's members, who may see every track
 */
record Audience(@Nullable LiveTerms terms, TrackQuery tracks) {
    /** Whether it matters who they are. */
    boolean isRestricted() {
        return terms == null || terms.visibility() == PublicationVisibility.SIGNED_IN;
    }

    /** All that they may see. It has no imports, which name the project's files. */
    Document allowed(Project state) {
        Document document = terms == null ? state.document() : terms.publicPartOf(state);
        return document.withStream(document.stream().withImports(List.of()));
    }

    /** What they have asked for of that. A track that has gone since is no error. */
    Document chosen(Project state) {
        Document allowed = allowed(state);
        List<String> names = allowed.clipTracks().stream()
                .map(ClipTrack::name)
                .filter(tracks.names()::contains)
                .toList();
        return tracks.isGiven() ? TrackFilter.only(allowed, names) : allowed;
    }
}
