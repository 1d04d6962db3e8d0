package dev.anxstudio.client.playback;

import dev.anxstudio.client.worker.jobs.ReadChunk;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One link of a chained recording, or all of any other. Its times are on the recording's own axis. */
record PartInfo(int index, double start, double end, List<Stream> streams) {
    /** Stands in the place of a type for Media Source Extensions, which take no Theora. */
    static final String THEORA = "theora";

    /**
     * An audio or video track.
     *
     * @param name what its author calls it, or empty
     * @param types the MIME types that the worker can remux it to, best first
     */
    record Stream(
            int index,
            boolean video,
            String codec,
            String name,
            double start,
            double end,
            String language,
            int width,
            int height,
            List<String> types) {

        /** The first type that the browser supports, or the empty string. */
        String type(Predicate<String> supported) {
            for (String type : types) {
                if (type.equals(THEORA) || supported.test(type)) {
                    return type;
                }
            }
            return "";
        }
    }

    /**
     * What to play of a part.
     *
     * @param warning names the codecs that are left out because the browser lacks them; or is empty
     */
    record Choice(@Nullable Stream video, @Nullable Stream audio, String warning) {
        /** What to ask of the worker. */
        ReadChunk.Selection selection(int part, Predicate<String> supported) {
            return ReadChunk.Selection.of(
                    part,
                    video == null ? ReadChunk.NO_TRACK : video.index,
                    video == null ? "" : video.type(supported),
                    audio == null ? ReadChunk.NO_TRACK : audio.index,
                    audio == null ? "" : audio.type(supported));
        }
    }

    /** The part that holds a time; in a gap, the next one; after the end, the last. */
    static PartInfo at(List<PartInfo> parts, double time) {
        for (PartInfo part : parts) {
            if (time < part.end) {
                return part;
            }
        }
        return parts.get(parts.size() - 1);
    }

    double clamp(double time) {
        return Math.max(start, Math.min(end, time));
    }

    /** Such as "H.264, AAC". */
    String codecs() {
        StringBuilder names = new StringBuilder();
        for (Stream stream : streams) {
            names.append(names.length() == 0 ? "" : ", ").append(stream.codec);
        }
        return names.toString();
    }

    List<Stream> streams(boolean video) {
        List<Stream> found = new ArrayList<>();
        for (Stream stream : streams) {
            if (stream.video == video) {
                found.add(stream);
            }
        }
        return found;
    }

    /** Takes the wanted video and audio track, or failing those, any that the browser can play. */
    Choice choose(int videoTrack, int audioTrack, Predicate<String> supported) {
        List<String> lacking = new ArrayList<>();
        Stream video = firstPlayable(streams(true), videoTrack, supported, lacking);
        Stream audio = firstPlayable(streams(false), audioTrack, supported, lacking);
        String warning = lacking.isEmpty() ? "" : "This browser cannot play " + String.join(" or ", lacking) + ".";
        return new Choice(video, audio, warning);
    }

    private static @Nullable Stream firstPlayable(
            List<Stream> candidates, int wanted, Predicate<String> supported, List<String> lacking) {
        if (wanted < candidates.size()) {
            candidates.add(0, candidates.remove(wanted));
        }
        for (Stream stream : candidates) {
            if (!stream.type(supported).isEmpty()) {
                return stream;
            }
            String name = stream.codec + (stream.video ? " video" : " audio");
            if (!lacking.contains(name)) {
                lacking.add(name);
            }
        }
        return null;
    }
}
