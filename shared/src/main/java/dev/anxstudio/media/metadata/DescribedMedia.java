package dev.anxstudio.media.metadata;

import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.media.Track;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A recording's packets with other tags, chapters and subtitles than its own. */
public final class DescribedMedia implements Demuxer {
    /** Broadcast WAV's count of samples from midnight to time 0. */
    public static final String TIME_REFERENCE = "TIME_REFERENCE";

    private final Demuxer media;
    private final Map<String, String> tags;
    private final List<Chapter> chapters;
    private final List<TextTrack> textTracks;

    public DescribedMedia(Demuxer media, Map<String, String> tags, List<Chapter> chapters, List<TextTrack> textTracks) {
        this.media = media;
        this.tags = tags;
        this.chapters = chapters;
        this.textTracks = textTracks;
    }

    /** The tags of media whose time 0 is moved to what was {@code seconds}. */
    public static Map<String, String> startingAt(Map<String, String> tags, Rational seconds, List<Track> tracks) {
        String stated = tags.getOrDefault(TIME_REFERENCE, "");
        String digits = stated.startsWith("-") ? stated.substring(1) : stated;
        for (Track track : tracks) {
            if (!track.codec().isVideo() && Ascii.isDigits(digits) && digits.length() <= 18) {
                Map<String, String> moved = new LinkedHashMap<>(tags);
                moved.put(TIME_REFERENCE, Long.toString(Long.parseLong(stated) + seconds.toTicks(track.timescale())));
                return moved;
            }
        }
        return tags;
    }

    /** The chapters of a file that has so many seconds before the recording's time 0. One at 0 takes those in. */
    public static List<Chapter> later(List<Chapter> chapters, Rational seconds) {
        List<Chapter> moved = new ArrayList<>();
        for (Chapter chapter : chapters) {
            Rational end = chapter.end();
            moved.add(new Chapter(
                    chapter.start().signum() <= 0
                            ? Rational.ZERO
                            : chapter.start().plus(seconds),
                    end == null ? null : end.plus(seconds),
                    chapter.title()));
        }
        return moved;
    }

    @Override
    public List<Track> tracks() {
        return media.tracks();
    }

    @Override
    public Rational excerptStart() {
        return media.excerptStart();
    }

    @Override
    public Rational duration() {
        return media.duration();
    }

    @Override
    public Map<String, String> tags() {
        return tags;
    }

    @Override
    public List<Chapter> chapters() {
        return chapters;
    }

    @Override
    public List<TextTrack> textTracks() {
        return textTracks;
    }

    @Override
    public PacketReader packets(Rational seconds) {
        return media.packets(seconds);
    }
}
