package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Packet;
import java.util.ArrayList;
import java.util.List;

/** Several packets in one run of bytes: their count less one, then all sizes but the last as sums of bytes. */
final class XiphLacing {
    private XiphLacing() {}

    static List<byte[]> split(ByteReader laced) {
        int[] sizes = new int[laced.u8()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = readSize(laced);
        }
        List<byte[]> packets = new ArrayList<>();
        for (int size : sizes) {
            packets.add(laced.bytes(size));
        }
        packets.add(laced.bytes(laced.remaining()));
        return packets;
    }

    static int readSize(ByteReader laced) {
        int size = 0;
        int part = 255;
        while (part == 255 && size <= Packet.MAX_SIZE) {
            part = laced.u8();
            size += part;
        }
        return size;
    }

    static byte[] join(List<byte[]> packets) {
        ByteWriter laced = new ByteWriter().u8(packets.size() - 1);
        for (byte[] packet : packets.subList(0, packets.size() - 1)) {
            for (int rest = packet.length; rest >= 0; rest -= 255) {
                laced.u8(Math.min(rest, 255));
            }
        }
        for (byte[] packet : packets) {
            laced.bytes(packet);
        }
        return laced.toBytes();
    }
}
