package dev.anxstudio.edit.item;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A comment with its replies, oldest first. */
public record CommentThread(Comment first, List<Comment> replies) {

    /** Groups comments that are in order of time. A reply whose first comment was deleted stands on its own. */
    public static List<CommentThread> of(List<Comment> comments) {
        Map<String, CommentThread> threads = new LinkedHashMap<>();
        for (Comment comment : comments) {
            if (comment.thread().isEmpty()) {
                threads.put(comment.key(), new CommentThread(comment, new ArrayList<>()));
            }
        }
        for (Comment comment : comments) {
            CommentThread thread = threads.get(comment.thread());
            if (thread != null && !comment.thread().isEmpty()) {
                thread.replies.add(comment);
            } else if (!comment.thread().isEmpty()) {
                threads.put(comment.key(), new CommentThread(comment, new ArrayList<>()));
            }
        }
        return List.copyOf(threads.values());
    }
}
