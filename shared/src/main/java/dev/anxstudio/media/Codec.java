package dev.anxstudio.media;

/** The codecs that can move between containers. Each says what {@link Track#config} and a packet hold for it. */
public enum Codec {
    /** Config: the {@code avcC} record. Packets: length-prefixed NAL units, as in MP4. */
    H264("H.264", "video/h264"),
    /** Config: the {@code hvcC} record. Packets: length-prefixed NAL units, as in MP4. */
    HEVC("HEVC", "video/h265"),
    /** No config. */
    VP8("VP8", "video/x-vp8"),
    /** Config: the body of a {@code vpcC} box, version and flags included. */
    VP9("VP9", "video/x-vp9"),
    /** Config: the {@code av1C} record. Packets: temporal units without their delimiter. */
    AV1("AV1", "video/av1"),
    /** Config: the three header packets. An empty packet repeats the frame before it. */
    THEORA("Theora", "video/theora"),
    /** Config: the AudioSpecificConfig. Packets: raw frames, without ADTS headers. */
    AAC("AAC", "audio/aac"),
    /** No config. Packets: one whole frame each. */
    MP3("MP3", "audio/mpeg"),
    /** Config: the {@code OpusHead} packet. The pre-skip shows as a first packet that starts before time 0. */
    OPUS("Opus", "audio/opus"),
    /** Config: the three header packets. The first packet yields no sound, and counts as half its block size. */
    VORBIS("Vorbis", "audio/vorbis"),
    /** Config: the 34 bytes of STREAMINFO, without the block header. Packets: one whole frame each. */
    FLAC("FLAC", "audio/flac"),
    /** Config: the header packets. */
    SPEEX("Speex", "audio/speex"),
    /** Little-endian integers, signed except at 8 bits. No config. Packets: whole interleaved sample frames. */
    PCM("PCM", "audio/x-ogg-pcm"),
    /** Little-endian IEEE floats. No config. Packets: whole interleaved sample frames. */
    PCM_FLOAT("floating-point PCM", "audio/x-ogg-pcm");

    private final String label;
    private final String contentType;

    Codec(String label, String contentType) {
        this.label = label;
        this.contentType = contentType;
    }

    /** The name that people know it by. */
    public String label() {
        return label;
    }

    public String contentType() {
        return contentType;
    }

    public boolean isVideo() {
        return contentType.startsWith("video/");
    }
}
