package dev.anxstudio.client.studio.captions;

/** A way in which a caption breaks its limits. */
enum CaptionFault {
    BRIEF,
    LINGERING,
    CLOSE,
    FAST,
    WIDE,
    TALL
}
