package dev.anxstudio.annodex;

import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;

/** The versions of the Annodex bitstream. */
public enum AnnodexVersion {
    V1(SkeletonFlavour.ANNODEX_1, CmmlVersion.V1_0),
    V2(SkeletonFlavour.ANNODEX_2, CmmlVersion.V2_0),
    /** Ogg with Skeleton and CMML 3.1. */
    V3(SkeletonFlavour.SKELETON_4, CmmlVersion.V3_1);

    private final SkeletonFlavour flavour;
    private final CmmlVersion cmml;

    AnnodexVersion(SkeletonFlavour flavour, CmmlVersion cmml) {
        this.flavour = flavour;
        this.cmml = cmml;
    }

    SkeletonFlavour flavour() {
        return flavour;
    }

    CmmlVersion cmml() {
        return cmml;
    }
}
