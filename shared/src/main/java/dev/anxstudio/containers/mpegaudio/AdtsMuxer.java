package dev.anxstudio.containers.mpegaudio;

import dev.anxstudio.containers.format.JoinableMuxer;
import dev.anxstudio.containers.id3.Id3;
import dev.anxstudio.containers.remux.RemuxTarget;
import dev.anxstudio.containers.remux.TrackSelection;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.codec.Aac;
import java.util.List;

/** Writes AAC as an ADTS stream. That cannot mark samples to be discarded, so it is exact only to a frame or two. */
final class AdtsMuxer implements JoinableMuxer {
    private static final RemuxTarget TARGET = new RemuxTarget("ADTS", RemuxTarget.Kind.SOUND, List.of(Codec.AAC));

    @Override
    public void write(Demuxer media, ByteSink sink, Problems problems) {
        TrackSelection selection = new TrackSelection(media, TARGET, problems);
        selection.firstPacket();
        Aac aac = Aac.parse(selection.tracks().get(0).config().get(0));
        if (!AdtsHeader.canDescribe(aac)) {
            throw InputException.unsupported(
                    Location.NONE, "ADTS cannot describe this kind of AAC; write .m4a instead");
        }
        sink.write(Id3.write(selection.tags(), selection.chapters(), selection.duration()));
        PacketReader reader = selection.packets();
        for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
            if (packet.payload().size() > AdtsHeader.MAX_FRAME_SIZE - AdtsHeader.SIZE) {
                throw InputException.overLimit(Location.NONE, "an AAC frame is too large for ADTS; write .m4a instead");
            }
            // The first frame that is heard overlaps the one before it.
            if (packet.presentationTime() > -2L * aac.frameSamples()
                    && packet.payload().size() > 0) {
                sink.write(AdtsHeader.write(aac, packet.payload().size()));
                packet.payload().writeTo(sink);
            }
        }
    }
}
