package dev.anxstudio.annodex;

import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.ogg.skeleton.Framing;

/** The versions of the Annodex bitstream. */
public enum AnnodexVersion {
    V1(Framing.ANNODEX_1, CmmlVersion.V1_0),
    V2(Framing.ANNODEX_2, CmmlVersion.V2_0),
    /** Ogg with Skeleton and CMML 3.1. */
    V3(Framing.SKELETON_4, CmmlVersion.V3_1);

    private final Framing framing;
    private final CmmlVersion cmml;

    AnnodexVersion(Framing framing, CmmlVersion cmml) {
        this.framing = framing;
        this.cmml = cmml;
    }

    Framing framing() {
        return framing;
    }

    CmmlVersion cmml() {
        return cmml;
    }
}
