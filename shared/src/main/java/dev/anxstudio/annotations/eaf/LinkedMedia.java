package dev.anxstudio.annotations.eaf;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Shift;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The media that an ELAN file links. They show the same event, each from its own offset, so they play together, and
 * the document is timed by the first picture: subtitles made from it then fit that file.
 */
public final class LinkedMedia {
    private LinkedMedia() {}

    /**
     * One linked file.
     *
     * @param addresses where it may be, the likeliest first: its relative address, its absolute one, and its name alone
     * @param originMillis the place in the file that ELAN counts as time zero
     * @param sound whether its type or its name says that it has no picture
     */
    public record Medium(String fileName, List<String> addresses, long originMillis, boolean sound) {
        static Medium of(EafElement descriptor) {
            Set<String> addresses = new LinkedHashSet<>();
            String relative = descriptor.get("RELATIVE_MEDIA_URL").trim().replace('\\', '/');
            // Older versions of ELAN write "file:/./a.wav" and "file:/../a.wav".
            relative = relative.startsWith("file:/.") ? relative.substring("file:/".length()) : relative;
            relative = relative.startsWith("file:.") ? relative.substring("file:".length()) : relative;
            addresses.add(relative.startsWith("./") ? relative.substring(2) : relative);
            addresses.add(descriptor.get("MEDIA_URL").trim().replace('\\', '/'));
            addresses.remove("");
            List<String> all = new ArrayList<>(addresses);
            all.forEach(address -> addresses.add(lastPart(address)));
            String name = all.isEmpty() ? "" : PercentEncoding.decode(lastPart(all.get(0)));
            Rational origin = EafAlignment.milliseconds(descriptor.get("TIME_ORIGIN"));
            long millis = origin == null ? 0 : origin.toTicks(1000);
            return new Medium(
                    name,
                    new ArrayList<>(addresses),
                    EafExtras.number(descriptor.get("TIME_ORIGIN").trim(), millis),
                    descriptor.get("MIME_TYPE").startsWith("audio")
                            || mimeType(name).startsWith("audio"));
        }

        /** Whether a path or address ends in this file's name, whatever its letter case and escapes. */
        public boolean isNamedBy(String path) {
            for (String address : addresses) {
                if (plainName(address).equalsIgnoreCase(plainName(path))) {
                    return true;
                }
            }
            return false;
        }
    }

    /** In ELAN's order; none for a document that did not come from ELAN. */
    public static List<Medium> of(Document document) {
        List<Medium> media = new ArrayList<>();
        for (EafElement descriptor :
                EafElement.all(EafExtras.elements(document.extras(), new Problems()), "MEDIA_DESCRIPTOR")) {
            media.add(Medium.of(descriptor));
        }
        media.removeIf(medium -> medium.addresses().isEmpty());
        return media;
    }

    /** The linked medium that a file is: one with its name, or else the only one that differs in its extension alone. */
    public static @Nullable Medium match(Document document, String path) {
        List<Medium> media = of(document);
        for (Medium medium : media) {
            if (medium.isNamedBy(path)) {
                return medium;
            }
        }
        media.removeIf(medium -> !stem(medium.fileName()).equalsIgnoreCase(stem(plainName(path))));
        return media.size() == 1 ? media.get(0) : null;
    }

    /** The one that times the document: the first picture, or else the first. */
    static Medium main(List<Medium> media) {
        return media.stream().filter(medium -> !medium.sound()).findFirst().orElse(media.get(0));
    }

    /** The document with these of its linked media as its imports, each given with its address. There is at least one. */
    public static Document use(Document document, Map<Medium, String> sources, Problems problems) {
        List<Medium> media = new ArrayList<>(new LinkedHashSet<>(of(document)));
        media.retainAll(sources.keySet());
        Medium main = main(media);
        media.remove(main);
        media.add(0, main);
        long origin = wouldCutClips(document, main.originMillis()) ? appliedOrigin(document) : main.originMillis();
        if (origin != appliedOrigin(document)) {
            problems.warn(
                    Location.NONE,
                    "the times now follow " + Strings.quote(main.fileName()) + ", whose offset is "
                            + Rational.of(origin, 1000).toDecimal(3) + " s");
        }
        List<Import> imports = new ArrayList<>();
        for (Medium medium : media) {
            String src = Objects.requireNonNull(sources.get(medium));
            imports.add(MediaOffsets.importAt(src, origin - medium.originMillis(), document.timeline()));
        }
        return withOrigin(document, origin, problems)
                .withStream(document.stream().withImports(imports));
    }

    private static boolean wouldCutClips(Document document, long origin) {
        Timeline timeline = document.timeline();
        Rational first = timeline.basetime().plus(Rational.of(appliedOrigin(document) - origin, 1000));
        return document.clips().stream()
                .anyMatch(clip -> timeline.seconds(clip.start()).isBefore(first));
    }

    /** The document with its clips moved so that ELAN's time zero lies at {@code millis}. */
    public static Document withOrigin(Document document, long millis, Problems problems) {
        long change = millis - appliedOrigin(document);
        if (change == 0) {
            return document;
        }
        Map<String, String> extras = new LinkedHashMap<>(document.extras());
        extras.put(EafExtras.ORIGIN, Long.toString(millis));
        return Shift.apply(document, Rational.of(change, 1000), problems).withExtras(extras);
    }

    /** The extras that {@code added} can give to {@code target}: not its offset, where the target's own links stay. */
    public static Map<String, String> extrasFor(Document target, Document added) {
        Map<String, String> extras = new LinkedHashMap<>(added.extras());
        if (target.extras().containsKey(EafExtras.ELEMENTS)) {
            extras.remove(EafExtras.ORIGIN);
        }
        return extras;
    }

    /** The document without its links to the files at these paths. */
    public static Document without(Document document, List<String> paths) {
        List<EafElement> elements = EafExtras.elements(document.extras(), new Problems());
        List<EafElement> kept = unlinked(elements, paths);
        Map<String, String> extras = new LinkedHashMap<>(document.extras());
        extras.put(EafExtras.ELEMENTS, EafExtras.encode(kept));
        return kept.equals(elements) ? document : document.withExtras(extras);
    }

    private static List<EafElement> unlinked(List<EafElement> elements, List<String> paths) {
        List<EafElement> kept = new ArrayList<>(elements);
        for (String path : paths) {
            kept.removeIf(element -> element.name().equals("MEDIA_DESCRIPTOR")
                    && Medium.of(element).isNamedBy(path));
            kept.replaceAll(element -> plainName(element.get("EXTRACTED_FROM")).equals(plainName(path))
                    ? element.with("EXTRACTED_FROM", "")
                    : element);
        }
        return kept;
    }

    /** The milliseconds by which the document's times are later than ELAN's. */
    public static long appliedOrigin(Document document) {
        return EafExtras.number(document.extras().getOrDefault(EafExtras.ORIGIN, ""), 0);
    }

    /** As ELAN names it. */
    static String mimeType(String address) {
        return switch (Ascii.lower(address.substring(address.lastIndexOf('.') + 1))) {
            case "wav" -> "audio/x-wav";
            case "mp4" -> "video/mp4";
            case "mpg", "mpeg" -> "video/mpeg";
            case "mov" -> "video/quicktime";
            case "mp3", "m4a", "flac", "oga", "opus" -> "audio/*";
            default -> "unknown";
        };
    }

    private static String plainName(String path) {
        return PercentEncoding.decode(lastPart(path));
    }

    private static String lastPart(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    private static String stem(String name) {
        return name.lastIndexOf('.') < 0 ? name : name.substring(0, name.lastIndexOf('.'));
    }
}
