package dev.anxstudio.server.accounts;

import dev.anxstudio.server.accounts.InvitationStore.Invitation;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.RequestBody;
import dev.anxstudio.server.http.RouteRegistry;

/** Making, looking at and accepting one-time links. */
record InvitationRoutes(AccountServices accounts, SessionRoutes sessions) {
    static final String LINK = "{id, kind, label, expires, url}; the url is shown only this once";

    void addTo(RouteRegistry routes) {
        InvitationStore invitations = accounts.invitations();
        routes.get("/api/invitations", Access.ADMINISTRATOR, "The invitations and reset links not yet used")
                .answers(200, "{invitations: [{id, kind, label, expires}]}")
                .to(call -> call.reply("invitations", invitations.open(), Invitation::toTree));
        routes.post("/api/invitations", Access.ADMINISTRATOR, "Make a link by which one person can join in a week")
                .optional("label", "string", "Whom it is for")
                .answers(201, LINK)
                .to(this::invite);
        routes.post("/api/invitations/inspect", Access.ANYONE, "See what a one-time link is for")
                .field("secret", "string", "From the link's #invitation=")
                .answers(200, "{kind: setup, join or reset; label; expires; username, for a reset}")
                .to(this::inspect);
        routes.post("/api/invitations/accept", Access.ANYONE, "Use a one-time link, and get a session cookie")
                .field("secret", "string", "From the link's #invitation=")
                .field("password", "string", "At least 8 characters")
                .optional("username", "string", "Needed except for a reset")
                .optional("name", "string", "As others see it; the username by default")
                .answers(200, SessionRoutes.SESSION)
                .to(this::accept);
        routes.delete("/api/invitations/{invitation}", Access.ADMINISTRATOR, "Withdraw a one-time link")
                .answersNothing()
                .to(call -> invitations.withdraw(call.path("invitation")));
    }

    private void invite(Call call) {
        String label = call.body().lineOr("label", "");
        call.reply(accounts.invitations()
                .issue(call.baseUrl(), InvitationStore.Kind.JOIN, null, label)
                .toTree());
    }

    private void inspect(Call call) {
        Invitation invitation = find(call, call.body());
        String person = invitation.person();
        String username = person == null ? null : accounts.people().get(person).username();
        call.reply(invitation.toTree().put("username", username));
    }

    private void accept(Call call) {
        RequestBody body = call.body();
        Invitation invitation = find(call, body);
        String passwordHash = Passwords.hash(body.text("password"));
        String person = invitation.person();
        if (person == null) {
            String username = body.line("username");
            person = accounts.invitations().join(invitation, username, body.lineOr("name", username), passwordHash);
        } else {
            accounts.invitations().reset(invitation, person, passwordHash);
        }
        sessions.enter(call, person);
    }

    private Invitation find(Call call, RequestBody body) {
        String secret = body.text("secret");
        return accounts.attempts().from(call, () -> accounts.invitations().find(secret));
    }
}
