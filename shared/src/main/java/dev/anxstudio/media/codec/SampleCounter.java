package dev.anxstudio.media.codec;

/** Tells how many samples each packet of one audio track holds. It is given the packets in order. */
public interface SampleCounter {

    /** How many of a packet's first bytes {@link #count} may look at. */
    int PREFIX_SIZE = 16;

    /** The samples in the packet that begins with these bytes; 0 if they make no sense. */
    int count(byte[] prefix);
}
