package dev.anxstudio.annotations.interchange;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the formats whose extras a document carries. An extra's name begins with its format's, as {@code eaf.id}. */
final class ForeignExtras {
    private final String ownPrefix;
    private final Set<String> formats = new TreeSet<>();

    private ForeignExtras(String ownPrefix) {
        this.ownPrefix = ownPrefix;
    }

    /** Their names, but for that of the format whose extras begin with {@code ownPrefix}, which may be empty. */
    static Set<String> formatsIn(Document document, String ownPrefix) {
        ForeignExtras found = new ForeignExtras(ownPrefix);
        found.add(document.extras());
        document.declaredTracks().forEach(track -> found.add(track.extras()));
        document.clips().forEach(clip -> found.add((clip.region() == null ? clip : clip.withRegion(null)).extras()));
        for (Vocabulary vocabulary : document.vocabularies()) {
            found.add(vocabulary.extras());
            vocabulary.entries().forEach(entry -> found.add(entry.extras()));
        }
        return found.formats;
    }

    private void add(Map<String, String> extras) {
        for (String name : extras.keySet()) {
            if (ownPrefix.isEmpty() || !name.startsWith(ownPrefix)) {
                formats.add(name.indexOf('.') > 0 ? name.substring(0, name.indexOf('.')) : name);
            }
        }
    }
}
