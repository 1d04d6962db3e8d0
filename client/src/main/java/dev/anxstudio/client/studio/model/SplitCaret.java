package dev.anxstudio.client.studio.model;

import org.jspecify.annotations.Nullable;

/** Where a caret belongs after someone else's split has taken the words around it to a new clip. */
public record SplitCaret(String clip, int offset) {
    /** Null unless the clip was split between the two layouts, before this offset of its text. */
    public static @Nullable SplitCaret find(LaneLayout before, LaneLayout after, String key, int offset) {
        PlacedClip whole = before.clip(key);
        PlacedClip first = after.clip(key);
        if (whole == null || first == null || first.end() >= whole.end()) {
            return null;
        }
        String text = before.text(whole.clip());
        for (PlacedClip part : after.laneOf(first).within(new TimeRange(first.end(), whole.end()))) {
            String words = after.text(part.clip());
            int start = words.isEmpty() || before.clip(part.key()) != null ? -1 : text.lastIndexOf(words);
            if (start > 0 && offset >= start) {
                return new SplitCaret(part.key(), Math.min(offset - start, words.length()));
            }
        }
        return null;
    }
}
