package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.CodecParameter;
import dev.anxstudio.media.codec.Flac;
import dev.anxstudio.media.codec.Opus;
import java.util.List;
import org.teavm.jso.typedarrays.Int8Array;

/** A track's description for WebCodecs, as its codec registry defines it. */
final class DecoderConfig {
    private static final int LACING_STEP = 255;

    private DecoderConfig() {}

    static PlainObject of(Track track) {
        Track.Audio audio = (Track.Audio) track.format();
        PlainObject config =
                PlainObject.create().with("sampleRate", audio.sampleRate()).with("numberOfChannels", audio.channels());
        List<byte[]> headers = track.config();
        return switch (track.codec()) {
            case AAC -> described(config, CodecParameter.of(track), headers.get(0));
            // The pre-skip is already in the packets' times, so the decoder must not apply it again.
            case OPUS ->
                described(config, "opus", Opus.withPreSkip(track, 0).config().get(0));
            case VORBIS -> described(config, "vorbis", laced(headers));
            case FLAC -> described(config, "flac", flacHeader(headers.get(0)));
            case MP3 -> config.with("codec", "mp3");
            default -> config.with("codec", track.codec().label());
        };
    }

    /** Only H.264 and HEVC have a description. */
    static PlainObject ofVideo(Track track) {
        Track.Video video = (Track.Video) track.format();
        PlainObject config =
                PlainObject.create().with("codedWidth", video.width()).with("codedHeight", video.height());
        return track.codec() == Codec.H264 || track.codec() == Codec.HEVC
                ? described(config, CodecParameter.of(track), track.config().get(0))
                : config.with("codec", CodecParameter.of(track));
    }

    private static PlainObject described(PlainObject config, String codec, byte[] description) {
        return config.with("codec", codec).with("description", Int8Array.fromJavaArray(description));
    }

    private static byte[] flacHeader(byte[] streamInfo) {
        return new ByteWriter()
                .magic(Flac.MAGIC)
                .bytes(Flac.onlyBlock(streamInfo))
                .toBytes();
    }

    /** Xiph lacing: the count less one, the size of each but the last, and then the packets. */
    private static byte[] laced(List<byte[]> packets) {
        ByteWriter laced = new ByteWriter().u8(packets.size() - 1);
        for (byte[] packet : packets.subList(0, packets.size() - 1)) {
            for (int left = packet.length; left >= 0; left -= LACING_STEP) {
                laced.u8(Math.min(left, LACING_STEP));
            }
        }
        packets.forEach(laced::bytes);
        return laced.toBytes();
    }
}
