package dev.anxstudio.annotations.eaf;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.document.Head;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.xml.XmlWriter;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes EAF 3.0 with one independent tier for each track. */
final class EafWriter {
    private static final String TYPE = "default-lt";

    /** The schema demands a date. It is a fixed one, because the same input must give the same bytes. */
    private static final String DATE = "1970-01-01T00:00:00Z";

    private final Export export;
    private final Head head;
    private final XmlWriter xml;
    private final Map<String, List<Annotation>> tiers = new LinkedHashMap<>();
    private final Map<String, String> participants = new HashMap<>();
    private final List<Slot> slots = new ArrayList<>();

    private record Annotation(String id, Export.Item item, Slot start, Slot end) {}

    /** ELAN expects slots to be numbered in order of time, so the number is given once all are known. */
    private static final class Slot {
        final long millis;
        String id = "";

        Slot(long millis) {
            this.millis = millis;
        }
    }

    EafWriter(Export export) {
        this.export = export;
        this.head = export.document().head();
        this.xml = new XmlWriter(export.problems());
        export.document().clipTracks().forEach(track -> participants.put(track.name(), track.participant()));
        export.tiers().forEach((track, items) -> {
            List<Annotation> annotations = new ArrayList<>();
            for (Export.Item item : items) {
                String id = "a" + (slots.size() / 2 + 1);
                annotations.add(new Annotation(id, item, slot(item.start()), slot(export.closedEnd(item))));
            }
            tiers.put(track, annotations);
        });
    }

    String file() {
        xml.markup(XmlWriter.DECLARATION)
                .open("ANNOTATION_DOCUMENT")
                .attribute("AUTHOR", Export.meta(head.metas(), Eaf.AUTHOR))
                .attribute("DATE", DATE)
                .attribute("FORMAT", "3.0")
                .attribute("VERSION", "3.0")
                .attribute("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
                .attribute("xsi:noNamespaceSchemaLocation", "http://www.mpi.nl/tools/elan/EAFv3.0.xsd");
        header();
        timeOrder();
        tiers.forEach(this::tier);
        xml.open("LINGUISTIC_TYPE")
                .attribute("GRAPHIC_REFERENCES", "false")
                .attribute("LINGUISTIC_TYPE_ID", TYPE)
                .attribute("TIME_ALIGNABLE", "true")
                .close();
        return xml.close() + "\n";
    }

    private Slot slot(Rational time) {
        Slot slot = new Slot(time.toTicks(1000));
        slots.add(slot);
        return slot;
    }

    private void header() {
        xml.open("HEADER").attribute("MEDIA_FILE", "").attribute("TIME_UNITS", "milliseconds");
        String media = export.mediaUri();
        if (!media.isEmpty()) {
            boolean relative = !media.contains(":") && !media.startsWith("/");
            xml.open("MEDIA_DESCRIPTOR")
                    .attribute("MEDIA_URL", media)
                    .attribute("MIME_TYPE", Ascii.lower(media).endsWith(".wav") ? "audio/x-wav" : "unknown")
                    .optional("RELATIVE_MEDIA_URL", !relative ? "" : media.startsWith(".") ? media : "./" + media)
                    .close();
        }
        if (export.document().stream().imports().size() > 1) {
            export.cannotHold("any media but the first");
        }
        property("lastUsedAnnotationId", Integer.toString(slots.size() / 2));
        property(EafProperties.TITLE, head.title().text());
        for (List<Annotation> annotations : tiers.values()) {
            for (Annotation annotation : annotations) {
                property(
                        EafProperties.CLIP_ID + annotation.id,
                        annotation.item.clip().id());
            }
        }
        xml.close();
    }

    private void property(String name, String value) {
        if (!value.isEmpty()) {
            xml.open("PROPERTY").attribute("NAME", name).text(value).close();
        }
    }

    private void timeOrder() {
        slots.sort((first, second) -> Long.compare(first.millis, second.millis));
        xml.open("TIME_ORDER");
        int number = 1;
        for (Slot slot : slots) {
            slot.id = "ts" + number++;
            xml.open("TIME_SLOT")
                    .attribute("TIME_SLOT_ID", slot.id)
                    .attribute("TIME_VALUE", Long.toString(slot.millis))
                    .close();
        }
        xml.close();
    }

    private void tier(String track, List<Annotation> annotations) {
        xml.open("TIER")
                .attribute("LINGUISTIC_TYPE_REF", TYPE)
                .optional("PARTICIPANT", participants.getOrDefault(track, ""))
                .attribute("TIER_ID", track);
        for (Annotation annotation : annotations) {
            xml.open("ANNOTATION")
                    .open("ALIGNABLE_ANNOTATION")
                    .attribute("ANNOTATION_ID", annotation.id)
                    .attribute("TIME_SLOT_REF1", annotation.start.id)
                    .attribute("TIME_SLOT_REF2", annotation.end.id);
            xml.open("ANNOTATION_VALUE").text(annotation.item.text()).close();
            xml.close().close();
        }
        xml.close();
    }
}
