package dev.anxstudio.annodex;

import dev.anxstudio.cmml.CmmlPackets.ClipPacket;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.ParentLinks;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The annotations of an open-ended stream so far, with repeats folded. It keeps only the latest clips. */
public final class ArrivingAnnotations {
    private final int limit;
    private final Map<Integer, AnnotationExtractor> extractors = new LinkedHashMap<>();
    private final Map<String, Clip> keyed = new LinkedHashMap<>();

    /** The clips of earlier links and connections, or those that the host has listed. They have no keys. */
    private List<Clip> earlier = new ArrayList<>();

    private @Nullable Document head;
    private Rational origin = Rational.ZERO;
    private @Nullable Rational listedUntil;
    private boolean listOutdated;

    /** Keeps at most {@code limit} clips. */
    public ArrivingAnnotations(int limit) {
        this.limit = limit;
    }

    /** Goes on with a link whose basetime lies at {@code linkOrigin} on the stream's axis. */
    public void beginLink(OggLink link, Rational linkOrigin) {
        earlier = unkeyed();
        origin = linkOrigin;
        extractors.clear();
        for (LogicalStream stream : link.streams()) {
            if (stream.isAnnotations()) {
                AnnotationExtractor extractor = new AnnotationExtractor(link, stream, link.problems());
                extractors.put(stream.serial(), extractor);
                head = head == null ? extractor.head(link.head().timeline()) : head;
            }
        }
    }

    /** Takes any data page of the link, and tells whether it was one of annotations. */
    public boolean add(OggPage page) {
        AnnotationExtractor extractor = extractors.get(page.serial());
        if (extractor != null) {
            extractor.add(page);
            extractor.keepLast(limit);
            extractor.takeKeyed().forEach(this::apply);
        }
        return extractor != null;
    }

    /** Adds a clip that is known in another way, such as the title of a link. */
    public void add(Clip clip) {
        earlier.add(clip);
    }

    /** The stream has broken off, so what it has said by key may be out of date by the time that it is taken up. */
    public void interrupt() {
        earlier.addAll(keyed.values());
        keyed.clear();
    }

    /** Takes the host's own list of all clips up to a time. What the stream has said comes before it. */
    public void list(Document all, Rational until) {
        head = all.withClips(List.of());
        listedUntil = until;
        listOutdated = false;
        earlier = new ArrayList<>(all.clips());
        earlier.removeIf(clip -> all.timeline().seconds(clip.start()).isAfter(until));
        keyed.values().forEach(this::removeEarlier);
    }

    /** Whether the stream has told of a change that cannot be matched with any clip of the list. */
    public boolean isListOutdated() {
        return listOutdated;
    }

    public Document document() {
        List<Clip> clips = unkeyed();
        clips.addAll(keyed.values());
        clips.sort(Comparator.comparing(clip -> clip.start().value()));
        return ParentLinks.resolved((head == null ? Document.EMPTY : head).withClips(latest(clips)));
    }

    private void apply(ClipPacket packet) {
        String key = packet.clip().key();
        Clip clip = packet.clip().withKey("");
        boolean known = keyed.remove(key) != null;
        if (packet.endMarker()) {
            listOutdated |= !known;
            return;
        }
        keyed.put(key, clip);
        if (!known && !removeEarlier(clip) && listedUntil != null) {
            listOutdated |= !clip.start().value().isAfter(listedUntil);
        }
        if (keyed.size() > limit) {
            keyed.remove(keyed.keySet().iterator().next());
        }
    }

    private boolean removeEarlier(Clip clip) {
        for (int i = earlier.size() - 1; i >= 0; i--) {
            Clip other = earlier.get(i);
            if (startTogether(clip, other) || (!clip.id().isEmpty() && clip.id().equals(other.id()))) {
                earlier.remove(i);
                return true;
            }
        }
        return false;
    }

    /** A clip that is active across links or connections is repeated in each. */
    private List<Clip> unkeyed() {
        List<Clip> clips = new ArrayList<>(latest(earlier));
        int before = clips.size();
        for (AnnotationExtractor extractor : extractors.values()) {
            for (Clip clip : extractor.clipsSoFar(origin)) {
                int repeated = repeatedBy(clip, clips.subList(0, before));
                if (repeated < 0) {
                    clips.add(clip);
                } else {
                    clips.set(repeated, clip.withTimes(clips.get(repeated).start(), clip.end()));
                }
            }
        }
        return clips;
    }

    /** The place of the clip that this one repeats: the one that it finds on its track, if that is the same. Or -1. */
    private static int repeatedBy(Clip clip, List<Clip> clips) {
        for (int i = clips.size() - 1; i >= 0; i--) {
            Clip other = clips.get(i);
            if (other.track().equals(clip.track())
                    && !other.start().value().isAfter(clip.start().value())) {
                boolean active = other.end() == null
                        || other.end().value().isAfter(clip.start().value());
                boolean sameId = !clip.id().isEmpty() && clip.id().equals(other.id());
                return startTogether(clip, other) || (active && sameId) ? i : -1;
            }
        }
        return -1;
    }

    private static boolean startTogether(Clip one, Clip other) {
        return one.track().equals(other.track())
                && one.start().value().equals(other.start().value());
    }

    private List<Clip> latest(List<Clip> clips) {
        return clips.subList(Math.max(0, clips.size() - limit), clips.size());
    }
}
