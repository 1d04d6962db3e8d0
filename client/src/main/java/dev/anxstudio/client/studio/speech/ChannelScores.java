package dev.anxstudio.client.studio.speech;

/** For each window of one channel, how likely it is to be speech, and its mean square. Both are 0 until they are known. */
final class ChannelScores {
    final float[] probability;
    final float[] power;

    ChannelScores(int windows) {
        probability = new float[windows];
        power = new float[windows];
    }

    /** Takes the two numbers of each window from {@code first} on. Sound past the file's stated end is left out. */
    void add(int first, float[] pairs) {
        for (int i = 0; i < pairs.length / 2 && first < probability.length - i; i++) {
            probability[first + i] = pairs[2 * i];
            power[first + i] = pairs[2 * i + 1];
        }
    }
}
