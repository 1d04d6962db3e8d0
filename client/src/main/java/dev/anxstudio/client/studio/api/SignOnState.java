package dev.anxstudio.client.studio.api;

import dev.anxstudio.text.json.Json;

/**
 * The server's single sign-on, and how the user stands with it.
 *
 * @param provider its name; empty if there is none
 * @param passwords whether the server takes passwords
 */
public record SignOnState(String provider, boolean passwords, boolean linked, boolean hasPassword) {
    static final SignOnState NONE = new SignOnState("", true, false, true);

    static SignOnState of(Json json) {
        return new SignOnState(
                json.get("name").asString(),
                json.get("passwords").asBoolean(),
                json.get("linked").asBoolean(),
                json.get("hasPassword").asBoolean());
    }

    public boolean isOffered() {
        return !provider.isEmpty();
    }
}
