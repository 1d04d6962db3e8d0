package dev.anxstudio.edit.item;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import java.util.Set;

/** The fields of a comment. */
public record CommentJson() implements ItemJson<Comment> {
    private static final Set<String> FIELDS = Set.of("thread", "clip", "time", "author", "created", "text", "resolved");

    private static final int MAX_TEXT_LENGTH = 20_000;
    private static final int MAX_KEYS_LENGTH = 300;

    @Override
    public Set<String> fieldNames() {
        return FIELDS;
    }

    @Override
    public String key(Comment comment) {
        return comment.key();
    }

    @Override
    public Json write(Comment comment) {
        return new SparseObject()
                .text("thread", comment.thread())
                .text("clip", comment.clip())
                .spelled("time", comment.time())
                .value("author", comment.author().toTree())
                .value("created", comment.created())
                .text("text", comment.text())
                .flag("resolved", comment.resolved())
                .json();
    }

    @Override
    public Comment read(String key, Json json) {
        String text = SparseObject.text(json, "text");
        if (key.isEmpty()) {
            throw InputException.malformed(Location.NONE, "a comment needs a key");
        }
        if (key.length()
                        + SparseObject.text(json, "thread").length()
                        + SparseObject.text(json, "clip").length()
                > MAX_KEYS_LENGTH) {
            throw InputException.overLimit(Location.NONE, "a comment's keys are too long");
        }
        if (text.length() > MAX_TEXT_LENGTH) {
            throw InputException.overLimit(
                    Location.NONE, "a comment can have at most " + MAX_TEXT_LENGTH + " characters");
        }
        return new Comment(
                key,
                SparseObject.text(json, "thread"),
                SparseObject.text(json, "clip"),
                SparseObject.time(json, "time"),
                Author.fromTree(json.get("author")),
                json.has("created") ? json.get("created").asLong() : 0,
                text,
                json.get("resolved").asBoolean());
    }
}
