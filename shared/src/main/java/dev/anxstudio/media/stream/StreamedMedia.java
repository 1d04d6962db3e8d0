package dev.anxstudio.media.stream;

import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import java.util.List;

/**
 * A recording that is still arriving. Reading waits for the next packet, and each packet holds its own bytes. It ends
 * where the input does, even within a packet, or where the headers of another recording begin.
 */
public record StreamedMedia(List<Track> tracks, PacketReader packets) {}
