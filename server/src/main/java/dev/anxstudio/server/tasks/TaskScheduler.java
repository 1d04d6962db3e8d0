package dev.anxstudio.server.tasks;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Background work. A task that fails is logged, and a repeated one still runs the next time. */
public final class TaskScheduler implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(TaskScheduler.class);
    private static final int THREADS = 4;
    private static final int FINISH_SECONDS = 5;

    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(THREADS, daemons("tasks"));

    /** Runs a task again and again, with a pause before each run. */
    @SuppressWarnings("FutureReturnValueIgnored") // An attempt throws nothing.
    public void every(Duration pause, String what, Runnable task) {
        threads.scheduleWithFixedDelay(
                () -> attempt(what, task), pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Runs a task once, unless the server is stopping. */
    public void soon(String what, Runnable task) {
        try {
            threads.execute(() -> attempt(what, task));
        } catch (RejectedExecutionException e) {
            LOG.debug("left undone on stopping: {}", what);
        }
    }

    /** Runs a task on this thread, and logs its failure rather than throwing it. */
    public static void attempt(String what, Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            LOG.warn("could not {}: {}", what, e.toString());
        }
    }

    @Override
    public void close() {
        threads.shutdown();
        try {
            threads.awaitTermination(FINISH_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
