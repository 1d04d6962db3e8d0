package dev.anxstudio.client.studio.capture;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.MediaStream;
import dev.anxstudio.client.browser.SoundMixer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.typedarrays.Float32Array;

/** The devices that are open: at most one for the picture, and a microphone. */
public final class CaptureSource {
    private static final float[] SILENCE = {};

    private final Map<CaptureDevice, MediaStream> streams = new EnumMap<>(CaptureDevice.class);
    private final Float32Array latest = new Float32Array(SoundMixer.KEPT_SAMPLES);
    private MediaStream combined = MediaStream.empty();
    private @Nullable SoundMixer mixer;
    private Consumer<CaptureDevice> lost = device -> {};
    private double readAtMillis;

    CaptureSource() {}

    /** All of it as one stream, with at most one track of each kind. */
    MediaStream stream() {
        return combined;
    }

    @Nullable
    MediaStream streamOf(CaptureDevice device) {
        return streams.get(device);
    }

    /** Takes a device's stream in place of the one that it had; null closes the device. */
    void set(CaptureDevice device, @Nullable MediaStream stream) {
        MediaStream earlier = stream == null ? streams.remove(device) : streams.put(device, stream);
        if (earlier != null) {
            earlier.stop();
        }
        if (stream != null) {
            stream.onEnded(event -> lost.accept(device));
        }
        combine();
    }

    /** Sets the one listener for a device that ends by itself. */
    void onLost(Consumer<CaptureDevice> listener) {
        lost = listener;
    }

    double sampleRate() {
        return mixer == null ? 1 : mixer.sampleRate();
    }

    /** The samples since the last call, as far as they are still kept. */
    float[] newSamples() {
        if (mixer == null) {
            return SILENCE;
        }
        double now = Device.now();
        int count = (int) Math.min(SoundMixer.KEPT_SAMPLES, Math.ceil((now - readAtMillis) / 1000 * sampleRate()));
        readAtMillis = now;
        mixer.readLatest(latest);
        return Arrays.copyOfRange(latest.toJavaArray(), SoundMixer.KEPT_SAMPLES - count, SoundMixer.KEPT_SAMPLES);
    }

    public void close() {
        streams.values().forEach(stream -> stream.stop());
        streams.clear();
        combine();
    }

    /** An encoder takes one sound track, so a microphone and a screen's sound are mixed. One alone is left as it is. */
    private void combine() {
        if (mixer != null) {
            mixer.close();
            mixer = null;
        }
        combined = MediaStream.empty();
        MediaStream sound = null;
        for (MediaStream stream : streams.values()) {
            combined.addPictureOf(stream);
            if (stream.hasSound()) {
                mixer = mixer == null ? SoundMixer.create() : mixer;
                mixer.add(stream);
                sound = sound == null ? stream : mixer.mix();
            }
        }
        if (sound != null) {
            combined.addSoundOf(sound);
        }
    }
}
