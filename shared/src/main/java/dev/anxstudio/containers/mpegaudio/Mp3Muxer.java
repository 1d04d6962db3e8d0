package dev.anxstudio.containers.mpegaudio;

import dev.anxstudio.containers.format.JoinableMuxer;
import dev.anxstudio.containers.id3.Id3;
import dev.anxstudio.containers.remux.RemuxTarget;
import dev.anxstudio.containers.remux.TrackSelection;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.codec.Mp3Header;
import dev.anxstudio.time.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Writes MP3 behind a Xing frame, whose delay and padding make both ends exact for players that heed them. */
final class Mp3Muxer implements JoinableMuxer {
    private static final RemuxTarget TARGET = new RemuxTarget("MP3", RemuxTarget.Kind.SOUND, List.of(Codec.MP3));

    @Override
    public void write(Demuxer media, ByteSink sink, Problems problems) {
        TrackSelection selection = new TrackSelection(media, TARGET, problems);
        Mp3Header model = Mp3Header.parse(selection.firstPacket().payload().prefix(Mp3Header.SIZE));
        if (model == null || model.layer() != 3) {
            throw InputException.malformed(Location.NONE, "the MP3 track does not begin with an MP3 frame");
        }
        int frameSamples = Mp3Header.samplesAt(model.sampleRate());
        FrameTotals totals = new FrameTotals(model);
        forEachFrame(selection, totals::add);

        Mp3Header header = XingFrame.headerFor(model);
        int skip = (int) Math.max(0, -totals.firstTime);
        int trim = (int) Math.max(0, Math.min(frameSamples, frameSamples - totals.lastDuration));
        byte[] silence = new byte[0];
        if (skip < XingFrame.DECODER_DELAY && (skip > 0 || trim > 0)) {
            // The delay cannot be less than the decoder's own, so there must be more to skip.
            silence = Arrays.copyOf(new ByteWriter().i32be(header.bits()).toBytes(), header.frameSize());
            skip += frameSamples;
        }
        long bytes = header.frameSize() + silence.length + totals.bytes;
        XingFrame xing = new XingFrame(totals.frames + (silence.length > 0 ? 1 : 0), bytes, skip, trim);
        Rational duration = Rational.of(xing.frames() * frameSamples - skip - trim, model.sampleRate());

        sink.write(Id3.write(selection.tags(), selection.chapters(), duration));
        sink.write(xing.toBytes(header, totals.constantBitRate, seekTable(selection, totals)));
        sink.write(silence);
        forEachFrame(selection, packet -> packet.payload().writeTo(sink));
    }

    /** Leaves out what lies further before time 0 than the Xing frame can say. */
    private static void forEachFrame(TrackSelection selection, Consumer<Packet> consumer) {
        PacketReader reader = selection.packets();
        for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
            if (packet.presentationTime() >= -XingFrame.MAX_SKIP) {
                consumer.accept(packet);
            }
        }
    }

    private static byte[] seekTable(TrackSelection selection, FrameTotals whole) {
        byte[] table = new byte[XingFrame.TABLE_SIZE];
        FrameTotals sofar = new FrameTotals(whole.model);
        forEachFrame(selection, packet -> {
            int from = (int) ((sofar.frames * table.length + whole.frames - 1) / whole.frames);
            Arrays.fill(table, from, table.length, (byte) (sofar.bytes * 255 / Math.max(1, whole.bytes)));
            sofar.add(packet);
        });
        return table;
    }

    private static final class FrameTotals {
        final Mp3Header model;
        long frames;
        long bytes;
        long firstTime;
        long lastDuration;
        boolean constantBitRate = true;

        FrameTotals(Mp3Header model) {
            this.model = model;
        }

        void add(Packet packet) {
            firstTime = frames == 0 ? packet.presentationTime() : firstTime;
            lastDuration = packet.duration();
            frames++;
            bytes += packet.payload().size();
            // Frames of one bit rate differ by their byte of padding.
            constantBitRate &= Math.abs(packet.payload().size() - model.frameSize()) <= 1;
        }
    }
}
