package dev.anxstudio.smil;

import dev.anxstudio.document.Meta;
import java.util.List;

/**
 * A media object as its element describes it, apart from when and where it is shown.
 *
 * @param src resolved against the file's {@code base}, if it has one; empty for text that is written inline
 * @param type the declared media type; may be empty
 * @param summary the {@code abstract} attribute
 * @param metas author, copyright and the address of a long description, as far as they are given
 */
public record MediaObject(
        String id, Kind kind, String src, String type, String alt, String title, String summary, List<Meta> metas) {

    /** What it is, going by its declared type, else its address, else its element's name. */
    public enum Kind {
        AUDIO,
        VIDEO,
        IMAGE,
        /** Plain text, or markup of which only the text is shown. */
        TEXT,
        /** WebVTT or SRT, whose text changes as it plays. */
        TIMED_TEXT,
        /** Something that cannot be shown, so that its {@code alt} stands in. */
        OTHER;

        /** Whether it has a length of its own. */
        boolean isContinuous() {
            return isRecording() || this == TIMED_TEXT;
        }

        /** Whether it is audio or video. */
        boolean isRecording() {
            return this == AUDIO || this == VIDEO;
        }
    }
}
