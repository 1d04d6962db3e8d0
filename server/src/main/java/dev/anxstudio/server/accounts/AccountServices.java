package dev.anxstudio.server.accounts;

import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.http.RouteRegistry;

/** The parts of this package, made once for the routes here and in other packages. */
public record AccountServices(
        PersonStore people,
        CredentialStore credentials,
        InvitationStore invitations,
        IdentityStore identities,
        AttemptLimiter attempts,
        SignInPolicy policy) {

    public static AccountServices of(Database database, Limits limits, SignInPolicy policy) {
        PersonStore people = new PersonStore(database);
        CredentialStore credentials = new CredentialStore(database);
        return new AccountServices(
                people,
                credentials,
                new InvitationStore(database, people, credentials),
                new IdentityStore(database),
                new AttemptLimiter(limits),
                policy);
    }

    public void addRoutes(RouteRegistry routes, EventBus events, Limits limits) {
        SessionRoutes sessions = new SessionRoutes(this, events, limits);
        sessions.addTo(routes);
        new InvitationRoutes(this, sessions).addTo(routes);
        new SignOnRoutes(this, sessions).addTo(routes);
        new PeopleRoutes(this, events).addTo(routes);
        new TokenRoutes(credentials, events).addTo(routes);
    }

    /** Removes what has expired. */
    public void sweep() {
        credentials.removeExpired();
        invitations.removeExpired();
        people.removeExpiredGuests();
    }

    /** The account with this password, or throws {@code wrong}. A failure counts towards the limit on guesses. */
    Person authenticate(Call call, String username, String password, HttpError wrong) {
        return attempts.on(username, call, () -> {
            Person person = people.named(username);
            boolean matches = Passwords.matches(password, person == null ? null : person.passwordHash());
            if (person == null || !matches || person.disabled()) {
                throw wrong;
            }
            return person;
        });
    }
}
