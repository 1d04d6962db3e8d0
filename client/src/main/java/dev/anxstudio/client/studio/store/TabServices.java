package dev.anxstudio.client.studio.store;

import java.util.function.Consumer;

/** What a {@link StoredProject} needs of the tab that it is open in. In a browser it is {@link BrowserTab}. */
interface TabServices {

    /** Runs a task as soon as the running script has returned. */
    void defer(Runnable task);

    /** Milliseconds since 1970. */
    double now();

    /** Some random letters and digits. */
    String randomName();

    /** Connects to the other tabs that have the project open. */
    Channel openChannel(String project, Consumer<JournalUpdate> receiver);

    /** What is posted reaches every other channel of the project. */
    interface Channel {
        void post(JournalUpdate update);

        void close();
    }
}
