package dev.anxstudio.annotations.format;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.document.ClipTrack;
import java.util.Set;

/** A format that can be written. */
public interface WritableFormat extends FormatDescriptor {
    /** What it can hold. Whatever else a document has is reported as lost before {@link #write} is called. */
    Set<Feature> features();

    /** Begins the names of metadata that the format writes in its own way, so that they are not lost; may be empty. */
    default String metaPrefix() {
        return "";
    }

    /** What the items are for, if the format has one list of them and no tracks. It guides the choice of tracks. */
    default ClipTrack.Kind purpose() {
        return ClipTrack.Kind.NOTES;
    }

    /** The text of a file, to be stored as UTF-8. */
    String write(Export export);

    /** Whether a recording's public page links to a download in this format. */
    default boolean isOfferedOnPages() {
        return false;
    }
}
