package dev.anxstudio.client.studio.proposal;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.Job;
import dev.anxstudio.client.worker.studio.MediaInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One pass over some of a project's files, one after another, and how far it has come. */
public final class MediaScan {
    private static final double LONGEST_FILE_SECONDS = 24 * 3600;

    private final Runnable changed;
    private double totalSeconds;
    private double finishedSeconds;
    private double secondsInFile;
    private @Nullable Job<?> job;
    private boolean done;
    private String problem = "";

    /** A medium whose file is on this device. */
    public record Input(ProjectMedium medium, MediaInfo info, LocalFile file) {}

    public MediaScan(Runnable changed) {
        this.changed = changed;
    }

    /** Fails before any work if one of the files cannot be scanned. */
    public void start(List<ProjectMedium> media, Function<Input, Promise<Boolean>> work) {
        Promise.done(media)
                .map(this::inputs)
                .chain(inputs -> Promise.each(
                        inputs,
                        input -> work.apply(input).map(scanned -> {
                            finishedSeconds += input.info().seconds();
                            secondsInFile = 0;
                            return scanned;
                        })))
                .then(all -> end(""), failure -> end(Wording.sentence(failure)));
    }

    /** Makes a job the one that {@link #cancel} stops. */
    public <T> Promise<T> run(Job<T> next) {
        job = next;
        return next.result();
    }

    /** The work on the present file has come this far from its start. */
    public void reached(double seconds) {
        secondsInFile = Math.max(0, seconds);
        changed.run();
    }

    public void cancel() {
        if (job != null) {
            job.cancel();
        }
    }

    boolean isDone() {
        return done;
    }

    /** Why it has stopped short; else empty. */
    String problem() {
        return problem;
    }

    /** From 0 to 1. */
    double progress() {
        return totalSeconds > 0 ? Math.min(1, (finishedSeconds + secondsInFile) / totalSeconds) : 0;
    }

    private List<Input> inputs(List<ProjectMedium> media) {
        List<Input> inputs = new ArrayList<>();
        for (ProjectMedium medium : media) {
            MediaInfo info = Objects.requireNonNull(medium.info());
            LocalFile file = medium.file();
            if (file == null) {
                throw new BrowserException("Error", "the file " + medium.name() + " is not on this device yet");
            }
            if (info.seconds() > LONGEST_FILE_SECONDS) {
                throw new BrowserException("Error", "the file " + medium.name() + " is longer than 24 hours");
            }
            totalSeconds += info.seconds();
            inputs.add(new Input(medium, info, file));
        }
        return inputs;
    }

    private void end(String why) {
        problem = why;
        done = why.isEmpty();
        changed.run();
    }
}
