package dev.anxstudio.client.engine;

/**
 * The entry point of {@code anx-notes.js}, whose one job is to read the annotations in a {@code url} or {@code file}.
 * It is a script apart so that the first picture does not wait for the annotation formats to load.
 */
public final class NotesMain {
    private NotesMain() {}

    public static void main(String[] args) {
        Inbox.open(NotesJob::read);
    }
}
