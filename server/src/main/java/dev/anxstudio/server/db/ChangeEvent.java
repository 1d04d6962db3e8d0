package dev.anxstudio.server.db;

/**
 * An event about a change. It may be lost on its way to another node, so it only speeds up what a node would
 * find out from the database anyway.
 *
 * @param project the project's id; empty if it is about a person, whose id is then the detail
 * @param detail at most {@link #MAX_DETAIL_BYTES} of UTF-8
 */
public record ChangeEvent(Kind kind, String project, String detail) {
    /** PostgreSQL's NOTIFY carries under 8,000 bytes. */
    public static final int MAX_DETAIL_BYTES = 7_800;

    /** What has changed. */
    public enum Kind {
        /** The log has grown. */
        COMMITS,
        /** Someone may have lost or changed a role, a session or a token. */
        ACCESS,
        /** People came, moved or left; the detail says who. */
        PRESENCE,
        /** A node asks who is present. */
        ROLL_CALL,
        /** A broadcast has begun, grown or ended. */
        BROADCAST,
        /** The history was erased, and no node may keep anything of it. */
        ERASED
    }

    public static ChangeEvent accessChanged(String project) {
        return new ChangeEvent(Kind.ACCESS, project, "");
    }

    public static ChangeEvent personChanged(String person) {
        return new ChangeEvent(Kind.ACCESS, "", person);
    }
}
