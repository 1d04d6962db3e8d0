package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.time.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the parts of a file's first segment are: those before the clusters, and those that its seek head names. */
final class SegmentLayout {
    private static final int DEFAULT_SCALE = 1_000_000;

    private final EbmlElement element;
    private final Map<Integer, EbmlElement> parts = new HashMap<>();
    private final long firstCluster;
    private final long timestampScale;

    SegmentLayout(ByteSource source) {
        EbmlElement found = EbmlElement.at(source, 0);
        while (found != null && found.id() != EbmlId.SEGMENT) {
            found = EbmlElement.at(source, found.end());
        }
        if (found == null) {
            throw InputException.malformed(Location.atByte(0), "the Matroska file has no segment");
        }
        element = found;
        long position = element.body();
        EbmlElement part = EbmlElement.at(source, position);
        while (part != null && part.id() != EbmlId.CLUSTER && part.end() <= source.length()) {
            keep(part);
            position = part.end();
            part = EbmlElement.at(source, position);
        }
        firstCluster = position;
        EbmlElement seekHead = parts.get(EbmlId.SEEK_HEAD);
        for (EbmlElement seek : seekHead == null ? List.<EbmlElement>of() : seekHead.children(EbmlId.SEEK)) {
            long offset = Math.min(seek.unsigned(EbmlId.SEEK_POSITION, 0), source.length());
            EbmlElement named = EbmlElement.at(source, element.body() + offset);
            if (named != null && named.id() == seek.unsigned(EbmlId.SEEK_ID, 0)) {
                keep(named);
            }
        }
        EbmlElement info = parts.get(EbmlId.INFO);
        timestampScale = info == null ? DEFAULT_SCALE : info.unsigned(EbmlId.TIMESTAMP_SCALE, DEFAULT_SCALE);
        if (timestampScale == 0 || timestampScale > HeaderElements.NANOSECONDS) {
            throw InputException.malformed(element.location(), "the timestamp scale is 0, or more than a second");
        }
    }

    private void keep(EbmlElement part) {
        if (List.of(EbmlId.SEEK_HEAD, EbmlId.INFO, EbmlId.TRACKS, EbmlId.CHAPTERS, EbmlId.TAGS, EbmlId.ATTACHMENTS)
                .contains(part.id())) {
            parts.putIfAbsent(part.id(), part);
        }
    }

    ByteSource source() {
        return element.source();
    }

    @Nullable
    EbmlElement part(int id) {
        return parts.get(id);
    }

    long firstCluster() {
        return firstCluster;
    }

    /** The nanoseconds in one unit of a block's timestamp. */
    long timestampScale() {
        return timestampScale;
    }

    double timestampsPerSecond() {
        return (double) HeaderElements.NANOSECONDS / timestampScale;
    }

    boolean isTruncated() {
        return element.end() != EbmlElement.OPEN && element.end() > source().length();
    }

    /** Null if there is none, or if it cannot be trusted because the file was never finished. */
    @Nullable
    Rational statedDuration() {
        EbmlElement info = parts.get(EbmlId.INFO);
        double nanoseconds = info == null ? 0 : info.real(EbmlId.DURATION, 0) * timestampScale;
        return element.end() <= source().length() && nanoseconds >= 1000 && nanoseconds < 1e18
                ? Rational.of((long) (nanoseconds / 1000 + 0.5), 1_000_000)
                : null;
    }
}
