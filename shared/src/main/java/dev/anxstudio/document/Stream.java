package dev.anxstudio.document;

import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code stream} element: where the media's timeline begins, and what media to build an Annodex file from.
 *
 * @param utc a clock time; its {@link Timestamp#bareText} is what the attribute holds
 */
public record Stream(
        String id, @Nullable Timestamp basetime, @Nullable Timestamp utc, List<Import> imports) {
    /** What a document without the element has. */
    public static final Stream NONE = new Stream("", null, null, List.of());

    public Stream {
        imports = List.copyOf(imports);
    }

    public Timeline timeline() {
        return new Timeline(basetime == null ? Rational.ZERO : basetime.value(), utc == null ? null : utc.value());
    }

    public Stream withImports(List<Import> newImports) {
        return new Stream(id, basetime, utc, newImports);
    }
}
