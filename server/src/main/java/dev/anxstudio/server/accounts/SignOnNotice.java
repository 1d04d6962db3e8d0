package dev.anxstudio.server.accounts;

import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.oidc.ProviderSettings;
import dev.anxstudio.server.oidc.RelyingParty;
import java.util.ArrayList;
import java.util.List;

/** What the operator is told of single sign-on when the server starts. */
public record SignOnNotice(AccountServices accounts, String baseUrl) {

    /** Asks the provider whether it is there. There are no lines if none is set up. */
    public List<String> lines() {
        ProviderSettings provider = accounts.policy().provider();
        if (provider == null) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        lines.add("Single sign-on is through " + provider.issuer() + ", with the redirect URI " + baseUrl
                + SignOnRoutes.CALLBACK);
        try {
            new RelyingParty(provider).check();
        } catch (HttpError e) {
            lines.add("The provider cannot be used now, for the reason in the log. Each sign-in tries it again;"
                    + " sessions, tokens and guest links work meanwhile.");
        }
        for (Person administrator : lockedOutAdministrators(provider)) {
            String link = accounts.invitations()
                    .issue(baseUrl, InvitationStore.Kind.LINK, administrator.id(), administrator.name())
                    .url();
            lines.add("Passwords are off, and no administrator is linked to the provider. To link "
                    + administrator.username() + ": " + link);
        }
        return lines;
    }

    /** All of them if none can sign in, and else none. */
    private List<Person> lockedOutAdministrators(ProviderSettings provider) {
        List<Person> administrators = accounts.people().administrators();
        boolean wayIn = accounts.policy().passwords()
                || administrators.stream()
                        .anyMatch(person -> accounts.identities().isLinked(person.id(), provider.issuer()));
        return wayIn ? List.of() : administrators;
    }
}
