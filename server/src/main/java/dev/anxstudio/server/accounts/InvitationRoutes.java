package dev.anxstudio.server.accounts;

import dev.anxstudio.server.accounts.InvitationStore.Invitation;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Making, looking at and accepting one-time links. */
record InvitationRoutes(AccountServices accounts, SessionRoutes sessions) {

    record InvitationRequest(
            @Description("Whom it is for") @Nullable String label) {}

    record InvitationList(List<InvitationReply> invitations) {}

    record InspectInvitationRequest(
            @Description("From the link's #invitation=") String secret) {}

    record InspectedInvitation(
            String id,
            InvitationStore.Kind kind,
            String label,
            long expires,

            @Description("The account that it resets or links") @Nullable
            String username) {}

    record AcceptInvitationRequest(
            @Description("From the link's #invitation=") String secret,
            @Description("At least 8 characters") String password,

            @Description("Needed except for a reset") @Nullable
            String username,

            @Description("As others see it; the username by default") @Nullable
            String name) {}

    void addTo(RouteRegistry routes) {
        InvitationStore invitations = accounts.invitations();
        routes.get("/api/invitations", Access.ADMINISTRATOR, "The invitations and reset links not yet used")
                .answers(200, InvitationList.class)
                .to(call -> new InvitationList(invitations.open().stream()
                        .map(open -> InvitationReply.of(open, null))
                        .toList()));
        routes.post("/api/invitations", Access.ADMINISTRATOR, "Make a link by which one person can join in a week")
                .takes(InvitationRequest.class)
                .answers(201, InvitationReply.class)
                .to(this::invite);
        routes.post("/api/invitations/inspect", Access.ANYONE, "See what a one-time link is for")
                .takes(InspectInvitationRequest.class)
                .answers(200, InspectedInvitation.class)
                .to(this::inspect);
        routes.post("/api/invitations/accept", Access.ANYONE, "Use a one-time link, and get a session cookie")
                .takes(AcceptInvitationRequest.class)
                .answers(200, SessionRoutes.SessionReply.class)
                .to(this::accept);
        routes.delete("/api/invitations/{invitation}", Access.ADMINISTRATOR, "Withdraw a one-time link")
                .answersNothing()
                .to(call -> invitations.withdraw(call.path("invitation")));
    }

    private InvitationReply invite(Call call) {
        String label = Fields.lineOr("label", call.body(InvitationRequest.class).label(), "");
        return InvitationReply.of(accounts.invitations().issue(call.baseUrl(), InvitationStore.Kind.JOIN, null, label));
    }

    private InspectedInvitation inspect(Call call) {
        Invitation invitation =
                find(call, call.body(InspectInvitationRequest.class).secret());
        String person = invitation.person();
        String username = person == null ? null : accounts.people().get(person).username();
        return new InspectedInvitation(
                invitation.id(), invitation.kind(), invitation.label(), invitation.expires(), username);
    }

    private SessionRoutes.SessionReply accept(Call call) {
        accounts.policy().requirePasswords();
        AcceptInvitationRequest request = call.body(AcceptInvitationRequest.class);
        Invitation invitation = find(call, request.secret());
        if (invitation.kind() == InvitationStore.Kind.LINK) {
            throw HttpError.badRequest("this link is for single sign-on, and sets no password");
        }
        String passwordHash = Passwords.hash(request.password());
        String person = invitation.person();
        if (person == null) {
            String username = Fields.line("username", Fields.required("username", request.username()));
            String name = Fields.lineOr("name", request.name(), username);
            person = accounts.invitations().join(invitation, username, name, passwordHash);
        } else {
            accounts.invitations().reset(invitation, person, passwordHash);
        }
        return sessions.enter(call, person);
    }

    private Invitation find(Call call, String secret) {
        return accounts.attempts().from(call, () -> accounts.invitations().find(secret));
    }
}
