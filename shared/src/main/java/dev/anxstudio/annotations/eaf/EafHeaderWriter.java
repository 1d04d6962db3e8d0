package dev.anxstudio.annotations.eaf;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.document.Import;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.time.Rational;
import java.util.List;

/** Makes the header: the linked media with their offsets, the other linked files, and the properties. */
final class EafHeaderWriter {
    private final Export export;
    private final List<EafElement> kept;
    private final long formerOrigin;
    private final long origin;

    /** {@code earliest} is the first annotation's start, in milliseconds. */
    EafHeaderWriter(Export export, List<EafElement> kept, long earliest) {
        this.export = export;
        this.kept = kept;
        this.formerOrigin = LinkedMedia.appliedOrigin(export.document());
        this.origin = Math.min(formerOrigin, earliest);
        if (origin < formerOrigin) {
            export.warn("a clip starts before ELAN's time zero, so the offsets of all linked files were reduced by "
                    + Rational.of(formerOrigin - origin, 1000).toDecimal(3) + " s");
        }
    }

    /** The milliseconds to take off the document's times. */
    long origin() {
        return origin;
    }

    /** The number in the last id that ELAN had given out. */
    static long formerLastId(List<EafElement> kept) {
        for (EafElement property : EafElement.all(kept, "PROPERTY")) {
            if (property.get("NAME").equals(EafProperties.LAST_ID)) {
                return EafExtras.number(property.text().trim(), 0);
            }
        }
        return 0;
    }

    EafElement header(long lastId, EafProperties own) {
        List<EafElement> children = media();
        children.addAll(EafElement.all(kept, "LINKED_FILE_DESCRIPTOR"));
        children.replaceAll(file -> withOrigin(file.withDefault("MIME_TYPE", "unknown")));
        EafElement last =
                EafElement.named("PROPERTY").with("NAME", EafProperties.LAST_ID).withText(Long.toString(lastId));
        for (EafElement property : EafElement.all(kept, "PROPERTY")) {
            children.add(property.get("NAME").equals(EafProperties.LAST_ID) ? last : property);
        }
        if (!children.contains(last)) {
            children.add(last);
        }
        children.addAll(own.elements());
        EafElement header = EafElement.first(kept, "HEADER");
        return (kept.isEmpty() ? header.with("MEDIA_FILE", "") : header)
                .with("TIME_UNITS", "milliseconds")
                .withChildren(children);
    }

    /** The linked media as they were read, after the document's own if that is none of them. */
    private List<EafElement> media() {
        List<EafElement> media = EafElement.all(kept, "MEDIA_DESCRIPTOR");
        List<Import> imports = export.document().stream().imports();
        String address = media.isEmpty()
                ? export.mediaUri()
                : imports.isEmpty() ? "" : imports.get(0).src();
        media.replaceAll(medium -> medium.with("MEDIA_URL", medium.get("MEDIA_URL")));
        if (!address.isEmpty() && !isLinked(address)) {
            boolean relative = !address.contains(":") && !address.startsWith("/");
            media.add(
                    0,
                    EafElement.named("MEDIA_DESCRIPTOR")
                            .with("MEDIA_URL", address)
                            .with("MIME_TYPE", mimeType(Ascii.lower(address)))
                            .withOptional(
                                    "RELATIVE_MEDIA_URL",
                                    !relative ? "" : address.startsWith(".") ? address : "./" + address)
                            .withOptional("TIME_ORIGIN", formerOrigin == 0 ? "" : Long.toString(formerOrigin)));
        }
        for (int i = 1; i < imports.size(); i++) {
            if (!isLinked(imports.get(i).src())) {
                export.cannotHold("any media but the first");
            }
        }
        return media;
    }

    private boolean isLinked(String address) {
        LinkedMedia.Medium medium = LinkedMedia.match(export.document(), address);
        return medium != null && medium.isNamedBy(address);
    }

    private EafElement withOrigin(EafElement file) {
        long former = EafExtras.number(file.get("TIME_ORIGIN").trim(), 0);
        return origin == formerOrigin ? file : file.with("TIME_ORIGIN", Long.toString(former - formerOrigin + origin));
    }

    private static String mimeType(String address) {
        return switch (address.substring(address.lastIndexOf('.') + 1)) {
            case "wav" -> "audio/x-wav";
            case "mp4" -> "video/mp4";
            case "mpg", "mpeg" -> "video/mpeg";
            case "mov" -> "video/quicktime";
            case "mp3", "m4a", "flac", "oga", "opus" -> "audio/*";
            default -> "unknown";
        };
    }
}
