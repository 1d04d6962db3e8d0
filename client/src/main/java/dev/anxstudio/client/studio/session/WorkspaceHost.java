package dev.anxstudio.client.studio.session;

import dev.anxstudio.edit.Edit;

/** What a {@link Workspace} needs of the page. In a browser it is {@link BrowserWorkspaceHost}. */
interface WorkspaceHost {
    int NO_FIELD = 0;

    /** Milliseconds on a clock that never goes back. */
    double now();

    /**
     * A number for the text field that has the focus, which differs from the last answer if the field does.
     * {@link #NO_FIELD} unless it is a field whose keystrokes are edits.
     */
    int focusedField();

    /** Tells an edit what the field with the focus holds and where its caret is, if that is a shared text. */
    default void describeKeystroke(Edit edit) {}

    String preference(String name, String fallback);

    void setPreference(String name, String value);

    /** Tells the user. {@code what} is like "Could not undo". */
    void reportFailure(String what, RuntimeException cause);
}
