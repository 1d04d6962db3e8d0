package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Pcm;

/** Writes PCM's sample entry in QuickTime's form, which more programs read than ISO's, in MP4 as in MOV. */
final class PcmEntry {
    private static final int PACKED_FLAG = 8;
    private static final int LAYOUT_BY_MASK = 0x10000;

    private PcmEntry() {}

    static byte[] write(Track track, Track.Audio audio) {
        ByteWriter fields = new ByteWriter().zeros(6).u16be(1);
        int bits = audio.bitsPerSample();
        byte[] layout = audio.channelMask() == 0
                ? new byte[0]
                : BoxWriter.full("chan", 0, 0, BoxWriter.ints(LAYOUT_BY_MASK, audio.channelMask(), 0));
        if (bits == 16 && audio.channels() <= 2 && audio.sampleRate() <= 0xFFFF) {
            fields.zeros(8).u16be(audio.channels()).u16be(bits).zeros(4).i32be(audio.sampleRate() << 16);
            return BoxWriter.box("sowt", fields.toBytes(), layout);
        }
        // Version 2 fills the older fields with constants, and states its own size.
        fields.u16be(2)
                .zeros(6)
                .u16be(3)
                .u16be(16)
                .u16be(-2)
                .u16be(0)
                .i32be(0x10000)
                .i32be(72);
        fields.i64be(Double.doubleToLongBits(audio.sampleRate()))
                .i32be(audio.channels())
                .i32be(0x7F000000)
                .i32be(bits);
        int kind = track.codec() == Codec.PCM_FLOAT ? AudioEntry.FLOAT_FLAG : bits > 8 ? AudioEntry.SIGNED_FLAG : 0;
        fields.i32be(kind | PACKED_FLAG).i32be(Pcm.frameSize(track)).i32be(1);
        return BoxWriter.box("lpcm", fields.toBytes(), layout);
    }

    /** The speakers that an entry's boxes name, whose bits are WAVE's; 0 if they name none in that way. */
    static int channelMask(Box boxes) {
        Box chan = boxes.find("chan");
        ByteReader layout = chan == null ? null : chan.read(12);
        return layout != null && layout.remaining() == 12 && layout.skip(4).i32be() == LAYOUT_BY_MASK
                ? layout.i32be()
                : 0;
    }
}
