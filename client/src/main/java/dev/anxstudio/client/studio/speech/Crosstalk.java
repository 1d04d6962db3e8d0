package dev.anxstudio.client.studio.speech;

import java.util.ArrayList;
import java.util.List;

/**
 * Gives speech to the channel of its speaker. Each microphone also hears the others, and the model finds that speech
 * too. So a channel is silenced where another has speech and leads it by nearly as much as that one usually does. When
 * two really speak at once, neither leads by so much.
 */
final class Crosstalk {
    /** Levels are taken over this many windows to each side, which bridges the gaps between words. */
    private static final int REACH = 6;

    /** A channel that leads by half its usual lead, or by this many decibels, is speaking alone. */
    private static final int CLEAR_LEAD_DB = 10;

    /** Channels that usually differ by less hold the same sound, and the first of them gets it. */
    private static final int SAME_DB = 2;

    /** For up to this many windows, a second, the model still reports speech that has ended. */
    private static final int LINGER = 31;

    private static final double SILENCE = 1e-10;

    private Crosstalk() {}

    /** Each channel's probabilities, with 0 where it only overhears another. */
    static List<float[]> remove(List<ChannelScores> channels) {
        List<Surroundings> around = new ArrayList<>();
        List<float[]> own = new ArrayList<>();
        for (ChannelScores channel : channels) {
            around.add(new Surroundings(channel));
            own.add(channel.probability.clone());
        }
        for (int one = 0; one < channels.size(); one++) {
            for (int other = one + 1; other < channels.size(); other++) {
                Leads ones = new Leads(around.get(one), around.get(other));
                Leads others = new Leads(around.get(other), around.get(one));
                if (ones.usual() < SAME_DB && others.usual() < SAME_DB) {
                    ones.silence(own.get(other), Double.NEGATIVE_INFINITY);
                } else {
                    ones.silence(own.get(other), ones.margin());
                    others.silence(own.get(one), others.margin());
                }
            }
        }
        return own;
    }

    /** Around each window of a channel: its level in decibels, and its highest probability. */
    private static final class Surroundings {
        final float[] level;
        final float[] probability;

        Surroundings(ChannelScores channel) {
            int count = channel.power.length;
            level = new float[count];
            probability = new float[count];
            for (int i = 0; i < count; i++) {
                double power = SILENCE;
                for (int near = Math.max(0, i - REACH); near <= Math.min(count - 1, i + REACH); near++) {
                    power += channel.power[near];
                    probability[i] = Math.max(probability[i], channel.probability[near]);
                }
                level[i] = (float) (10 * Math.log10(power));
            }
        }
    }

    /** By how much one channel is louder than another while it has speech. */
    private static final class Leads {
        private final Surroundings speaker;
        private final Surroundings hearer;

        /** How many windows have each lead, in whole decibels. */
        private final int[] counts = new int[2 * CLEAR_LEAD_DB + 1];

        private int total;

        Leads(Surroundings speaker, Surroundings hearer) {
            this.speaker = speaker;
            this.hearer = hearer;
            for (int i = 0; i < speaker.level.length; i++) {
                if (speaker.probability[i] > 0.5 && at(i) > 0) {
                    counts[(int) Math.min(counts.length - 1, at(i))]++;
                    total++;
                }
            }
        }

        /** The median. */
        int usual() {
            int lead = 0;
            for (int seen = counts[0]; 2 * seen < total; seen += counts[lead]) {
                lead++;
            }
            return lead;
        }

        double margin() {
            return Math.max(SAME_DB, usual()) / 2.0;
        }

        /**
         * A loud noise on the speaker's channel silences nobody: it must be about as likely to be speech. In the pause after
         * a turn neither channel leads, so the hearer stays silenced for a moment, unless it gets louder or takes the lead.
         */
        void silence(float[] heard, double margin) {
            int overheard = -LINGER - 1;
            for (int i = 0; i < heard.length; i++) {
                if (at(i) >= margin && speaker.probability[i] >= heard[i] / 2) {
                    heard[i] = 0;
                    overheard = i;
                } else if (i - overheard <= LINGER
                        && at(i) > -margin
                        && hearer.level[i] <= hearer.level[overheard] + SAME_DB) {
                    heard[i] = 0;
                }
            }
        }

        private double at(int window) {
            return speaker.level[window] - hearer.level[window];
        }
    }
}
