package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.AudioDecoder;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * How many packets go into one chunk for WebCodecs. A chunk costs twice what decoding a packet does. The frames of AAC,
 * MP3 and FLAC show where they end, and Chromium decodes a chunk of many, but no standard says so: it is tried first.
 */
final class PacketBatching {
    private static final int BATCH = 32;
    private static final int TRIED = 8;
    private static final List<Codec> SELF_DELIMITING = List.of(Codec.AAC, Codec.MP3, Codec.FLAC);
    private static final List<Codec> PROVEN = new ArrayList<>();

    private PacketBatching() {}

    static Promise<Integer> sizeFor(Demuxer media, int trackIndex, PlainObject config) {
        Track track = media.tracks().get(trackIndex);
        if (PROVEN.contains(track.codec()) || !SELF_DELIMITING.contains(track.codec())) {
            return Promise.done(PROVEN.contains(track.codec()) ? BATCH : 1);
        }
        ByteWriter chunk = new ByteWriter();
        PacketReader packets = media.packets();
        int count = 0;
        for (Packet packet = packets.next(); packet != null && count < TRIED; packet = packets.next()) {
            if (packet.track() == trackIndex) {
                packet.payload().writeTo(chunk);
                count++;
            }
        }
        return outputsOf(chunk.toBytes(), config).map(outputs -> {
            if (outputs != TRIED) {
                return 1;
            }
            PROVEN.add(track.codec());
            return BATCH;
        });
    }

    /** None if the decoder fails. */
    private static Promise<Integer> outputsOf(byte[] chunk, PlainObject config) {
        int[] outputs = {0};
        AudioDecoder decoder = AudioDecoder.create(
                sound -> {
                    outputs[0]++;
                    sound.close();
                },
                error -> {});
        decoder.configure(config);
        decoder.decode(0, Int8Array.fromJavaArray(chunk));
        return Promise.of(decoder.flush())
                .map(flushed -> {
                    decoder.close();
                    return outputs[0];
                })
                .recover(failure -> 0);
    }
}
