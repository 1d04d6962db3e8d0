package dev.anxstudio.client.studio.api;

import dev.anxstudio.edit.item.Author;
import dev.anxstudio.text.json.Json;

/**
 * Someone whom the server knows.
 *
 * @param username empty for a guest
 */
public record User(String id, String username, String name, boolean administrator) {

    public static User of(Json json) {
        return new User(
                json.get("id").asString(),
                json.get("username").asString(""),
                json.get("name").asString(),
                json.get("administrator").asBoolean());
    }

    public boolean isGuest() {
        return username.isEmpty();
    }

    public Author author() {
        return new Author(id, name);
    }
}
