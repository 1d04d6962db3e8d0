package dev.anxstudio.annotations.format;

/**
 * One annotation format. A descriptor is a {@link ReadableFormat}, a {@link WritableFormat} or both.
 *
 * <p>It has no fields and answers with methods, because TeaVM leaves out each method that a script never calls. A
 * script that only reads thus carries no writer, label or media type.
 */
public interface FormatDescriptor {
    FormatNames names();

    /**
     * Above 0 if a file of this format that has a recording's name is taken as its annotations, as {@code talk.vtt} is
     * for {@code talk.mp4}. Of several such files, the one with the highest priority is used.
     */
    default int sidecarPriority() {
        return 0;
    }
}
