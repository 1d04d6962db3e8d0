package dev.anxstudio.client.studio.session;

import dev.anxstudio.text.Strings;
import java.util.LinkedHashSet;
import java.util.Set;

/** The branches that are folded. This browser remembers them for each project, by the keys of their tracks. */
final class FoldedTracks {
    private final WorkspaceHost host;
    private final String preference;
    private final Set<String> keys = new LinkedHashSet<>();

    FoldedTracks(WorkspaceHost host, String project) {
        this.host = host;
        preference = "folded." + project;
        keys.addAll(Strings.split(host.preference(preference, ""), '\n'));
        keys.remove("");
    }

    Set<String> keys() {
        return keys;
    }

    void set(String key, boolean folded) {
        if (folded ? keys.add(key) : keys.remove(key)) {
            host.setPreference(preference, String.join("\n", keys));
        }
    }
}
