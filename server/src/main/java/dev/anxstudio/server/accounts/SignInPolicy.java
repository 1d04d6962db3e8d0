package dev.anxstudio.server.accounts;

import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.oidc.ProviderSettings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ways to sign in that a server offers.
 *
 * @param provider null if there is no single sign-on
 * @param domains those, in ASCII, whose verified addresses get an account without an invitation
 */
public record SignInPolicy(@Nullable ProviderSettings provider, List<String> domains, boolean passwords) {
    public static final SignInPolicy PASSWORDS_ONLY = new SignInPolicy(null, List.of(), true);

    /** A subdomain is another domain. So is one with a letter, such as the Kelvin sign, that only folds to ASCII. */
    boolean allows(String email) {
        int at = email.indexOf('@');
        String domain = email.substring(at + 1);
        return at > 0 && domain.matches("\\p{ASCII}+") && domains.stream().anyMatch(domain::equalsIgnoreCase);
    }

    ProviderSettings requireProvider() {
        if (provider == null) {
            throw HttpError.notFound("this server has no single sign-on");
        }
        return provider;
    }

    void requirePasswords() {
        if (!passwords) {
            throw HttpError.forbidden("passwords are switched off on this server; sign in with "
                    + requireProvider().name());
        }
    }
}
