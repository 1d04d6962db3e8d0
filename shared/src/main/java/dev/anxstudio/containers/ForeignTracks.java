package dev.anxstudio.containers;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.media.advice.FfmpegCommand;
import dev.anxstudio.media.codec.Mp3Header;
import java.util.List;

/** Looks just far enough into a container that is not read to tell which of its tracks ffmpeg can copy. */
final class ForeignTracks {
    private static final int HEAD_SIZE = 256 << 10;
    private static final List<String> AVI_VIDEO = List.of("H264", "h264", "X264", "x264", "avc1", "VP80", "VP90");

    /** WAVE's tags for PCM, floats, MP3, AAC and extensible PCM. */
    private static final List<Integer> AVI_AUDIO = List.of(1, 3, 0x55, 0xFF, 0xFFFE);

    /** A transport stream's types: H.264 and HEVC; MPEG-1, 2 and 4, and VC-1; every sound but AAC and MPEG's. */
    private static final String COPIED_VIDEO_TYPES = "\033\044";

    private static final String OTHER_VIDEO_TYPES = "\001\002\020\352";
    private static final String OTHER_AUDIO_TYPES = "\021\200\201\202\203\204\205\206\207";

    private final byte[] head;
    private final FfmpegCommand command = new FfmpegCommand();

    private ForeignTracks(byte[] head) {
        this.head = head;
    }

    static String command(ForeignFormat format, ByteSource source, String file) {
        byte[] head = source.readUpTo(0, HEAD_SIZE);
        if (!format.video()) {
            boolean aac = ByteReader.matches(head, 0, "caff") && ByteReader.matches(head, 28, "aac ");
            return aac ? FfmpegCommand.toSound(file, "copy", "m4a") : FfmpegCommand.toSound(file, "flac", "flac");
        }
        ForeignTracks tracks = new ForeignTracks(head);
        try {
            switch (format.magic()) {
                case "AVI LIST" -> tracks.readAvi();
                case "FLV\1" -> tracks.readFlash();
                case "G" -> tracks.readTransportStream();
                case "DKIF\0" -> tracks.command.add(true, true);
                default -> {}
            }
        } catch (InputException cutShort) {
            // The tracks that were found so far are all that is known.
        }
        return tracks.command.toMatroska(file);
    }

    private ByteReader at(int position) {
        return new ByteReader(head, "the header").seek(position);
    }

    private void readAvi() {
        command.generateTimes();
        String kind = "";
        ByteReader chunks = at(12);
        while (!kind.equals("movi")) {
            String id = chunks.text(4);
            int size = chunks.i32le();
            int body = chunks.position();
            if (id.equals("LIST") || id.equals("strh")) {
                kind = at(body).text(4);
            } else if (id.equals("strf") && kind.equals("vids")) {
                command.add(true, AVI_VIDEO.contains(at(body + 16).text(4)));
            } else if (id.equals("strf") && kind.equals("auds")) {
                command.add(false, AVI_AUDIO.contains(at(body).u16le()));
            }
            chunks.skip(id.equals("LIST") ? 4 : size + (size & 1));
        }
    }

    /** A tag's first byte names its codec: 7 is H.264, 2 is MP3 and 10 is AAC. */
    private void readFlash() {
        boolean video = false;
        boolean audio = false;
        ByteReader tags = at(at(5).i32be());
        while (!video || !audio) {
            int type = tags.skip(4).u8();
            int size = tags.u24be();
            int codec = tags.skip(7).u8();
            if (type == 9 && !video) {
                video = true;
                command.add(true, (codec & 15) == 7);
            } else if (type == 8 && !audio) {
                audio = true;
                command.add(false, codec >> 4 == 2 || codec >> 4 == 10);
            }
            tags.skip(size - 1);
        }
    }

    /** Reads the first program map table, whose identifier is 2. */
    private void readTransportStream() {
        for (int packet = nextUnit(-1); packet >= 0; packet = nextUnit(packet)) {
            ByteReader table = payload(packet);
            int pointer = table.u8();
            if (pointer == 0 && table.u8() == 2) {
                int length = table.u16be() & 0xFFF;
                int end = table.position() + length - 4;
                table.skip(table.skip(7).u16be() & 0xFFF);
                command.keepSubtitles("copy");
                while (table.position() < end) {
                    addStream(table.u8(), table.u16be() & 0x1FFF, table.bytes(table.u16be() & 0xFFF));
                }
                return;
            }
        }
    }

    private void addStream(int type, int id, byte[] descriptors) {
        if (COPIED_VIDEO_TYPES.indexOf(type) >= 0 || OTHER_VIDEO_TYPES.indexOf(type) >= 0) {
            command.add(true, COPIED_VIDEO_TYPES.indexOf(type) >= 0);
        } else if (type == 3 || type == 4 || type == 0x0F || OTHER_AUDIO_TYPES.indexOf(type) >= 0) {
            command.add(false, type == 0x0F || (type <= 4 && isMp3(id)));
        }
        // A private stream is known by a descriptor: AC-3, E-AC-3 and DTS, or teletext, which Matroska cannot hold.
        for (int at = 0; type == 6 && at + 1 < descriptors.length; at += 2 + (descriptors[at + 1] & 0xFF)) {
            if (descriptors[at] == 0x6A || descriptors[at] == 0x7A || descriptors[at] == 0x7B) {
                command.add(false, false);
            } else if (descriptors[at] == 0x56) {
                command.keepSubtitles("copy -sn");
            }
        }
    }

    private boolean isMp3(int id) {
        for (int packet = nextUnit(-1); packet >= 0; packet = nextUnit(packet)) {
            if ((at(packet + 1).u16be() & 0x1FFF) == id) {
                ByteReader unit = payload(packet).skip(8);
                Mp3Header header = Mp3Header.parse(unit.skip(unit.u8()).bytes(Mp3Header.SIZE));
                return header != null && header.layer() == 3;
            }
        }
        return false;
    }

    /** The next packet in which a table or a frame begins, or -1. From -1 it gives the first. */
    private int nextUnit(int previous) {
        int prefix = head[0] == 'G' && head[ForeignFormat.TRANSPORT_PACKET_SIZE] == 'G' ? 0 : 4;
        int step = prefix + ForeignFormat.TRANSPORT_PACKET_SIZE;
        for (int packet = previous < 0 ? prefix : previous + step; packet + step <= head.length; packet += step) {
            if ((head[packet + 1] & 0x40) != 0) {
                return packet;
            }
        }
        return -1;
    }

    private ByteReader payload(int packet) {
        ByteReader reader = at(packet + 3);
        return (reader.u8() & 0x20) == 0 ? reader : reader.skip(reader.u8());
    }
}
