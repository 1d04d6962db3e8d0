package dev.anxstudio.ogg.mux;

import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Steps;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.mux.Interleaver.Source;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageCodec;
import dev.anxstudio.ogg.skeleton.Fishead;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plans one link of an Ogg file. */
public final class LinkWriter {
    private LinkWriter() {}

    /**
     * Adds a link to a plan. The page sources are read once now, and again when the plan is written unless they are
     * copies.
     */
    public static void plan(Fishead head, List<PageSource> pageSources, SerialNumbers serials, Plan.Builder output) {
        List<LogicalStream> streams = new ArrayList<>();
        List<Boolean> copied = new ArrayList<>();
        for (PageSource pageSource : pageSources) {
            streams.addAll(pageSource.streams());
            copied.addAll(Collections.nCopies(pageSource.streams().size(), pageSource instanceof CopiedPageSource));
        }
        HeaderSection header = new HeaderSection(head, streams, copied, serials);
        List<Source> sources = new ArrayList<>();
        int from = 0;
        for (PageSource pageSource : pageSources) {
            sources.add(new Source(
                    pageSource,
                    header.streams().subList(from, from + pageSource.streams().size())));
            from += pageSource.streams().size();
        }

        SkeletonFlavour flavour = head.flavour();
        Measurement measured = Measurement.of(sources, flavour, Map.of());
        Map<Integer, Integer> ends = measured.pass.missedEnds();
        if (!ends.isEmpty()) {
            measured = Measurement.of(sources, flavour, ends);
        }
        long length = measured.pass.length();
        output.write(header.toBytes(measured.pass.indexes(), length));
        Plan.Builder recorded = measured.recorder.pieces;
        if (recorded != null) {
            output.copy(recorded.build(), 0, length);
        } else {
            output.generateInSteps(length, sink -> write(sources, flavour, ends, length, sink));
        }
    }

    private static Steps write(
            List<Source> sources, SkeletonFlavour flavour, Map<Integer, Integer> ends, long length, ByteSink sink) {
        PageCodec codec = new PageCodec();
        Interleaver pass = new Interleaver(sources, flavour, false, ends, (stream, page) -> codec.write(page, sink));
        return () -> {
            boolean more = pass.next();
            if (!more && pass.length() != length) {
                throw InputException.malformed(Location.NONE, "the media changed while it was being read");
            }
            return more;
        };
    }

    private record Measurement(Interleaver pass, Recorder recorder) {
        static Measurement of(List<Source> sources, SkeletonFlavour flavour, Map<Integer, Integer> ends) {
            Recorder recorder = new Recorder();
            Interleaver pass =
                    new Interleaver(sources, flavour, flavour == SkeletonFlavour.SKELETON_4, ends, recorder::add);
            pass.finish();
            return new Measurement(pass, recorder);
        }
    }

    /** Lists the data as ranges of the sources and new clip pages, for as long as that list stays short. */
    private static final class Recorder {
        private static final int MAX_NEW_MEDIA_BYTES = 256 << 10;
        private static final int MAX_MEDIA_PIECES = 16_384;

        private final PageCodec codec = new PageCodec();
        private Plan.@Nullable Builder pieces = new Plan.Builder();
        private int sparsePages;
        private int newMediaBytes;

        void add(LogicalStream stream, OggPage page) {
            if (pieces == null) {
                return;
            }
            codec.write(page, pieces);
            if (stream.isAnnotations()) {
                sparsePages++;
            } else if (!page.verbatim()) {
                newMediaBytes += page.size();
            }
            if (newMediaBytes > MAX_NEW_MEDIA_BYTES || pieces.pieceCount() > MAX_MEDIA_PIECES + 2 * sparsePages) {
                pieces = null;
            }
        }
    }
}
