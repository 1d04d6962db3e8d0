package dev.anxstudio.client.studio.speech;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.proposal.ClipProposal;
import dev.anxstudio.client.studio.proposal.MediaScan;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.worker.jobs.DetectSpeech;
import dev.anxstudio.client.worker.studio.MediaJobs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of the speech model over a project's sound, and the scores that it has given so far. */
final class SpeechAnalysis {
    private final boolean separate;
    private final MediaScan scan;
    private final List<ScoredFile> files = new ArrayList<>();
    private int channels;

    /** Starts at once. With {@code separate}, each channel is a speaker; without, their mix is the only one. */
    SpeechAnalysis(List<ProjectMedium> sounds, boolean separate, Runnable changed) {
        this.separate = separate;
        scan = new MediaScan(changed);
        scan.start(sounds, this::listen);
    }

    MediaScan scan() {
        return scan;
    }

    /** The most that any file has; 0 until the model has loaded. */
    int channels() {
        return channels;
    }

    /** One speaker's utterances, on the document's axis. */
    List<TimeRange> utterances(int speaker, UtteranceFinder finder) {
        List<TimeRange> all = new ArrayList<>();
        for (ScoredFile file : files) {
            if (speaker < file.scores.size()) {
                all.addAll(ClipProposal.placed(
                        finder.find(file.speakers().get(speaker)),
                        file.input.medium().placement(),
                        file.input.info().start().toDouble(),
                        UtteranceFinder.SHORTEST_SECONDS));
            }
        }
        return all;
    }

    private Promise<Boolean> listen(MediaScan.Input input) {
        ScoredFile file = new ScoredFile(input);
        files.add(file);
        return scan.run(MediaJobs.speech(input.file(), separate, scores -> {
                    float[] pairs = scores.getPairs().toJavaArray();
                    channels = Math.max(channels, scores.getChannels());
                    file.add(scores.getChannel(), scores.getFirst(), pairs);
                    scan.reached((scores.getFirst() + pairs.length / 2.0) * DetectSpeech.WINDOW_SECONDS);
                }))
                .map(heard -> true);
    }

    private static final class ScoredFile {
        final MediaScan.Input input;
        final List<ChannelScores> scores = new ArrayList<>();
        private @Nullable List<float[]> speakers;

        ScoredFile(MediaScan.Input input) {
            this.input = input;
        }

        void add(int channel, int first, float[] pairs) {
            while (scores.size() <= channel) {
                scores.add(new ChannelScores((int) Math.ceil(input.info().seconds() / DetectSpeech.WINDOW_SECONDS)));
            }
            scores.get(channel).add(first, pairs);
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
