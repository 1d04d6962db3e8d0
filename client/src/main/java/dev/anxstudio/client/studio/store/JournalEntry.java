package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.PlainObject;

/**
 * One piece of a project's journal. {@link Version1Journal} has the kinds that release 0.1 writes.
 *
 * @param text JSON with a version of its own, or a setting's value. In a write, empty removes the entry
 */
record JournalEntry(String kind, String id, String text) {
    static final String SNAPSHOT = "snapshot 2";
    static final String COMMIT = "commit 2";
    static final String OPERATION = "operation 2";
    static final String REFUSAL = "refusal 2";
    static final String SETTING = "setting";

    /** The operations that one fold moved into the snapshot, a line each. Its id counts the folds before it. */
    static final String FOLD = "fold";

    static JournalEntry of(PlainObject stored) {
        return new JournalEntry(stored.text("kind"), stored.text("id"), stored.text("text"));
    }

    PlainObject toMessage() {
        return PlainObject.create().with("kind", kind).with("id", id).with("text", text);
    }

    /** Whether another tab can take it in without reading the project again. */
    boolean isIncremental() {
        return kind.equals(SETTING) || (kind.equals(OPERATION) && !text.isEmpty());
    }
}
