package dev.anxstudio.server.project.members;

import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.http.Call;

/** What a role is given in. Projects and collections have tables of the same shape, and routes that work alike. */
public enum AccessScope {
    PROJECT("project", "title", "members", "guest_links", "guests"),
    COLLECTION("collection", "name", "collection_members", "collection_links", "collection_guests");

    /** Also the column that names one in the tables below, and the parameter that does in a path. */
    final String noun;

    final String titleColumn;
    final String members;
    final String links;
    final String guests;

    AccessScope(String noun, String titleColumn, String members, String links, String guests) {
        this.noun = noun;
        this.titleColumn = titleColumn;
        this.members = members;
        this.links = links;
        this.guests = guests;
    }

    String table() {
        return noun + "s";
    }

    /** Where its routes begin. */
    String path() {
        return "/api/" + table() + "/{" + noun + "}";
    }

    String idIn(Call call) {
        return call.path(noun);
    }

    /** The event that has open connections checked after a person's role in one of these has changed. */
    ChangeEvent roleChanged(String id, String person) {
        return this == PROJECT ? ChangeEvent.accessChanged(id) : ChangeEvent.personChanged(person);
    }
}
