package dev.anxstudio.client.studio.collections;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.PromptDialog;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.text.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.browser.Window;

/** A collection on the server, with the role that the user has in it. */
public record ProjectCollection(String id, String name, Role role) {
    /** The start page's address for one begins so. */
    public static final String FRAGMENT = "collection=";

    /** All that the user has a role in, by name. */
    public static Promise<List<ProjectCollection>> list() {
        return Api.list("collections", "collections")
                .map(entries -> entries.stream()
                        .map(entry -> new ProjectCollection(
                                entry.get("id").asString(), entry.get("name").asString(), Labels.roleIn(entry)))
                        .toList());
    }

    /** Those that the user may add to, as names by id, after a first choice of none. */
    public static Map<String, String> destinations(List<ProjectCollection> collections) {
        Map<String, String> names = new LinkedHashMap<>(Map.of("", "No collection"));
        collections.stream()
                .filter(one -> one.role().includes(Role.EDITOR))
                .forEach(one -> names.put(one.id(), one.name()));
        return names;
    }

    /** Asks for a name, makes the collection, and goes to it. */
    public static void askToCreate() {
        PromptDialog.ask(
                "New collection",
                "Name",
                "",
                "Create",
                name -> Api.post("collections", Json.object().put("name", name)).map(made -> {
                    Window.current()
                            .getLocation()
                            .setHash(FRAGMENT + made.get("id").asString());
                    return made;
                }));
    }

    public String path() {
        return "collections/" + PercentEncoding.encode(id);
    }
}
