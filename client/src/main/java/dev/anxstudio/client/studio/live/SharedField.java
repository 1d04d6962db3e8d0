package dev.anxstudio.client.studio.live;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.ClipText;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.edit.text.Caret;
import org.jspecify.annotations.Nullable;

/**
 * A text field on the screen, and the text of the project that it shows. Its {@code data-text} names a clip's field, or
 * is "main" for whichever the track's kind prefers, or "document" for the project's title.
 *
 * @param clip the clip's key; empty for the document
 * @param start where the field's value begins in the text, of which it may be one paragraph
 */
record SharedField(Html input, String clip, String field, int start) {
    static final String SELECTOR = "[data-text]";

    /** Null for any other element. */
    static @Nullable SharedField of(Html input, Workspace workspace) {
        if (!input.matches(SELECTOR)) {
            return null;
        }
        String field = input.attribute("data-text");
        if (field.equals("document")) {
            return showing(input, "", "title", workspace);
        }
        Html row = input.closest("[data-key]");
        PlacedClip clip = row == null
                ? workspace.selection().only()
                : workspace.laneLayout().clip(row.attribute("data-key"));
        Lane lane =
                clip == null ? null : workspace.laneLayout().lane(clip.clip().track());
        if (clip == null || lane == null) {
            return null;
        }
        String main = ClipText.isCaption(lane.kind(), clip.clip()) ? "caption" : "description";
        return showing(input, clip.key(), field.equals("main") ? main : field, workspace);
    }

    /** The place in the project's text of an offset in the field. */
    Caret caret(int offset, Workspace workspace) {
        return workspace
                .project()
                .caret(clip, field, workspace.stored().replica().session(), start + offset);
    }

    boolean shows(Caret caret) {
        return clip.equals(caret.clip()) && field.equals(caret.field());
    }

    private static @Nullable SharedField showing(Html input, String clip, String field, Workspace workspace) {
        int start = workspace.project().text(clip, field).indexOf(input.getValue());
        return start < 0 ? null : new SharedField(input, clip, field, start);
    }
}
