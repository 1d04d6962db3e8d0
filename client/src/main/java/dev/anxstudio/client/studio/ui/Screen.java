package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import java.util.List;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.KeyboardEvent;

/** What fills the window. One shows at a time, and gets the window's keys and drops. */
public interface Screen {
    Html root();

    /** It is now in the page. */
    default void shown() {}

    default void keyPressed(KeyboardEvent event) {}

    default void filesDropped(List<LocalFile> files) {}

    default void themeChanged() {}

    /** The user has switched to another tab or window. */
    default void hidden() {}

    /** Whether leaving now would lose something. */
    default boolean hasUnsavedWork() {
        return false;
    }

    /** What leaving now would interrupt, as a sentence; or empty. */
    default String leavingWarning() {
        return "";
    }

    default void close() {}

    /** Names the browser's tab; an empty subject leaves the product's name alone. */
    static void setPageTitle(String subject) {
        Window.current().getDocument().setTitle((subject.isEmpty() ? "" : subject + " – ") + "Annodex Studio");
    }
}
