package dev.anxstudio.server.publish.live;

import dev.anxstudio.annodex.live.LiveClips;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.server.publish.LivePublications;
import dev.anxstudio.server.publish.LivePublications.LiveTerms;

/** An audience's clips, kept up with the project and with its publication. */
final class AudienceClips {
    private volatile Audience audience;
    private int sequence;
    private volatile LiveClips clips;
    private volatile boolean withdrawn;

    AudienceClips(Audience audience, Snapshot state) {
        this.audience = audience;
        this.sequence = state.sequence();
        this.clips = new LiveClips(audience.chosen(state.project()));
    }

    LiveClips latest() {
        return clips;
    }

    /** Whether it matters who listens, on the terms as they are now. */
    boolean isRestricted() {
        return audience.isRestricted();
    }

    /** Whether the broadcast has ceased to be public while it was on air. */
    boolean isWithdrawn() {
        return withdrawn;
    }

    /** Follows a change of the published tracks, and notes whether there is still a live publication at all. */
    synchronized boolean checkTerms(LivePublications publications) {
        LiveTerms before = audience.terms();
        if (before == null) {
            return true;
        }
        LiveTerms now = publications.at(before.slug());
        if (now == null || !now.project().equals(before.project())) {
            return false;
        }
        if (!now.equals(before)) {
            audience = new Audience(now, audience.tracks());
            sequence = -1;
        }
        return true;
    }

    void withdraw() {
        withdrawn = true;
    }

    synchronized void update(Snapshot state) {
        if (state.sequence() > sequence) {
            sequence = state.sequence();
            clips = new LiveClips(audience.chosen(state.project()));
        }
    }
}
