package dev.anxstudio.document.structure;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What the public may have of a document. */
public final class PublicDocument {
    /** These hold only times, and the class of a tier. */
    private static final Set<String> HARMLESS_EXTRAS =
            Set.of("textgrid.xmin", "textgrid.xmax", "textgrid.class", "textgrid.boundaries");

    private PublicDocument() {}

    /**
     * The document with only these tracks. Extras go too: no view shows them, so the owner has not seen them, and those
     * of an ELAN file hold local paths, properties, and links to other tiers.
     */
    public static Document of(Document whole, List<String> tracks) {
        Document chosen = TrackFilter.only(whole, tracks);
        Set<String> names = chosen.clipTracks().stream().map(ClipTrack::name).collect(Collectors.toSet());
        Set<String> used =
                chosen.clipTracks().stream().map(ClipTrack::vocabulary).collect(Collectors.toSet());
        List<Meta> metas = new ArrayList<>(chosen.head().metas());
        metas.removeIf(meta -> meta.name().equals(ClipTrack.PARTICIPANT_META) && !names.contains(meta.scheme()));
        Map<String, String> extras = new LinkedHashMap<>(chosen.extras());
        extras.keySet().retainAll(HARMLESS_EXTRAS);
        return chosen.withExtras(extras)
                .withHead(chosen.head().withMetas(metas))
                .withTracks(chosen.declaredTracks().stream()
                        .map(track -> stripped(track.withHidden(false), track.extras(), ClipTrack::withExtra))
                        .toList())
                .withVocabularies(chosen.vocabularies().stream()
                        .filter(list -> used.contains(list.name()))
                        .map(PublicDocument::stripped)
                        .toList())
                .withClips(chosen.clips().stream()
                        .map(clip ->
                                stripped(clip, clip.extras(), Clip::withExtra).withRegion(clip.region()))
                        .toList());
    }

    private interface ExtraSetter<T> {
        T with(T item, String name, String value);
    }

    private static Vocabulary stripped(Vocabulary vocabulary) {
        return stripped(vocabulary, vocabulary.extras(), Vocabulary::withExtra)
                .withEntries(vocabulary.entries().stream()
                        .map(entry -> stripped(entry, entry.extras(), Vocabulary.Entry::withExtra))
                        .toList());
    }

    /** An empty extra is none. */
    private static <T> T stripped(T item, Map<String, String> extras, ExtraSetter<T> setter) {
        T result = item;
        for (String name : extras.keySet()) {
            result = HARMLESS_EXTRAS.contains(name) ? result : setter.with(result, name, "");
        }
        return result;
    }
}
