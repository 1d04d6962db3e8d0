package dev.anxstudio.server.oidc;

import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.Nonce;
import dev.anxstudio.server.db.Secrets;

/**
 * What one browser keeps while it is at the provider. The state, the nonce and the PKCE verifier are hashes of it, so
 * any node can finish a sign-in, and nobody who has only seen its addresses can.
 */
public record BrowserSecret(String value) {

    public static BrowserSecret random() {
        return new BrowserSecret(Secrets.newSecret());
    }

    public String state() {
        return Secrets.hash("state " + value);
    }

    Nonce nonce() {
        return new Nonce(Secrets.hash("nonce " + value));
    }

    CodeVerifier verifier() {
        return new CodeVerifier(Secrets.hash("verifier " + value));
    }

    @Override
    public String toString() {
        return "BrowserSecret";
    }
}
