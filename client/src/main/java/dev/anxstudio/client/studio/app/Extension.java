package dev.anxstudio.client.studio.app;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.start.StartScreen;

/** A feature that adds to the studio without the studio knowing of it. */
public interface Extension {
    /** Takes an address, without its {@code #}, if it is this feature's; it then shows a screen by itself. */
    default boolean handles(String fragment) {
        return false;
    }

    /** Is offered a project that this browser lacks. True if the feature takes it, and shows a screen by itself. */
    default Promise<Boolean> takesUnknown(String projectId) {
        return Promise.done(false);
    }

    default void startOpened(StartScreen screen) {}

    default void editorOpened(EditorScreen screen) {}
}
