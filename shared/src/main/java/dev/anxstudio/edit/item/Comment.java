package dev.anxstudio.edit.item;

import dev.anxstudio.time.Timestamp;
import org.jspecify.annotations.Nullable;

/**
 * One remark in a thread about a clip or a moment. Comments belong to the project and are in no document.
 *
 * @param thread the key of the thread's first comment; empty for that comment itself
 * @param clip the key of the clip that the thread is about; empty for a moment, and in replies
 * @param time the moment, or where the clip started when the thread began; null in replies
 * @param created milliseconds since 1970 by the server's clock; 0 until the server has the comment
 * @param resolved whether the thread is settled; set on its first comment only
 */
public record Comment(
        String key,
        String thread,
        String clip,
        @Nullable Timestamp time,
        Author author,
        long created,
        String text,
        boolean resolved) {

    public Comment withText(String value) {
        return new Comment(key, thread, clip, time, author, created, value, resolved);
    }

    public Comment withResolved(boolean value) {
        return new Comment(key, thread, clip, time, author, created, text, value);
    }

    public Comment signed(Author by, long when) {
        return new Comment(key, thread, clip, time, by, when, text, resolved);
    }
}
