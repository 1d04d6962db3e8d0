package dev.anxstudio.annotations.eaf;

import dev.anxstudio.document.Clip;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An annotation that is to be written. Its times are milliseconds of the imported media. */
final class EafAnnotation {
    final Clip clip;
    final String text;
    final long start;
    final long end;
    final EafTier tier;
    final @Nullable EafAnnotation parent;

    /** Given once all annotations are known. */
    String id = "";

    /** The names of the start and end slots that it was read with; none if it is new or a copy. */
    List<String> formerSlots = List.of();

    EafAnnotation(Clip clip, String text, long start, long end, EafTier tier, @Nullable EafAnnotation parent) {
        this.clip = clip;
        this.text = text;
        this.start = start;
        this.end = end;
        this.tier = tier;
        this.parent = parent;
    }
}
