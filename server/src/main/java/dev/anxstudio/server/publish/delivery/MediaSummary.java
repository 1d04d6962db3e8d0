package dev.anxstudio.server.publish.delivery;

import dev.anxstudio.annodex.Part;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Track;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What pages say about a recording's media.
 *
 * @param video null for sound alone
 * @param extensions the other media formats that its codecs fit, the most widely played first
 */
public record MediaSummary(Interval extent, Rational duration, Track.@Nullable Video video, List<String> extensions) {
    private static final List<String> VIDEO_FORMATS = List.of("mp4", "webm", "ogv", "mkv");
    private static final List<String> AUDIO_FORMATS = List.of("mp3", "m4a", "ogg", "webm", "flac", "wav");

    static MediaSummary of(PublishedRecording published) {
        Recording recording = published.openMedia().withDocument(Document.EMPTY);
        Track.Video video = null;
        for (Part.StreamInfo stream : recording.parts().get(0).streams()) {
            if (video == null && stream.track() != null && stream.track().format() instanceof Track.Video picture) {
                video = picture;
            }
        }
        List<String> extensions = new ArrayList<>(video == null ? AUDIO_FORMATS : VIDEO_FORMATS);
        extensions.removeIf(extension -> !fits(recording, extension));
        return new MediaSummary(recording.extent(), recording.duration(), video, extensions);
    }

    /** Only the muxer knows which codecs it takes, so it is tried on the first second of each part. */
    private static boolean fits(Recording recording, String extension) {
        List<Interval> samples = new ArrayList<>();
        for (Part part :
                recording.parts().subList(0, Math.min(2, recording.parts().size()))) {
            samples.add(
                    new Interval(part.extent().start(), part.extent().start().plus(Rational.of(1))));
        }
        try {
            recording.export(
                    Objects.requireNonNull(Recording.muxerFor(extension)), samples, new CountingSink(), new Problems());
            return true;
        } catch (InputException misfit) {
            return false;
        }
    }
}
