package dev.anxstudio.client.studio.speech;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.Job;
import dev.anxstudio.client.worker.jobs.DetectSpeech;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.client.worker.studio.MediaJobs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of the speech model over a project's sound, file after file, and the scores that it has given so far. */
final class SpeechAnalysis {
    private static final double LONGEST_FILE_SECONDS = 24 * 3600;

    private final boolean separate;
    private final Runnable changed;
    private final List<ScoredFile> files = new ArrayList<>();
    private double totalSeconds;
    private int channels;
    private @Nullable Job<Empty> job;
    private boolean done;
    private String problem = "";

    /** Starts at once. With {@code separate}, each channel is a speaker; without, their mix is the only one. */
    SpeechAnalysis(List<ProjectMedium> media, boolean separate, Runnable changed) {
        this.separate = separate;
        this.changed = changed;
        boolean noneHeard = media.stream().noneMatch(medium -> medium.showing().heard());
        for (ProjectMedium medium : media) {
            MediaInfo info = medium.info();
            if (info != null && (medium.showing().heard() || (info.audio() && noneHeard))) {
                files.add(new ScoredFile(medium, info));
                totalSeconds += info.seconds();
            }
        }
        Promise.done(files)
                .chain(this::check)
                .chain(checked -> Promise.each(files, this::listen))
                .then(all -> end(""), failure -> end(Wording.sentence(failure)));
    }

    boolean isDone() {
        return done;
    }

    /** Why it has stopped short; else empty. */
    String problem() {
        return problem;
    }

    /** The most that any file has; 0 until the model has loaded. */
    int channels() {
        return channels;
    }

    /** From 0 to 1. */
    double progress() {
        double seconds = 0;
        for (ScoredFile file : files) {
            seconds += file.heardSeconds;
        }
        return totalSeconds > 0 ? Math.min(1, seconds / totalSeconds) : 0;
    }

    /** One speaker's utterances, on the document's axis. */
    List<TimeRange> utterances(int speaker, UtteranceFinder finder) {
        List<TimeRange> all = new ArrayList<>();
        for (ScoredFile file : files) {
            if (speaker < file.scores.size()) {
                all.addAll(SpeechProposal.placed(
                        finder.find(file.speakers().get(speaker)),
                        file.medium.placement(),
                        file.info.start().toDouble()));
            }
        }
        return all;
    }

    void cancel() {
        if (job != null) {
            job.cancel();
        }
    }

    private Promise<Boolean> check(List<ScoredFile> all) {
        for (ScoredFile file : all) {
            file.bytes();
            if (file.info.seconds() > LONGEST_FILE_SECONDS) {
                throw new BrowserException("Error", "the file " + file.medium.name() + " is longer than 24 hours");
            }
        }
        return Promise.done(true);
    }

    private Promise<Empty> listen(ScoredFile file) {
        job = MediaJobs.speech(file.bytes(), separate, scores -> {
            channels = Math.max(channels, scores.getChannels());
            file.add(scores.getChannel(), scores.getFirst(), scores.getPairs().toJavaArray());
            changed.run();
        });
        return job.result();
    }

    private void end(String why) {
        problem = why;
        done = why.isEmpty();
        changed.run();
    }

    private static final class ScoredFile {
        final ProjectMedium medium;
        final MediaInfo info;
        final List<ChannelScores> scores = new ArrayList<>();
        double heardSeconds;
        private @Nullable List<float[]> speakers;

        ScoredFile(ProjectMedium medium, MediaInfo info) {
            this.medium = medium;
            this.info = info;
        }

        LocalFile bytes() {
            LocalFile file = medium.file();
            if (file == null) {
                throw new BrowserException("Error", "the file " + medium.name() + " is not on this device yet");
            }
            return file;
        }

        void add(int channel, int first, float[] pairs) {
            while (scores.size() <= channel) {
                scores.add(new ChannelScores((int) Math.ceil(info.seconds() / DetectSpeech.WINDOW_SECONDS)));
            }
            scores.get(channel).add(first, pairs);
            heardSeconds = (first + pairs.length / 2.0) * DetectSpeech.WINDOW_SECONDS;
            speakers = null;
        }

        List<float[]> speakers() {
            if (speakers == null) {
                speakers = scores.size() == 1 ? List.of(scores.get(0).probability) : Crosstalk.remove(scores);
            }
            return speakers;
        }
    }
}
