package dev.anxstudio.edit.item;

import dev.anxstudio.text.json.Json;

/**
 * Who made an edit or a comment.
 *
 * @param id the server's name for an account or a guest; empty in a project that no server has seen
 */
public record Author(String id, String name) {
    public static final Author LOCAL = new Author("", "");

    public Json toTree() {
        return Json.object().put("id", id).put("name", name);
    }

    public static Author fromTree(Json json) {
        return new Author(json.get("id").asString(""), json.get("name").asString(""));
    }
}
