package dev.anxstudio.server.publish;

/**
 * A published project, without its document.
 *
 * @param listed public, as opposed to unlisted
 * @param sequence the last commit that it includes
 * @param published when, in milliseconds; it rises each time
 */
public record Publication(String project, String slug, boolean listed, int sequence, long published) {

    /** Changes with each publishing. */
    public String version() {
        return project + "@" + published;
    }
}
