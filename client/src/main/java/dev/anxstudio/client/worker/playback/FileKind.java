package dev.anxstudio.client.worker.playback;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.text.Ascii;

/** What a file is, as far as its first bytes tell the page how to go about playing it. */
enum FileKind {
    OGG,
    /** MP4 or Matroska, which can hold tracks and chapters that a browser does not expose. */
    MOVIE,
    SMIL,
    CMML,
    OTHER;

    static final int BYTES_NEEDED = 4096;

    private static final int FIRST_PACKET_AT = 28;

    static FileKind of(byte[] first) {
        StringBuilder letters = new StringBuilder();
        for (byte b : first) {
            // Without its zeros, UTF-16 or UTF-32 markup reads as ASCII.
            if (b != 0) {
                letters.append((char) (b & 0xFF));
            }
        }
        String text = letters.toString();
        if (text.startsWith("OggS")) {
            return OGG;
        }
        int box = text.indexOf("ftyp");
        if (text.startsWith("\u001aE\u00df\u00a3") || (box >= 0 && box <= 4)) {
            return MOVIE;
        }
        return text.contains("<cmml") ? CMML : text.contains("<smil") ? SMIL : OTHER;
    }

    /** Skeleton 4 states the length of its file, so a stream has an earlier version or none. */
    static boolean mayBeOpenEnded(byte[] first) {
        return of(first) == OGG && !ByteReader.matches(first, FIRST_PACKET_AT, "fishead\0\4");
    }

    String label() {
        return Ascii.lower(name());
    }
}
