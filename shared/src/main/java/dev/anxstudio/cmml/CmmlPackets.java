package dev.anxstudio.cmml;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Stream;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.TextDecoder;
import dev.anxstudio.text.xml.XmlDocument;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * CMML as the packets of a bitstream (CMML 3.1, section 7). The packets are UTF-8. Reading takes those of any version,
 * and reports problems at the place that the caller gives, since lines within a packet would tell a user nothing.
 */
public final class CmmlPackets {
    /** The processing instruction that keeps a clip's times as its author spelled them. Other readers skip it. */
    private static final String TIMES = "anx-times";

    /** The one that names a clip of a broadcast by its key, and may go on to say that it is deleted. */
    private static final String LIVE = "anx-live";

    private static final String ROOT = "cmml";

    private CmmlPackets() {}

    /**
     * What a data packet holds.
     *
     * @param clip has the packet's start and no end, unless {@code hasTimes}
     * @param endMarker whether the packet only ends the clip before it on {@code clip}'s track
     * @param hasTimes whether the packet spelled out the clip's start and, if it has one, its end
     */
    public record ClipPacket(Clip clip, boolean endMarker, boolean hasTimes) {}

    /**
     * The XML declaration, the document type, and the root's start tag as {@code <?cmml ...?>}. Annodex 1.0 and 2.0
     * have no packet for it, and put it before the head; for CMML 1.0 it is the preamble of the head frame.
     */
    public static byte[] preamble(Document document, CmmlVersion version, Problems problems) {
        VersionedWriter out = new VersionedWriter(version, problems);
        new CmmlWriter(out).openRoot(document);
        if (version == CmmlVersion.V1_0) {
            if (!document.attributes().id().isEmpty()) {
                out.lost("has no root element in a bitstream, so the document's id was left out");
            }
            return utf8(CmmlWriter.preamble("head", "anxhead_1_0.dtd"));
        }
        return utf8(CmmlWriter.preamble(ROOT, version.dtd()) + "<?"
                + out.xml().toString().substring(1) + "?>");
    }

    public static byte[] head(Document document, CmmlVersion version, Problems problems) {
        VersionedWriter out = new VersionedWriter(version, problems);
        new CmmlWriter(out).head(document);
        return utf8(out.xml().toString());
    }

    /**
     * A clip without its {@code start} and {@code end}.
     *
     * @param withTimes adds {@code <?anx-times START END?>}. A clip with no content gets it regardless, as it would
     *     otherwise look like an end marker.
     */
    public static byte[] clip(Clip clip, CmmlVersion version, boolean withTimes, Problems problems) {
        String plain = clipText(clip, version, "", problems);
        boolean bare = plain.endsWith("/>") && plain.equals(endMarkerText(clip.track(), version));
        return utf8(withTimes || bare ? clipText(clip, version, times(clip), problems) : plain);
    }

    /**
     * A clip of a broadcast, with its true times and {@code <?anx-live KEY?>}. It replaces any earlier one with that key.
     * Read back, it has the key, which no other clip from a packet has; if {@code deleted}, it is an end marker.
     */
    public static byte[] liveClip(Clip clip, boolean deleted) {
        String live = "<?" + LIVE + " " + PercentEncoding.encode(clip.key()) + (deleted ? " deleted?>" : "?>");
        Clip written = deleted ? Clip.of(clip.track(), clip.start(), null) : clip;
        return utf8(clipText(written, CmmlVersion.V3_1, deleted ? live : live + times(clip), new Problems()));
    }

    /** The empty clip that ends the one before it on a track. */
    public static byte[] endMarker(String track, CmmlVersion version) {
        return utf8(endMarkerText(track, version));
    }

