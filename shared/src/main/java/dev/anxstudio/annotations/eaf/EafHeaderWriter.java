package dev.anxstudio.annotations.eaf;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.document.Import;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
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

    /** The linked media as they were read, with the offsets that their imports now have, and the other imports. */
    private List<EafElement> media() {
        List<EafElement> media = EafElement.all(kept, "MEDIA_DESCRIPTOR");
        List<Import> imports = new ArrayList<>(export.document().stream().imports());
        if (media.isEmpty() && !export.mediaUri().isEmpty()) {
            Import first = imports.isEmpty() ? Import.of("") : imports.remove(0);
            media.add(descriptor(MediaOffsets.resource(export.mediaUri()), first));
        }
        media.replaceAll(medium -> medium.with("MEDIA_URL", medium.get("MEDIA_URL")));
        int linked = EafElement.all(kept, "MEDIA_DESCRIPTOR").size();
        List<EafElement> unlinked = new ArrayList<>();
        boolean leads = false;
        for (Import item : imports) {
            String address = MediaOffsets.resource(item.src());
            int at = indexOf(media.subList(0, linked), address);
            if (at < 0) {
                leads |= linked > 0 && item.equals(imports.get(0));
                unlinked.add(descriptor(address, item));
            } else {
                media.set(at, placed(media.get(at), item));
            }
        }
        if (leads) {
            media.add(0, unlinked.remove(0));
        }
        media.addAll(unlinked);
        return media;
    }

    /** Cameras often give their files the same name, so the whole address counts before the name does. */
    private static int indexOf(List<EafElement> media, String address) {
        int named = -1;
        for (int i = media.size() - 1; i >= 0; i--) {
            LinkedMedia.Medium medium = LinkedMedia.Medium.of(media.get(i));
            if (!medium.addresses().isEmpty() && medium.addresses().get(0).equals(address)) {
                return i;
            }
            named = medium.isNamedBy(address) ? i : named;
        }
        return named;
    }

    private EafElement descriptor(String address, Import item) {
        boolean relative = !address.contains(":") && !address.startsWith("/");
        return placed(
                EafElement.named("MEDIA_DESCRIPTOR")
                        .with("MEDIA_URL", address)
                        .with("MIME_TYPE", LinkedMedia.mimeType(address))
                        .withOptional(
                                "RELATIVE_MEDIA_URL",
                                !relative ? "" : address.startsWith(".") ? address : "./" + address),
                item);
    }

    private EafElement placed(EafElement descriptor, Import item) {
        long millis =
                formerOrigin - MediaOffsets.millisOf(item, export.document().timeline());
        LinkedMedia.Medium medium = LinkedMedia.Medium.of(descriptor);
        if (millis == medium.originMillis()) {
            return descriptor;
        }
        if (millis < 0) {
            export.warn(Strings.quote(medium.fileName()) + " starts after ELAN's time zero, so its offset is negative");
        }
        return descriptor.with("TIME_ORIGIN", Long.toString(millis));
    }

    private EafElement withOrigin(EafElement file) {
        long former = EafExtras.number(file.get("TIME_ORIGIN").trim(), 0);
        return origin == formerOrigin ? file : file.with("TIME_ORIGIN", Long.toString(former - formerOrigin + origin));
    }
}
