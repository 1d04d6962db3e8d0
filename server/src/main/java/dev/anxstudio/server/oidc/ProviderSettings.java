package dev.anxstudio.server.oidc;

import org.jspecify.annotations.Nullable;

/**
 * An OpenID provider, and this server's registration there.
 *
 * @param name what people call it
 * @param clientSecret null for a public client
 */
public record ProviderSettings(
        String name,
        String issuer,
        String clientId,
        @Nullable String clientSecret) {

    /** Leaves out the secret, which must not reach a log. */
    @Override
    public String toString() {
        return "ProviderSettings[" + issuer + ", " + clientId + "]";
    }
}
