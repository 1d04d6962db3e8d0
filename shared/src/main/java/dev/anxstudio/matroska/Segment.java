package dev.anxstudio.matroska;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.time.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the parts of a file's first segment are: those before the clusters, and those that its seek head names. */
final class Segment {
    private static final int DEFAULT_SCALE = 1_000_000;

    private final Element element;
    private final Map<Integer, Element> parts = new HashMap<>();
    private final long firstCluster;
    private final long timestampScale;

    Segment(ByteSource source) {
        Element found = Element.at(source, 0);
        while (found != null && found.id() != Id.SEGMENT) {
            found = Element.at(source, found.end());
        }
        if (found == null) {
            throw InputException.malformed(Location.atByte(0), "the Matroska file has no segment");
        }
        element = found;
        long position = element.body();
        Element part = Element.at(source, position);
        while (part != null && part.id() != Id.CLUSTER && part.end() <= source.length()) {
            keep(part);
            position = part.end();
            part = Element.at(source, position);
        }
        firstCluster = position;
        Element seekHead = parts.get(Id.SEEK_HEAD);
        for (Element seek : seekHead == null ? List.<Element>of() : seekHead.children(Id.SEEK)) {
            long offset = Math.min(seek.unsigned(Id.SEEK_POSITION, 0), source.length());
            Element named = Element.at(source, element.body() + offset);
            if (named != null && named.id() == seek.unsigned(Id.SEEK_ID, 0)) {
                keep(named);
            }
        }
        Element info = parts.get(Id.INFO);
        timestampScale = info == null ? DEFAULT_SCALE : info.unsigned(Id.TIMESTAMP_SCALE, DEFAULT_SCALE);
        if (timestampScale == 0 || timestampScale > HeaderElements.NANOSECONDS) {
            throw InputException.malformed(element.location(), "the timestamp scale is 0, or more than a second");
        }
    }

    private void keep(Element part) {
        if (List.of(Id.SEEK_HEAD, Id.INFO, Id.TRACKS, Id.CHAPTERS, Id.ATTACHMENTS)
                .contains(part.id())) {
            parts.putIfAbsent(part.id(), part);
        }
    }

    ByteSource source() {
        return element.source();
    }

    @Nullable
    Element part(int id) {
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
        return element.end() != Element.OPEN && element.end() > source().length();
    }

    /** Null if there is none, or if it cannot be trusted because the file was never finished. */
    @Nullable
    Rational statedDuration() {
        Element info = parts.get(Id.INFO);
        double nanoseconds = info == null ? 0 : info.real(Id.DURATION, 0) * timestampScale;
        return element.end() <= source().length() && nanoseconds >= 1000 && nanoseconds < 1e18
                ? Rational.of((long) (nanoseconds / 1000 + 0.5), 1_000_000)
                : null;
    }
}
