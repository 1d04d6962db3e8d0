package dev.anxstudio.client.studio.captions;

import dev.anxstudio.client.studio.model.ClipText;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Makes a track of captions from a transcript, which stays. What is too much for one caption becomes several. */
final class TranscriptCaptions {
    private final LaneLayout layout;
    private final Lane source;
    private final CaptionLimits limits;
    private final String track;
    private final List<PlacedClip> captions = new ArrayList<>();

    TranscriptCaptions(LaneLayout layout, Lane source, CaptionLimits limits) {
        this.layout = layout;
        this.source = source;
        this.limits = limits;
        String participant = source.track().participant();
        String stem = participant.isEmpty() ? "captions" : "captions-" + source.name();
        String name = stem;
        for (int number = 2; layout.lane(name) != null; number++) {
            name = stem + "-" + number;
        }
        track = name;
        for (PlacedClip clip : source.clips()) {
            String text = String.join(" ", Strings.words(layout.text(clip.clip())));
            if (!text.isEmpty() && clip.end() > clip.start()) {
                add(text, 0, text.length(), knownTimes(clip, text));
            }
        }
        captions.sort((one, other) -> Double.compare(one.start(), other.start()));
    }

    String track() {
        return track;
    }

    int count() {
        return captions.size();
    }

    void addTo(Edit edit) {
        edit.tracks()
                .put(ClipTrack.named(track)
                        .withKind(ClipTrack.Kind.CAPTIONS)
                        .withLang(source.track().lang())
                        .withParticipant(source.track().participant()));
        Map<String, Clip> mended = new HashMap<>();
        CaptionMending.ofTimes(
                        captions, limits, layout.timeline(), layout.extent().end())
                .changed()
                .forEach(clip -> mended.put(clip.key(), clip));
        captions.forEach(placed -> edit.addClip(mended.getOrDefault(placed.key(), placed.clip())));
    }

    /** Times by their place in the text: its two ends, and those of its words if a dependent track times them. */
    private NavigableMap<Integer, Double> knownTimes(PlacedClip clip, String text) {
        NavigableMap<Integer, Double> times = new TreeMap<>();
        for (Lane lane : layout.lanes()) {
            ClipTrack.Relation relation = lane.track().relation();
            boolean timesWords =
                    lane.track().parent().equals(source.name()) && relation != null && !relation.isSymbolic();
            int from = 0;
            for (PlacedClip word : timesWords && times.isEmpty() ? lane.childrenOf(clip) : List.<PlacedClip>of()) {
                String spelling = word.clip().text().trim();
                int place = spelling.isEmpty() ? -1 : text.indexOf(spelling, from);
                if (place >= 0) {
                    times.put(place, clip.span().clamp(word.start()));
                    from = place + spelling.length();
                    times.put(from, clip.span().clamp(word.end()));
                }
            }
        }
        times.put(0, clip.start());
        times.put(text.length(), clip.end());
        return times;
    }

    /** Adds the text from one place up to another as a caption, or as several. */
    private void add(String text, int from, int to, NavigableMap<Integer, Double> times) {
        String part = text.substring(from, to).trim();
        double start = timeAt(times, from);
        double end = Math.max(start, timeAt(times, from + part.length()));
        Clip plain = Clip.of(track, layout.stamp(start), layout.stamp(end)).withKey("" + captions.size());
        Clip clip = CaptionMending.rebroken(ClipText.withCaption(plain, part), limits);
        boolean fits =
                CaptionCheck.sizeOf(clip).fits(limits) && CaptionFigures.between(start, end) <= limits.longestMillis();
        int middle = fits ? 0 : bestDivision(part);
        if (middle == 0) {
            captions.add(new PlacedClip(clip, start, end, 0, false));
        } else {
            add(text, from, from + middle, times);
            add(text, from + middle, to, times);
        }
    }

    /** Where the second of two captions should start; 0 if the text cannot be divided. */
    private static int bestDivision(String text) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (BreakPoint point : BreakPoint.in(text)) {
            double percentOffCentre = 100.0 * point.end() / text.length() - 50;
            double cost = point.cost() + percentOffCentre * percentOffCentre / 5;
            if (cost < least) {
                least = cost;
                best = point.next();
            }
        }
        return best;
    }

    /** Between known times, the characters share the time evenly. */
    private static double timeAt(NavigableMap<Integer, Double> times, int place) {
        Map.Entry<Integer, Double> before = times.floorEntry(place);
        Map.Entry<Integer, Double> after = times.ceilingEntry(place);
        double share = (place - before.getKey()) / Math.max(1.0, after.getKey() - before.getKey());
        double time = before.getValue() + share * (after.getValue() - before.getValue());
        return CaptionFigures.wholeMillis(time) / 1000;
    }
}
