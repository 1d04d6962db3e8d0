package dev.anxstudio.media;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the readers of every container's chapters have in common. */
public final class Chapters {
    private static final int MAX_COUNT = 10_000;

    private Chapters() {}

    /** Adds a chapter, unless it starts before 0. An end that is not after the start counts as none. */
    public static void add(List<Chapter> chapters, Rational start, @Nullable Rational end, String title) {
        if (chapters.size() == MAX_COUNT) {
            throw InputException.overLimit(Location.NONE, "there are more than " + MAX_COUNT + " chapters");
        }
        if (start.signum() >= 0) {
            chapters.add(new Chapter(start, end != null && end.isAfter(start) ? end : null, title));
        }
    }

    public static List<Chapter> inOrder(List<Chapter> chapters) {
        List<Chapter> sorted = new ArrayList<>(chapters);
        sorted.sort((first, second) -> first.start().compareTo(second.start()));
        return sorted;
    }

    /** Where a chapter ends: at its own end, or else at the next chapter or the recording's end. */
    public static Rational end(List<Chapter> chapters, int index, Rational duration) {
        Chapter chapter = chapters.get(index);
        Rational next = index + 1 < chapters.size() ? chapters.get(index + 1).start() : duration;
        return chapter.start().max(chapter.end() != null ? chapter.end() : next);
    }

    /** Decodes UTF-16 that has a byte-order mark, or else UTF-8, up to the first NUL. */
    public static String title(byte[] bytes) {
        boolean bigEndian = ByteReader.matches(bytes, 0, "\376\377");
        ByteReader reader = new ByteReader(bytes, "a title");
        if (!bigEndian && !ByteReader.matches(bytes, 0, "\377\376")) {
            return reader.text(bytes.length);
        }
        StringBuilder title = new StringBuilder();
        reader.skip(2);
        while (reader.remaining() >= 2) {
            int unit = bigEndian ? reader.u16be() : reader.u16le();
            if (unit == 0) {
                break;
            }
            title.append((char) unit);
        }
        return title.toString();
    }

    /** Reports chapters that cannot be read, which is no reason to refuse the media. */
    public static void damaged(InputException cause, Problems problems) {
        problems.violation(cause.location(), cause.reason() + "; the remaining chapters are left out");
    }
}
