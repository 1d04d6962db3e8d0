package dev.anxstudio.document.structure;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Carries {@link Clip#parent} through files, which have no keys. Nearly always the times tell which clip is the parent.
 * Where they would mislead, as among overlapping clips, the parent gets an extra {@code ref} that the child's extra
 * {@code parent} repeats.
 */
public final class ParentLinks {
    private static final String REF = "ref";
    private static final String PARENT = "parent";

    private final Map<String, ParentFinder> findersByChildTrack = new HashMap<>();

    private ParentLinks(Document document) {
        Map<String, ParentFinder> byParentTrack = new HashMap<>();
        for (ClipTrack track : document.declaredTracks()) {
            if (!track.parent().isEmpty()) {
                findersByChildTrack.put(
                        track.name(),
                        byParentTrack.computeIfAbsent(
                                track.parent(), name -> new ParentFinder(document.clips(), name, document.timeline())));
            }
        }
    }

    /** For writing: the document with the extras for those links that the times do not give. */
    public static Document stated(Document document) {
        ParentLinks links = new ParentLinks(document);
        Map<String, String> refs = new HashMap<>();
        for (Clip clip : document.clips()) {
            if (links.isMisleading(clip)) {
                refs.putIfAbsent(clip.parent(), "r" + (refs.size() + 1));
            }
        }
        if (refs.isEmpty()) {
            return document;
        }
        List<Clip> clips = new ArrayList<>();
        for (Clip clip : document.clips()) {
            clips.add(clip.withExtra(REF, refs.getOrDefault(clip.key(), ""))
                    .withExtra(PARENT, refs.getOrDefault(clip.parent(), "")));
        }
        return document.withClips(clips);
    }

    /** For reading: the document with a parent for each clip of a dependent track that has none yet. */
    public static Document resolved(Document document) {
        ParentLinks links = new ParentLinks(document);
        if (links.findersByChildTrack.isEmpty()) {
            return document;
        }
        Map<String, String> keysByRef = new HashMap<>();
        for (Clip clip : document.clips()) {
            keysByRef.putIfAbsent(clip.extras().getOrDefault(REF, ""), clip.key());
        }
        List<Clip> clips = new ArrayList<>();
        for (Clip clip : document.clips()) {
            String ref = clip.extras().get(PARENT);
            String parent = ref != null ? keysByRef.getOrDefault(ref, "") : clip.parent();
            Clip found = ref == null && parent.isEmpty() ? links.byTime(clip) : null;
            Clip linked = clip.withParent(found == null ? parent : found.key());
            boolean hasStatedLink = ref != null || clip.extras().containsKey(REF);
            clips.add(hasStatedLink ? linked.withExtra(REF, "").withExtra(PARENT, "") : linked);
        }
        return document.withClips(clips);
    }

    private boolean isMisleading(Clip clip) {
        if (clip.parent().isEmpty() || !findersByChildTrack.containsKey(clip.track())) {
            return false;
        }
        Clip found = byTime(clip);
        return found == null || !found.key().equals(clip.parent());
    }

    private @Nullable Clip byTime(Clip clip) {
        ParentFinder finder = findersByChildTrack.get(clip.track());
        return finder == null ? null : finder.parentOf(clip);
    }
}
