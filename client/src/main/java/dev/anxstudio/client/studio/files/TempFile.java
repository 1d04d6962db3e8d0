package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.FileHandle;
import dev.anxstudio.client.browser.PrivateFolder;
import dev.anxstudio.client.browser.Promise;
import java.util.Optional;
import java.util.function.Consumer;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSDate;

/** A temporary file in the origin's private file system, which holds a build until the user has saved it. */
public final class TempFile {
    private static final String FOLDER = "builds";

    /** A download reads its file after it is handed over, and nothing tells when it has finished. */
    private static final double KEPT_MS = 15 * 60 * 1000;

    private TempFile() {}

    /** A new file, named by the time; empty where the browser has no such file system or forbids it. */
    static Promise<Optional<FileHandle>> create() {
        if (!PrivateFolder.isSupported()) {
            return Promise.done(Optional.empty());
        }
        sweep();
        return Promise.of(PrivateFolder.open(FOLDER))
                .chain(folder -> Promise.of(folder.createFile(Long.toString((long) JSDate.now()))))
                .map(handle -> Optional.of(handle))
                .recover(failure -> Optional.empty());
    }

    /** Removes a file that nobody will read. A worker that was just stopped holds its file a little longer. */
    static void discard(FileHandle file) {
        Window.setTimeout(() -> inFolder(folder -> remove(folder, file.getName())), 3000);
    }

    /** Removes old files. */
    public static void sweep() {
        if (PrivateFolder.isSupported()) {
            inFolder(folder -> sweep(folder, folder.keys()));
        }
    }

    private static void sweep(PrivateFolder folder, PrivateFolder.Names names) {
        Promise.of(names.next())
                .then(
                        step -> {
                            if (!step.flag("done")) {
                                if (JSDate.now() - Double.parseDouble(step.text("value")) > KEPT_MS) {
                                    remove(folder, step.text("value"));
                                }
                                sweep(folder, names);
                            }
                        },
                        TempFile::leaveForNextSweep);
    }

    private static void inFolder(Consumer<PrivateFolder> action) {
        Promise.of(PrivateFolder.open(FOLDER)).then(action, TempFile::leaveForNextSweep);
    }

    private static void remove(PrivateFolder folder, String name) {
        Promise.of(folder.removeEntry(name)).then(removed -> {}, TempFile::leaveForNextSweep);
    }

    /** Another tab may be using the file, or may have removed it. */
    private static void leaveForNextSweep(RuntimeException unused) {}
}
