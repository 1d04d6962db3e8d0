package dev.anxstudio.edit.sync;

import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.text.json.Json;

/**
 * Someone who has the project open.
 *
 * @param connection names one of their windows, for as long as it stays connected
 */
public record Peer(String connection, Author author, Role role, PeerPosition place) {

    public Peer at(PeerPosition newPlace) {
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
                SparseObject.text(json, "connection"),
                Author.fromTree(json.get("author")),
                Role.labelled(SparseObject.text(json, "role")),
                PeerPosition.fromTree(json));
    }
}
