package dev.anxstudio.server.publish;

import dev.anxstudio.server.publish.delivery.PublicationVisibility;

/**
 * A published project, without its document.
 *
 * @param sequence the last commit that it includes
 * @param published when, in milliseconds; it rises each time
 */
public record Publication(String project, String slug, PublicationVisibility visibility, int sequence, long published) {

    /** Changes with each publishing. */
    public String version() {
        return project + "@" + published;
    }
}
