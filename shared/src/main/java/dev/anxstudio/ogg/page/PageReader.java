package dev.anxstudio.ogg.page;

import org.jspecify.annotations.Nullable;

/** Intact pages, one after another. */
public interface PageReader {

    /** The next page, or null after the last. */
    @Nullable
    OggPage next();
}
