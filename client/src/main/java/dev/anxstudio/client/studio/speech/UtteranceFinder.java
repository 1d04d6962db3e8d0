package dev.anxstudio.client.studio.speech;

import static dev.anxstudio.client.worker.jobs.DetectSpeech.WINDOW_SECONDS;

import dev.anxstudio.client.studio.model.TimeRange;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns each window's probability of speech into utterances.
 *
 * @param sensitivity from 0, for only the clearest speech, to 1
 * @param shortestPause the seconds of silence that part two utterances
 */
record UtteranceFinder(double sensitivity, double shortestPause) {
    static final double LONGEST_SECONDS = 20;
    static final double SHORTEST_SECONDS = 0.2;

    private static final double PADDING_SECONDS = 0.1;

    /** A long stretch is not parted nearer than this to either end. */
    private static final double SHORTEST_PART_SECONDS = 3;

    /** At the middle sensitivity. The model is too sure that distant and quiet speech is none for the usual 0.5. */
    private static final double THRESHOLD = 0.1;

    /** How far the sensitivity moves the threshold from end to end, in log odds. */
    private static final double RANGE = 4.4;

    /** Speech that has begun goes on down to this share of the threshold. */
    private static final double RELEASE = 0.5;

    /** In order, without overlaps, and in seconds from the first window. */
    List<TimeRange> find(float[] probability) {
        List<TimeRange> runs = runs(probability);
        runs.removeIf(run -> run.length() < SHORTEST_SECONDS);
        List<TimeRange> utterances = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            TimeRange run = runs.get(i);
            double earliest = i == 0 ? 0 : (runs.get(i - 1).end() + run.start()) / 2;
            double latest = i == runs.size() - 1
                    ? probability.length * WINDOW_SECONDS
                    : (run.end() + runs.get(i + 1).start()) / 2;
            double start = Math.max(earliest, run.start() - PADDING_SECONDS);
            double end = Math.min(latest, run.end() + PADDING_SECONDS);
            while (end - start > LONGEST_SECONDS) {
                double last = Math.min(start + LONGEST_SECONDS, end - SHORTEST_PART_SECONDS);
                double cut = leastLikely(probability, start + SHORTEST_PART_SECONDS, last);
                utterances.add(new TimeRange(start, cut));
                start = cut;
            }
            utterances.add(new TimeRange(start, end));
        }
        return utterances;
    }

    /** The stretches of speech, joined across short pauses. */
    private List<TimeRange> runs(float[] probability) {
        double odds = THRESHOLD / (1 - THRESHOLD) * Math.exp(RANGE * (0.5 - sensitivity));
        double threshold = odds / (1 + odds);
        List<TimeRange> runs = new ArrayList<>();
        for (int i = 0; i < probability.length; i++) {
            if (probability[i] >= threshold) {
                double start = i * WINDOW_SECONDS;
                while (i < probability.length && probability[i] >= RELEASE * threshold) {
                    i++;
                }
                if (!runs.isEmpty() && start - runs.get(runs.size() - 1).end() < shortestPause) {
                    start = runs.remove(runs.size() - 1).start();
                }
                runs.add(new TimeRange(start, i * WINDOW_SECONDS));
            }
        }
        return runs;
    }

    /** Goes by three windows together, so that a breath wins over a stop consonant. Of equals it takes the last. */
    private static double leastLikely(float[] probability, double from, double to) {
        int best = 0;
        double lowest = Double.MAX_VALUE;
        for (int i = (int) (from / WINDOW_SECONDS); i < (int) (to / WINDOW_SECONDS); i++) {
            double sum = probability[i - 1] + probability[i] + probability[i + 1];
            if (sum <= lowest) {
                lowest = sum;
                best = i;
            }
        }
        return (best + 0.5) * WINDOW_SECONDS;
    }
}
