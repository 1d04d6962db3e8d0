package dev.anxstudio.server.oidc;

import com.nimbusds.openid.connect.sdk.claims.ClaimsSet;
import org.jspecify.annotations.Nullable;

/**
 * Someone whom a provider has vouched for. The issuer and the subject say who; the rest can change hands.
 *
 * @param verified whether the provider says that the address is theirs
 */
public record ProviderIdentity(
        String issuer,
        String subject,
        @Nullable String email,
        boolean verified,
        @Nullable String name,
        @Nullable String preferredUsername) {

    static ProviderIdentity of(String issuer, String subject, ClaimsSet claims) {
        // Some providers write the flag as a string.
        boolean verified = String.valueOf(claims.getClaim("email_verified")).equals("true");
        return new ProviderIdentity(
                issuer,
                subject,
                claims.getStringClaim("email"),
                verified,
                claims.getStringClaim("name"),
                claims.getStringClaim("preferred_username"));
    }

    public @Nullable String verifiedEmail() {
        return verified ? email : null;
    }
}
