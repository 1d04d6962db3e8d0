package dev.anxstudio.server.publish.delivery;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a recording is made of.
 *
 * @param path its address without a leading slash or an extension, not yet escaped: {@code p/talk}
 * @param documentVersion changes whenever the document does
 * @param document its annotations; null to use those that the media holds
 * @param sources its media; none if only annotations are known
 */
public record RecordingSpec(
        String path,
        String documentVersion,
        @Nullable Document document,
        List<Source> sources,
        PublicationVisibility visibility,
        long modifiedMillis) {

    /**
     * An import and the file that it means.
     *
     * @param selection the temporal part of its {@code src}, from the {@code ?} or {@code #} on; may be empty
     * @param version changes whenever the file does
     * @param privateText whether chapters and subtitles inside the file are to be kept from the public
     */
    public record Source(Import element, String selection, Path file, String version, boolean privateText) {
        public Source(Import element, String selection, Path file, String version) {
            this(element, selection, file, version, false);
        }

        /** Whether it is the whole file, at its own times. */
        boolean isPlain(Timeline timeline) {
            Timestamp start = element.start();
            return selection.isEmpty()
                    && element.end() == null
                    && (start == null
                            || !timeline.canPlace(start)
                            || !timeline.seconds(start).isAfter(timeline.basetime()));
        }
    }

    /** The part of a {@code src} from its {@code ?} or {@code #} on. */
    public static String selectionOf(String src) {
        return src.replaceFirst("^[^?#]*", "");
    }

    /** Changes whenever the media or its placing does. */
    String mediaVersion() {
        StringBuilder version =
                new StringBuilder(document == null ? "" : document.timeline().toString());
        for (Source source : sources) {
            version.append(source.element.withSrc(source.selection)).append(source.version);
        }
        return digest(version.toString());
    }

    static String digest(String text) {
        return HexFormat.of().formatHex(Secrets.sha256().digest(text.getBytes(StandardCharsets.UTF_8)), 0, 16);
    }
}
