package dev.anxstudio.annodex;

import dev.anxstudio.document.Import;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.mapping.TrackFields;
import dev.anxstudio.ogg.mux.PageSource;
import dev.anxstudio.ogg.skeleton.MessageHeaders;

/** Carries an import's attributes and parameters into the message header fields of its streams (CMML 3.1, 8.2.2). */
final class ImportFields {
    private ImportFields() {}

    /** The fields of the import's stream with this position among its streams. */
    static MessageHeaders apply(Import source, LogicalStream stream, int position, Problems problems) {
        MessageHeaders fields = stream.fields();
        String id = source.attributes().id();
        if (!id.isEmpty()) {
            fields = fields.with(MessageHeaders.ID, position == 0 ? id : id + "-" + (position + 1));
        }
        if (describes(source.contentType(), stream.mapping().contentType())) {
            fields = fields.with(MessageHeaders.CONTENT_TYPE, source.contentType());
        }
        for (Import.Param param : source.params()) {
            fields = TrackFields.isReserved(param.name()) ? fields : fields.with(param.name(), "");
        }
        for (Import.Param param : source.params()) {
            if (MessageHeaders.isValidName(param.name()) && !TrackFields.isReserved(param.name())) {
                fields = fields.plus(param.name(), param.value());
            } else {
                problems.warn(
                        Location.NONE,
                        "the param \"" + param.name() + "\" is left out: a message header cannot have that name");
            }
        }
        return fields;
    }

    /**
     * Names the streams of an import that plays along with others, so that a player can offer the choice: by the import's
     * title, else by its file's name without the extension. Streams that have a title keep it.
     */
    static void addTitles(OutputSegment segment, PageSource streams) {
        Import source = segment.source();
        String file = segment.name()
                .substring(
                        Math.max(segment.name().lastIndexOf('/'), segment.name().lastIndexOf('\\')) + 1);
        String title = source == null ? "" : source.attributes().title();
        title = title.isEmpty() ? file.substring(0, Math.max(0, file.lastIndexOf('.'))) : title;
        for (int i = 0; i < streams.streams().size(); i++) {
            MessageHeaders fields = streams.streams().get(i).fields();
            if (fields.get(MessageHeaders.TITLE).isEmpty()) {
                streams.describe(i, fields.with(MessageHeaders.TITLE, title));
            }
        }
    }

    /** Annodex 1.0 has no message headers, and carries only the {@code X-} fields instead. */
    static void warnOfLosses(Import source, AnnodexVersion version, Problems problems) {
        for (Import.Param param : source.params()) {
            if (version == AnnodexVersion.V1 && !param.name().startsWith("X-")) {
                problems.warn(
                        Location.NONE,
                        "Annodex 1.0 has no message headers, so the param \"" + param.name() + "\" is left out");
            }
        }
    }

    /** An author's type is often the container's. It is used only for an unknown codec, or as another spelling. */
    private static boolean describes(String stated, String found) {
        boolean unknown = found.equals("application/octet-stream");
        return !stated.isEmpty() && (unknown || stated.replace("/x-", "/").equalsIgnoreCase(found));
    }
}
