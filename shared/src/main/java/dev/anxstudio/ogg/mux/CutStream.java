package dev.anxstudio.ogg.mux;

import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.page.OggPage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a cut keeps of one stream. */
sealed interface CutStream permits DenseCut, SparseCut {

    /** The stream, with the granule position at which the cut finds it. */
    LogicalStream description();

    /** The kept pages that must be written differently, each with its offset in the original. */
    List<OggPage> changedPages();

    /** The time of its last kept page, as pages are ordered. */
    double latestOrder();

    /** A page to end the stream with at that time, if its kept pages do not end it. */
    @Nullable
    OggPage closingPage(double order);
}
