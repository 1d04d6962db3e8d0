package dev.anxstudio.containers.matroska;

import dev.anxstudio.containers.remux.TrackSelection;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.media.metadata.StyledText;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Subtitles as tracks and blocks: SubRip in Matroska, which most players show, and WebVTT in WebM, which has no other. */
final class SubtitleWriter {
    private final EbmlWriter entries = new EbmlWriter();
    private final List<TextBlock> blocks = new ArrayList<>();

    /** Its times are in milliseconds. */
    record TextBlock(int trackNumber, long time, long duration, Payload text) {
        void addTo(ClusterBuffer cluster) {
            Packet packet = new Packet(trackNumber - 1, time, time, duration, true, text);
            cluster.add(trackNumber, time, packet, new EbmlWriter().unsigned(EbmlId.BLOCK_DURATION, duration));
        }
    }

    SubtitleWriter(TrackSelection selection, boolean webm, Problems problems) {
        int number = selection.tracks().size();
        for (TextTrack track : selection.textTracks()) {
            Omissions.limitTracks(++number, Location.NONE);
            entries.master(EbmlId.TRACK_ENTRY, entry(track, number, webm));
            for (TextTrack.Cue cue : track.cues()) {
                String text = webm
                        ? "\n" + cue.settings() + "\n" + cue.text()
                        : StyledText.forWriting(cue, "Matroska", problems).toSubRip();
                long start = cue.start().toTicks(HeaderElements.TIMESCALE);
                long duration = Math.max(1, cue.end().toTicks(HeaderElements.TIMESCALE) - start);
                blocks.add(new TextBlock(number, start, duration, Payload.of(text.getBytes(StandardCharsets.UTF_8))));
            }
        }
        blocks.sort((first, second) -> Long.compare(first.time, second.time));
    }

    private static EbmlWriter entry(TextTrack track, int number, boolean webm) {
        EbmlWriter entry = HeaderElements.trackEntry(
                number,
                SubtitleReader.TRACK_TYPE,
                track.language(),
                webm ? SubtitleReader.WEBM_TEXT : SubtitleReader.SUBRIP);
        entry.unsigned(EbmlId.FLAG_DEFAULT, 0);
        return track.name().isEmpty() ? entry : entry.text(EbmlId.NAME, track.name());
    }

    /** The {@code TrackEntry} elements. */
    byte[] entries() {
        return entries.toBytes();
    }

    /** In order of time. */
    List<TextBlock> blocks() {
        return blocks;
    }
}
