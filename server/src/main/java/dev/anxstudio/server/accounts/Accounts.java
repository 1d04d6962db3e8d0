package dev.anxstudio.server.accounts;

import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.http.Routes;
import dev.anxstudio.server.store.Database;
import dev.anxstudio.server.store.Notices;

/** The parts of this package, made once for the routes here and in other packages. */
public record Accounts(People people, Credentials credentials, Invitations invitations, Attempts attempts) {

    public static Accounts of(Database database, Limits limits) {
        People people = new People(database);
        Credentials credentials = new Credentials(database);
        return new Accounts(people, credentials, new Invitations(database, people, credentials), new Attempts(limits));
    }

    public void addRoutes(Routes routes, Notices notices, Limits limits) {
        SessionRoutes sessions = new SessionRoutes(this, notices, limits);
        sessions.addTo(routes);
        new InvitationRoutes(this, sessions).addTo(routes);
        new PeopleRoutes(this, notices).addTo(routes);
        new TokenRoutes(credentials, notices).addTo(routes);
    }

    /** Removes what has expired. */
    public void sweep() {
        credentials.removeExpired();
        invitations.removeExpired();
        people.removeDepartedGuests();
    }
}
