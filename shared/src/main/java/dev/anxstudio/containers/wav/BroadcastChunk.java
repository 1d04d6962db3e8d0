package dev.anxstudio.containers.wav;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.metadata.DescribedMedia;
import dev.anxstudio.media.metadata.TagCollector;
import dev.anxstudio.text.Ascii;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/** Broadcast WAV's {@code bext} chunk (EBU Tech 3285) as tags. */
final class BroadcastChunk {
    private static final String[] TEXTS = {
        "BEXT_DESCRIPTION", "ORIGINATOR", "ORIGINATOR_REFERENCE", "ORIGINATION_DATE", "ORIGINATION_TIME"
    };
    private static final int[] TEXT_SIZES = {256, 32, 32, 10, 8};
    private static final String UMID = "UMID";
    private static final String HISTORY = "CODING_HISTORY";
    private static final int UMID_SIZE = 64;
    private static final int LOUDNESS_SIZE = 10;
    private static final int RESERVED_SIZE = 180;

    private BroadcastChunk() {}

    static void read(byte[] chunk, TagCollector tags) {
        ByteReader fields = new ByteReader(chunk, "the bext chunk");
        for (int i = 0; i < TEXTS.length; i++) {
            tags.add(TEXTS[i], TagCollector.decode(fields.bytes(TEXT_SIZES[i])));
        }
        tags.add(DescribedMedia.TIME_REFERENCE, Long.toString(fields.i64le()));
        int version = fields.u16le();
        byte[] umid = fields.bytes(UMID_SIZE);
        StringBuilder hex = new StringBuilder("0x");
        for (byte next : umid) {
            hex.append(Integer.toHexString(0x100 | (next & 0xFF)).substring(1));
        }
        tags.add(UMID, Arrays.equals(umid, new byte[UMID_SIZE]) ? "" : hex.toString());
        if (!Arrays.equals(fields.bytes(LOUDNESS_SIZE), new byte[LOUDNESS_SIZE]) && version >= 2) {
            tags.leaveOut("bext loudness");
        }
        tags.add(HISTORY, TagCollector.decode(fields.skip(RESERVED_SIZE).bytes(fields.remaining())));
    }

    /** The chunk's content, or nothing if no tag belongs in it. The tags that it holds are taken out of the map. */
    static byte[] write(Map<String, String> tags) {
        int count = tags.size();
        ByteWriter chunk = new ByteWriter();
        for (int i = 0; i < TEXTS.length; i++) {
            byte[] text = tags.getOrDefault(TEXTS[i], "").getBytes(StandardCharsets.UTF_8);
            boolean fits = text.length <= TEXT_SIZES[i];
            chunk.bytes(Arrays.copyOf(fits ? text : new byte[0], TEXT_SIZES[i]));
            if (fits) {
                tags.remove(TEXTS[i]);
            }
        }
        String reference = tags.getOrDefault(DescribedMedia.TIME_REFERENCE, "");
        if (Ascii.isDigits(reference) && reference.length() <= 18) {
            tags.remove(DescribedMedia.TIME_REFERENCE);
            chunk.i64le(Long.parseLong(reference));
        } else {
            chunk.i64le(0);
        }
        chunk.u16le(1).bytes(umid(Objects.requireNonNullElse(tags.remove(UMID), "")));
        chunk.zeros(LOUDNESS_SIZE + RESERVED_SIZE);
        String history = tags.remove(HISTORY);
        chunk.text(history == null ? "" : history + "\r\n");
        return tags.size() == count ? new byte[0] : chunk.toBytes();
    }

    private static byte[] umid(String text) {
        String hex = text.startsWith("0x") ? text.substring(2) : text;
        byte[] umid = new byte[UMID_SIZE];
        for (int i = 0; i < Math.min(UMID_SIZE, hex.length() / 2); i++) {
            umid[i] = (byte) (Ascii.hexValue(hex.charAt(2 * i)) << 4 | Ascii.hexValue(hex.charAt(2 * i + 1)));
        }
        return umid;
    }
}
