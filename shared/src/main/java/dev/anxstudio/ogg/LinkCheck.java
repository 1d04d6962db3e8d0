package dev.anxstudio.ogg;

import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageScanner;
import dev.anxstudio.ogg.skeleton.Fishead;
import dev.anxstudio.ogg.skeleton.KeyIndex;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Reads all of a link and reports each break of the rules of Ogg and Skeleton, which ordinary reading tolerates. */
public final class LinkCheck {
    /** Seconds by which a page may lie before one that came earlier. Muxers differ on which end of a page counts. */
    private static final double ORDER_TOLERANCE = 1;

    private final OggLink link;
    private final Problems problems;
    private final Map<Integer, OggPage> previous = new HashMap<>();
    private final Map<Integer, OggPage> previousTimed = new HashMap<>();
    private final Set<Integer> begun = new HashSet<>();
    private double latest;

    private LinkCheck(OggLink link) {
        this.link = link;
        this.problems = link.problems();
    }

    public static void run(OggLink link) {
        LinkCheck check = new LinkCheck(link);
        link.headers().check();
        check.pages();
        check.ends();
        check.index();
    }

    private void pages() {
        PageScanner pages = PageScanner.at(link.source(), link.start(), link.end(), problems);
        for (OggPage page = pages.next(); page != null; page = pages.next()) {
            OggPage data = link.headers().dataOf(page);
            OggPage before = previous.put(page.serial(), page);
            if (before == null && !page.isFirst()) {
                report(page, "this page belongs to a stream that has no first page");
            } else if (before != null) {
                checkContinuity(before, page, data != null && mayFollowAGap(page));
            }
            if (!page.endsAPacket() && page.granule() != OggPage.NO_GRANULE && page.lacing().length > 0) {
                report(page, "no packet ends on this page, so its granule position must be -1");
            }
            if (data != null) {
                begun.add(page.serial());
                timing(data);
            } else if (link.headers().isSkeleton(page) && page.offset() >= link.headersEnd() && before != null) {
                report(page, "a page of Skeleton comes after the headers");
            }
        }
    }

    /** A cut leaves out the pages before its start, and those of clips that are over. Annodex 1.0 repeats pages. */
    private boolean mayFollowAGap(OggPage page) {
        LogicalStream stream = link.streamOf(page);
        boolean cut = link.extent().start().signum() > 0 || stream.startGranule() > 0;
        return stream.isSparse() || (cut && !begun.contains(page.serial()));
    }

    private void checkContinuity(OggPage before, OggPage page, boolean mayFollowAGap) {
        if (before.isLast()) {
            report(page, "this page comes after the last page of its stream");
        } else if (page.isFirst()) {
            report(page, "this page is flagged as the first of a stream that has already begun");
        } else if (page.sequence() != before.sequence() + 1) {
            if (!mayFollowAGap) {
                report(page, "page " + page.sequence() + " follows page " + before.sequence() + " of its stream");
            }
        } else if (page.isContinued() != before.endsInsideAPacket() && before.lacing().length > 0) {
            report(page, "this page's continuation flag does not fit the page before");
        }
    }

    private void timing(OggPage page) {
        if (!page.isTimed()) {
            if (page.endsAPacket()) {
                report(page, "a packet ends on this page, but it has no granule position");
            }
            return;
        }
        LogicalStream stream = link.streamOf(page);
        OggPage before = previousTimed.put(page.serial(), page);
        double time = stream.orderOf(page);
        boolean repeated = before != null && before.sequence() == page.sequence();
        if (before != null && time < stream.orderOf(before)) {
            report(page, "the granule position goes back in time");
        } else if (time < latest - ORDER_TOLERANCE && !repeated && !(page.isLast() && stream.isSparse())) {
            report(page, "this page lies " + Math.round(latest - time) + " s before one that came earlier");
        }
        latest = Math.max(latest, time);
    }

    private void ends() {
        for (LogicalStream stream : link.streams()) {
            OggPage last = previous.get(stream.serial());
            if (last != null && !last.isLast()) {
                report(last, "the " + stream.mapping().contentType() + " stream stops here without a last page");
            }
        }
    }

    private void index() {
        Fishead head = link.head();
        Location location = Location.atByte(link.start());
        long length = link.end() - link.start();
        if (head.segmentLength() != 0 && head.segmentLength() != length) {
            problems.violation(
                    location,
                    "Skeleton gives a length of " + head.segmentLength() + " bytes, but there are " + length
                            + "; the index is not used");
        } else if (head.dataOffset() != 0 && link.start() + head.dataOffset() != link.dataStart()) {
            problems.violation(location, "Skeleton gives the wrong offset for the first data page");
        }
        for (LogicalStream stream : link.streams()) {
            KeyIndex index = link.index(stream);
            for (long offset : index == null ? new long[0] : index.offsets()) {
                OggPage page = offset < length ? PageScanner.pageAt(link.source(), link.start() + offset) : null;
                if (page == null || page.serial() != stream.serial()) {
                    problems.violation(
                            Location.atByte(link.start() + offset),
                            "the index of the " + stream.mapping().contentType()
                                    + " stream points here, where none of its pages begins");
                    break;
                }
            }
        }
    }

    private void report(OggPage page, String message) {
        problems.violation(Location.atByte(page.offset()), message);
    }
}