    /** A document without stream or clips, from the secondary headers. Either part may be missing or empty. */
    public static Document readHeaders(List<byte[]> packets, Location place, Problems problems) {
        Problems found = new Problems();
        String root = "";
        StringBuilder head = new StringBuilder();
        for (byte[] packet : packets) {
            String text = decode(packet, found);
            XmlElement top = XmlDocument.parse(text, CmmlGrammar::endsBefore, new Problems())
                    .top();
            root = Objects.requireNonNullElse(top.instruction(ROOT), root);
            int start = Ascii.lower(text).indexOf("<head");
            head.append(start < 0 ? "" : text.substring(start));
        }
        // Some encoders close the instruction with "/?>".
        String attributes = root.endsWith("/") ? root.substring(0, root.length() - 1) : root;
        XmlDocument xml =
                XmlDocument.parse("<cmml " + attributes + ">" + head + "</cmml>", CmmlGrammar::endsBefore, found);
        Document document = new CmmlReader(xml.top(), found).document();
        relay(found, place, problems);
        return document.withStream(Stream.NONE).withClips(List.of());
    }

    /** Reads a data packet whose granule position gives {@code start}. Returns null if it holds no clip at all. */
    public static @Nullable ClipPacket readClip(byte[] packet, Timestamp start, Location place, Problems problems) {
        Problems found = new Problems();
        XmlElement top = XmlDocument.parse(decode(packet, found), CmmlGrammar::endsBefore, found)
                .top();
        XmlElement element = top.first("clip") != null ? top.first("clip") : top.first("a");
        ClipPacket read = null;
        if (element != null) {
            new StructureCheck(element.name().equals("a") ? CmmlVersion.V1_0 : CmmlVersion.V3_1, true, found)
                    .element(element);
            Clip clip = new ClipReader(new AttributeParser(found)).clip(element, start, null);
            String times = element.instruction(TIMES);
            Clip timed = times == null ? null : withTimes(clip, times, found);
            boolean endMarker = times == null && clip.equals(Clip.of(clip.track(), start, null));
            List<String> live = Strings.words(Objects.requireNonNullElse(element.instruction(LIVE), ""));
            Clip keyed = (timed == null ? clip : timed).withKey(live.isEmpty() ? "" : live.get(0));
            read = new ClipPacket(keyed, endMarker, timed != null);
        } else if (!top.elements().isEmpty()) {
            found.violation(place, "<" + top.elements().get(0).spelling() + "> is not a clip; it was left out");
        }
        relay(found, place, problems);
        return read;
    }

    private static @Nullable Clip withTimes(Clip clip, String times, Problems problems) {
        List<String> words = Strings.words(times);
        try {
            Timestamp start = Timestamp.parse(words.isEmpty() ? "" : PercentEncoding.decode(words.get(0)));
            return clip.withTimes(
                    start, words.size() < 2 ? null : Timestamp.parse(PercentEncoding.decode(words.get(1))));
        } catch (InputException unreadable) {
            problems.violation(Location.NONE, unreadable.reason() + "; the packet's own time was used");
            return null;
        }
    }

    private static String clipText(Clip clip, CmmlVersion version, String instructions, Problems problems) {
        VersionedWriter out = new VersionedWriter(version, problems);
        ClipWriter writer = new ClipWriter(out);
        writer.open(clip);
        if (!instructions.isEmpty()) {
            out.xml().markup(instructions);
        }
        writer.finish(clip);
        return out.xml().toString();
    }

    private static String times(Clip clip) {
        String end = clip.end() == null ? "" : " " + word(clip.end());
        return "<?" + TIMES + " " + word(clip.start()) + end + "?>";
    }

    private static String endMarkerText(String track, CmmlVersion version) {
        return clipText(Clip.of(track, Timestamp.of(Rational.ZERO), null), version, "", new Problems());
    }

    private static String word(Timestamp time) {
        return PercentEncoding.encode(time.text()).replace("%3A", ":").replace("%2F", "/");
    }

    /** Encoders written in C sometimes include the string's terminator. */
    private static String decode(byte[] packet, Problems problems) {
        int length = packet.length;
        while (length > 0 && packet[length - 1] == 0) {
            length--;
        }
        return TextDecoder.decode(Arrays.copyOf(packet, length), problems);
    }

    private static void relay(Problems found, Location place, Problems problems) {
        for (Problem problem : found.list()) {
            if (problem.violation()) {
                problems.violation(place, "in a CMML packet, " + problem.message());
            } else {
                problems.warn(place, "in a CMML packet, " + problem.message());
            }
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
