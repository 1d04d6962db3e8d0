package dev.anxstudio.ogg.skeleton;

/** What describes the streams of a link. */
public enum SkeletonFlavour {
    /** Nothing but their own headers. */
    PLAIN,
    ANNODEX_1,
    ANNODEX_2,
    SKELETON_3,
    /** Skeleton with an index. */
    SKELETON_4;

    /** Whether each stream begins with an AnxData packet. */
    public boolean usesAnxData() {
        return this == ANNODEX_1 || this == ANNODEX_2;
    }

    public boolean usesSkeleton() {
        return this == SKELETON_3 || this == SKELETON_4;
    }
}
