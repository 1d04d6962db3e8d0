package dev.anxstudio.edit;

import dev.anxstudio.text.json.Json;

/**
 * Someone who has the project open.
 *
 * @param connection names one of their windows, for as long as it stays connected
 */
public record Peer(String connection, Author author, Role role, Place place) {

    public Peer at(Place newPlace) {
        return new Peer(connection, author, role, newPlace);
    }

    Json toTree() {
        return place.toTree()
                .put("connection", connection)
                .put("author", author.toTree())
                .put("role", role.label());
    }

    static Peer fromTree(Json json) {
        return new Peer(
                Fields.text(json, "connection"),
                Author.fromTree(json.get("author")),
                Role.labelled(Fields.text(json, "role")),
                Place.fromTree(json));
    }
}
