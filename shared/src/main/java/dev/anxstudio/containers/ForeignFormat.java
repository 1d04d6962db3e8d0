package dev.anxstudio.containers;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import org.jspecify.annotations.Nullable;

/** A kind of media file that is not read, but is known by its first bytes so that the refusal can name it. */
record ForeignFormat(String name, boolean video, int offset, String magic) {
    /** How many of a file's first bytes {@link #of} looks at. */
    private static final int HEAD_SIZE = 1024;

    private static final ForeignFormat TRANSPORT_STREAM = new ForeignFormat("An MPEG transport stream", true, 0, "G");
    static final int TRANSPORT_PACKET_SIZE = 188;
    private static final int HAS_CONTENT = 0x30;

    /** An array, because a list would link the record's equals, hashCode and toString into every script. */
    private static final ForeignFormat[] KNOWN = {
        new ForeignFormat("AVI", true, 8, "AVI LIST"),
        new ForeignFormat("Windows Media (WMV or WMA)", true, 0, "0&\262u\216f\317\021"),
        new ForeignFormat("Flash Video", true, 0, "FLV\1"),
        new ForeignFormat("An MPEG program stream", true, 0, "\0\0\1\272"),
        new ForeignFormat("Bare MPEG video", true, 0, "\0\0\1\263"),
        new ForeignFormat("Bare H.264", true, 0, "\0\0\0\1g"),
        new ForeignFormat("Bare HEVC", true, 0, "\0\0\0\1@\1"),
        new ForeignFormat("MXF", true, 0, "\6\016+4\2\5\1\1"),
        new ForeignFormat("DV", true, 0, "\037\7\0"),
        new ForeignFormat("IVF", true, 0, "DKIF\0"),
        new ForeignFormat("RealMedia", true, 0, ".RMF\0"),
        new ForeignFormat("YUV4MPEG", true, 0, "YUV4MPEG2 "),
        new ForeignFormat("DTS", false, 0, "\177\376\200\1"),
        new ForeignFormat("DSD", false, 0, "DSD \034\0"),
        new ForeignFormat("True Audio", false, 0, "TTA1\1\0"),
        new ForeignFormat("Creative Voice", false, 0, "Creative Voice File\032"),
        new ForeignFormat("Core Audio Format", false, 0, "caff\0"),
        new ForeignFormat("Sun audio", false, 0, ".snd\0"),
        new ForeignFormat("AMR", false, 0, "#!AMR"),
        new ForeignFormat("AC-3", false, 0, "\013w"),
        new ForeignFormat("Monkey's Audio", false, 0, "MAC \226\017"),
        new ForeignFormat("WavPack", false, 0, "wvpk"),
        new ForeignFormat("Wave64", false, 0, "riff.\221\317\021"),
        new ForeignFormat("NIST SPHERE", false, 0, "NIST_1A\n")
    };

    static @Nullable ForeignFormat of(ByteSource source) {
        byte[] head = source.readUpTo(0, HEAD_SIZE);
        for (ForeignFormat format : KNOWN) {
            if (ByteReader.matches(head, format.offset, format.magic)) {
                return format;
            }
        }
        // Camcorders put four bytes of time before each packet.
        return hasTransportPackets(head, 0) || hasTransportPackets(head, 4) ? TRANSPORT_STREAM : null;
    }

    /** Text can have the letter G at any interval, but it has no table's packet, whose identifier begins with zeros. */
    private static boolean hasTransportPackets(byte[] head, int prefixSize) {
        int count = 0;
        boolean table = false;
        for (int at = prefixSize; at + 3 < head.length; at += prefixSize + TRANSPORT_PACKET_SIZE) {
            if (!ByteReader.matches(head, at, TRANSPORT_STREAM.magic) || (head[at + 3] & HAS_CONTENT) == 0) {
                return false;
            }
            table |= head[at + 2] >= 0 && head[at + 2] < ' ';
            count++;
        }
        return count >= 4 && table;
    }
}
