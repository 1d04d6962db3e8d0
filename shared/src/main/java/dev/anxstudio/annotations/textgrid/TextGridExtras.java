package dev.anxstudio.annotations.textgrid;

import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a TextGrid holds beyond clips and tracks. Times are seconds of the media. */
public final class TextGridExtras {
    static final String PREFIX = "textgrid.";
    static final int DECIMALS = 9;

    /** The time domain: of the document, and of a track whose own differs. */
    static final String START = PREFIX + "xmin";

    static final String END = PREFIX + "xmax";

    /** On a track that has no clips to show that it is a point tier. */
    static final String CLASS = PREFIX + "class";

    /** The boundaries that have an unlabelled interval on both sides, separated by spaces. */
    static final String BOUNDARIES = PREFIX + "boundaries";

    /** In quotes, a tier's name that its track could not have, being blank or taken. */
    private static final String NAME = PREFIX + "name";

    /** The name that the track got instead. Once it is renamed, the tier is too. */
    private static final String GIVEN_NAME = PREFIX + "given-name";

    private TextGridExtras() {}

    /** The document with its unlabelled boundaries moved, to go with clips that were retimed. */
    public static Document retimed(Document document, UnaryOperator<Rational> change) {
        List<ClipTrack> tracks = new ArrayList<>();
        for (ClipTrack track : document.declaredTracks()) {
            List<Rational> times = boundaries(track);
            times.replaceAll(change);
            tracks.add(withBoundaries(track, times));
        }
        return document.withTracks(tracks);
    }

    /** The track without the names that it had before it was renamed. */
    public static ClipTrack withoutFormerName(ClipTrack track) {
        return track.name().equals(track.extras().get(GIVEN_NAME))
                ? track
                : track.withExtra(NAME, "").withExtra(GIVEN_NAME, "");
    }

    static ClipTrack withTierName(ClipTrack track, String name) {
        return name.equals(track.name())
                ? track
                : track.withExtra(NAME, '"' + name + '"').withExtra(GIVEN_NAME, track.name());
    }

    static String tierName(ClipTrack track) {
        String quoted = track.extras().getOrDefault(NAME, "");
        boolean applies =
                quoted.length() >= 2 && track.name().equals(track.extras().get(GIVEN_NAME));
        return applies ? quoted.substring(1, quoted.length() - 1) : track.name();
    }

    static ClipTrack withBoundaries(ClipTrack track, List<Rational> times) {
        List<String> words = new ArrayList<>();
        times.forEach(time -> words.add(time.toDecimal(DECIMALS)));
        return track.withExtra(BOUNDARIES, String.join(" ", words));
    }

    /** In order. */
    static List<Rational> boundaries(ClipTrack track) {
        List<Rational> times = new ArrayList<>();
        for (String word : Strings.words(track.extras().getOrDefault(BOUNDARIES, ""))) {
            Rational time = seconds(word);
            if (time != null) {
                times.add(time);
            }
        }
        Collections.sort(times);
        return times;
    }

    static Rational time(Map<String, String> extras, String name, Rational fallback) {
        Rational time = seconds(extras.getOrDefault(name, ""));
        return time == null ? fallback : time;
    }

    /** Praat's times may be negative. Null if the text is no time. */
    static @Nullable Rational seconds(String text) {
        boolean negative = text.startsWith("-");
        Rational size = TimeParser.parse(negative ? text.substring(1) : text);
        return size != null && negative ? size.negated() : size;
    }
}
