package dev.anxstudio.client.playback;

import java.util.ArrayList;
import java.util.List;

/** A medium of 100 seconds whose time moves only when a test moves it. It records its seeks. */
public final class FakePlayable implements Playable {
    public final List<Double> seeks = new ArrayList<>();
    public double time;
    public boolean seeking;
    public int readyState = 4;
    public String error = "";
    private boolean paused = true;
    private boolean muted;
    private double rate = 1;
    private double volume = 1;

    @Override
    public void play() {
        paused = false;
    }

    @Override
    public void pause() {
        paused = true;
    }

    @Override
    public void seek(double seconds) {
        seeks.add(seconds);
        time = seconds;
    }

    @Override
    public double currentTime() {
        return time;
    }

    @Override
    public double startTime() {
        return 0;
    }

    @Override
    public double endTime() {
        return 100;
    }

    @Override
    public double bufferedTime() {
        return time;
    }

    @Override
    public boolean paused() {
        return paused;
    }

    @Override
    public boolean ended() {
        return time >= endTime();
    }

    @Override
    public boolean seeking() {
        return seeking;
    }

    @Override
    public int readyState() {
        return readyState;
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public void setRate(double rate) {
        this.rate = rate;
    }

    @Override
    public double volume() {
        return volume;
    }

    @Override
    public void setVolume(double volume) {
        this.volume = volume;
    }

    @Override
    public boolean muted() {
        return muted;
    }

    @Override
    public void setMuted(boolean muted) {
        this.muted = muted;
    }

    @Override
    public int videoWidth() {
        return 0;
    }

    @Override
    public int videoHeight() {
        return 0;
    }

    @Override
    public String error() {
        return error;
    }

    @Override
    public String warning() {
        return "";
    }

    @Override
    public void close() {
        paused = true;
        time = 0;
        readyState = 0;
        error = "";
    }
}
