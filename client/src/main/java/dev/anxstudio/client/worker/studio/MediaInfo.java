package dev.anxstudio.client.worker.studio;

import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;

/**
 * What the studio remembers of a media file, whether or not it still has the bytes.
 *
 * @param fingerprint the same for the same content under any name
 * @param start where the file begins on its own axis, in seconds; after its basetime if it is a cut
 * @param frameRate the nominal frames a second; 0 if unknown or without video
 * @param width of the first picture as it is shown, as is the height; 0 if unknown or without video
 * @param summary its codecs and picture size, for people
 */
public record MediaInfo(
        String name,
        String fingerprint,
        Rational basetime,
        Rational start,
        Rational end,
        boolean video,
        boolean audio,
        double frameRate,
        int width,
        int height,
        String summary) {

    public double seconds() {
        return end.toDouble() - start.toDouble();
    }

    /** The same, marked as a file that differs from the one with this fingerprint in bytes that were not sampled. */
    public MediaInfo variant() {
        return withFingerprint(fingerprint + "+");
    }

    public MediaInfo withFingerprint(String other) {
        return new MediaInfo(name, other, basetime, start, end, video, audio, frameRate, width, height, summary);
    }

    /** Whether the two are alike in size and in all that was sampled. */
    public boolean resembles(MediaInfo other) {
        return fingerprint.replace("+", "").equals(other.fingerprint.replace("+", ""));
    }

    public String toJson() {
        return Json.object()
                .put("name", name)
                .put("fingerprint", fingerprint)
                .put("basetime", basetime.toString())
                .put("start", start.toString())
                .put("end", end.toString())
                .put("video", video)
                .put("audio", audio)
                .put("framesPerKilosecond", (int) (frameRate * 1000))
                .put("width", width)
                .put("height", height)
                .put("summary", summary)
                .toString();
    }

    public static MediaInfo fromJson(String text) {
        Json json = Json.parse(text);
        return new MediaInfo(
                json.get("name").asString(),
                json.get("fingerprint").asString(),
                Rational.parse(json.get("basetime").asString()),
                Rational.parse(json.get("start").asString()),
                Rational.parse(json.get("end").asString()),
                json.get("video").asBoolean(),
                json.get("audio").asBoolean(),
                json.get("framesPerKilosecond").asDouble() / 1000,
                json.has("width") ? json.get("width").asInt() : 0,
                json.has("height") ? json.get("height").asInt() : 0,
                json.get("summary").asString());
    }
}
