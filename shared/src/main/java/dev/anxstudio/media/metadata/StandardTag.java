package dev.anxstudio.media.metadata;

import dev.anxstudio.text.Strings;

/**
 * The tags that containers have names of their own for. Any other tag keeps the name that it came with. In each list of
 * names the first is written and all are read; {@code ©} is spelled {@code ?}.
 */
public enum StandardTag {
    TITLE("title", "", "TIT2 TT2", "?nam", "INAM"),
    ARTIST("artist", "", "TPE1 TP1", "?ART ?aut", "IART"),
    ALBUM("album", "", "TALB TAL", "?alb", "IPRD"),
    ALBUM_ARTIST("album_artist", "albumartist", "TPE2 TP2", "aART", ""),
    COMPOSER("composer", "", "TCOM TCM", "?wrt ?com", ""),
    PERFORMER("performer", "", "TPE3 TP3", "", ""),
    DATE("date", "date date_released date_recorded year", "TDRC TYER TYE", "?day", "ICRD"),
    GENRE("genre", "", "TCON TCO", "?gen", "IGNR"),
    COMMENT("comment", "", "COMM COM", "?cmt ?inf", "ICMT"),
    DESCRIPTION("description", "", "", "desc ?des", ""),
    COPYRIGHT("copyright", "", "TCOP TCR", "cprt ?cpy", "ICOP"),
    PUBLISHER("publisher", "", "TPUB TPB", "", ""),
    TRACK("track", "tracknumber part_number", "TRCK TRK", "trkn", "IPRT ITRK"),
    DISC("disc", "discnumber", "TPOS TPA", "disk", ""),
    LANGUAGE("language", "", "TLAN TLA", "", "ILNG"),
    LYRICS("lyrics", "", "USLT ULT", "?lyr", ""),
    GROUPING("grouping", "", "TIT1 TT1", "?grp", ""),
    SUBTITLE("subtitle", "", "TIT3 TT3", "", ""),
    SUBJECT("subject", "", "", "", "ISBJ"),
    KEYWORDS("keywords", "", "", "keyw ?key", "IKEY"),
    ENGINEER("engineer", "", "", "", "IENG"),
    ENCODED_BY("encoded_by", "", "TENC TEN", "", "ITCH"),
    ISRC("isrc", "", "TSRC TRC", "", ""),
    SHOW("show", "", "", "tvsh", ""),
    SYNOPSIS("synopsis", "", "", "ldes", "");

    /** A family of containers that name tags alike. */
    public enum Naming {
        VORBIS,
        ID3,
        MP4,
        RIFF
    }

    private final String key;
    private final String vorbis;
    private final String id3;
    private final String mp4;
    private final String riff;

    StandardTag(String key, String vorbis, String id3, String mp4, String riff) {
        this.key = key;
        this.vorbis = vorbis.isEmpty() ? key : vorbis;
        this.id3 = id3;
        this.mp4 = mp4;
        this.riff = riff;
    }

    private String names(Naming naming) {
        return switch (naming) {
            case VORBIS -> vorbis;
            case ID3 -> id3;
            case MP4 -> mp4;
            case RIFF -> riff;
        };
    }

    /** Its name in {@link Demuxer#tags} and in a document's head. */
    public String key() {
        return key;
    }

    /** The key for a container's name; empty if that is no standard tag's. */
    public static String keyOf(Naming naming, String name) {
        for (StandardTag tag : values()) {
            if (Strings.words(tag.names(naming)).contains(name)) {
                return tag.key;
            }
        }
        return "";
    }

    /** A container's name for a key; empty if it has none. */
    public static String nameOf(Naming naming, String key) {
        for (StandardTag tag : values()) {
            if (tag.key.equals(key)) {
                return Strings.split(tag.names(naming), ' ').get(0);
            }
        }
        return "";
    }

    public static boolean isKey(String key) {
        return !nameOf(Naming.VORBIS, key).isEmpty();
    }
}
