package dev.anxstudio.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** One line on a terminal that says how a command is getting on, from its third second until it is closed. */
final class ProgressLine implements AutoCloseable, Runnable {
    private static final long DELAY_MILLIS = 2_000;
    private static final long INTERVAL_MILLIS = 250;
    private static final String ERASE_LINE = "\r\u001B[K";

    private final Supplier<String> status;
    private final Thread thread = new Thread(this, "progress");
    private boolean shown;
    private boolean closed;

    private ProgressLine(Supplier<String> status) {
        this.status = status;
    }

    /** Another thread asks for the status. */
    static ProgressLine start(Supplier<String> status) {
        ProgressLine line = new ProgressLine(status);
        line.thread.setDaemon(true);
        line.thread.start();
        return line;
    }

    static String megabytes(long bytes) {
        return bytes / 1_000_000 + " MB";
    }

    /** Java tells only whether both standard input and output are a terminal. Linux tells it of each descriptor. */
    @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always have a console, and so are not asked.
    static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException otherSystem) {
            int version = Runtime.version().feature();
            return (version < 22 || version > 24) && System.console() != null;
        }
    }

    @Override
    public void run() {
        try {
            Thread.sleep(DELAY_MILLIS);
            boolean wanted = isTerminal(2) && !"dumb".equals(System.getenv("TERM"));
            for (long millis = DELAY_MILLIS; wanted && show(millis); millis += INTERVAL_MILLIS) {
                Thread.sleep(INTERVAL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean show(long millis) {
        if (!closed) {
            shown = true;
            System.err.print(ERASE_LINE + "anx: " + status.get() + " (" + millis / 1000 + " s)");
            System.err.flush();
        }
        return !closed;
    }

    /** Leaves the line empty, for whatever is printed next. */
    synchronized void stop() {
        if (shown && !closed) {
            System.err.print(ERASE_LINE);
            System.err.flush();
        }
        closed = true;
        thread.interrupt();
    }

    @Override
    public void close() {
        stop();
    }
}
