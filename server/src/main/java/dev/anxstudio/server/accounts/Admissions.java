package dev.anxstudio.server.accounts;

import dev.anxstudio.server.accounts.InvitationStore.Invitation;
import dev.anxstudio.server.accounts.InvitationStore.Kind;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.oidc.ProviderIdentity;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which account someone from the provider gets. An address or a username never leads to an account that exists:
 * only an identity that its holder, or an administrator's link, has tied to it does.
 */
record Admissions(AccountServices accounts) {
    private static final int MAX_NAME_LENGTH = 100;

    /** The id of the identity's account, made now if it may have one. A refusal changes nothing. */
    String admit(ProviderIdentity identity, @Nullable Invitation invitation) {
        if (invitation != null && invitation.person() != null) {
            return relink(enabled(invitation.person()), identity, invitation);
        }
        String holder = accounts.identities().holder(identity);
        if (holder == null) {
            if (invitation == null) {
                requireWelcome(identity);
            }
            return create(identity, invitation);
        }
        String person = enabled(holder);
        if (invitation != null && invitation.kind() == Kind.SETUP) {
            database().change(handle -> accept(invitation, person));
        }
        return person;
    }

    /** Ties an identity to an account, unless it is another's. */
    void link(String person, ProviderIdentity identity) {
        requireNotAnothers(person, identity);
        if (accounts.identities().holder(identity) == null) {
            accounts.identities().link(person, identity);
        }
    }

    private String relink(String person, ProviderIdentity identity, Invitation invitation) {
        requireNotAnothers(person, identity);
        database().change(handle -> {
            accept(invitation, person);
            accounts.identities().unlink(person, identity.issuer());
            accounts.identities().link(person, identity);
            accounts.credentials().endOtherSessions(person, "");
        });
        return person;
    }

    private String create(ProviderIdentity identity, @Nullable Invitation invitation) {
        String username = freeUsername(identity);
        return database().write(handle -> {
            String person = accounts.people()
                    .add(username, displayName(identity, username), null, false)
                    .id();
            accounts.identities().link(person, identity);
            if (invitation != null) {
                accept(invitation, person);
            }
            return person;
        });
    }

    private void accept(Invitation invitation, String person) {
        accounts.invitations().use(invitation);
        if (invitation.kind() == Kind.SETUP) {
            accounts.people().setFlags(person, true, false);
        }
    }

    private String enabled(String person) {
        if (accounts.people().get(person).disabled()) {
            throw HttpError.forbidden("your account here is disabled; an administrator can enable it");
        }
        return person;
    }

    private void requireNotAnothers(String person, ProviderIdentity identity) {
        String holder = accounts.identities().holder(identity);
        if (holder != null && !holder.equals(person)) {
            throw HttpError.conflict("your " + providerName() + " account already belongs to another account here, "
                    + accounts.people().get(holder).username());
        }
    }

    /** Throws unless someone new may have an account without an invitation. */
    private void requireWelcome(ProviderIdentity identity) {
        String email = identity.verifiedEmail();
        if (email == null) {
            throw noAccount(providerName() + " has not confirmed an e-mail address of yours");
        }
        if (!accounts.policy().allows(email)) {
            throw noAccount(email + " is not in a domain that gets one by signing in");
        }
        Person namesake = accounts.people().named(email);
        if (namesake != null && !accounts.identities().isLinked(namesake.id(), identity.issuer())) {
            // It may be their own, and a second account would then keep them from linking it.
            throw HttpError.conflict("there is an account named " + namesake.username() + ", which is not linked to "
                    + providerName() + ". If it is yours, "
                    + (accounts.policy().passwords()
                            ? "sign in with its password and link it in the account menu"
                            : "ask an administrator for a sign-on link")
                    + "; if not, ask for an invitation");
        }
    }

    private String freeUsername(ProviderIdentity identity) {
        String wanted = Stream.of(identity.verifiedEmail(), identity.preferredUsername())
                .filter(Objects::nonNull)
                .filter(name -> PersonStore.isUsername(name + "-999"))
                .findFirst()
                .orElse("user");
        String username = wanted;
        for (int number = 2; accounts.people().named(username) != null; number++) {
            username = wanted + "-" + number;
        }
        return username;
    }

    private static String displayName(ProviderIdentity identity, String fallback) {
        String name = Objects.requireNonNullElse(identity.name(), "")
                .replaceAll("\\p{Cc}", " ")
                .strip();
        int length = Math.min(MAX_NAME_LENGTH, name.codePointCount(0, name.length()));
        return name.isEmpty() ? fallback : name.substring(0, name.offsetByCodePoints(0, length));
    }

    private static HttpError noAccount(String reason) {
        return HttpError.forbidden(
                "you have no account here, and " + reason + ". An administrator can send you an invitation");
    }

    private Database database() {
        return accounts.identities().database();
    }

    private String providerName() {
        return accounts.policy().requireProvider().name();
    }
}
