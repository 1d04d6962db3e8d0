package dev.anxstudio.client.studio.model;

import dev.anxstudio.client.worker.jobs.MeasureWaveform;
import java.util.ArrayList;
import java.util.List;

/**
 * A waveform for each channel of a recording, in rows. The rows hold at most a day of sound together, and are at most
 * {@link MeasureWaveform#MAX_CHANNELS}; the channels that are left share the last.
 */
public final class ChannelWaveforms {
    private final double seconds;
    private final List<Waveform> rows = new ArrayList<>();
    private int channels;

    /** Without rows, until peaks are added. */
    public ChannelWaveforms(double seconds) {
        this.seconds = seconds;
    }

    /** From the {@link Waveform#bytes} of each row. */
    public ChannelWaveforms(double seconds, int channels, List<byte[]> stored) {
        this.seconds = seconds;
        this.channels = channels;
        stored.forEach(bytes -> rows.add(new Waveform(seconds, bytes)));
    }

    /** Takes in peaks of one of {@code of} channels. */
    public void add(int channel, int of, int first, byte[] pairs) {
        channels = Math.max(channels, of);
        int most = (int) Math.max(1, Math.min(MeasureWaveform.MAX_CHANNELS, Waveform.MAX_SECONDS / seconds));
        while (rows.size() < Math.min(channels, most)) {
            rows.add(new Waveform(seconds));
        }
        rows.get(rowOf(channel)).add(first, pairs);
    }

    public int channels() {
        return channels;
    }

    public List<Waveform> rows() {
        return rows;
    }

    public int rowOf(int channel) {
        return Math.min(channel, rows.size() - 1);
    }

    /** L and R for stereo, else the numbers of a row's channels; nothing for mono. */
    public String label(int row) {
        if (row == rows.size() - 1 && channels > rows.size()) {
            return (row + 1) + "–" + channels;
        }
        return channels == 1 ? "" : channels > 2 ? Integer.toString(row + 1) : row == 0 ? "L" : "R";
    }

    /** The greatest magnitude in any row. All are drawn to this one scale, so that they can be compared. */
    public double loudest() {
        double loudest = 0;
        for (Waveform row : rows) {
            loudest = Math.max(loudest, row.loudest());
        }
        return loudest;
    }
}
