package dev.anxstudio.server.accounts;

import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.RouteRegistry;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The list of accounts, and what an administrator can do to one. */
record PeopleRoutes(AccountServices accounts, EventBus events) {

    record UserRequest(
            @Description("May invite people and manage accounts") @Nullable
            Boolean administrator,

            @Description("Cannot sign in or use tokens") @Nullable
            Boolean disabled) {}

    record UserList(List<UserReply> users) {}

    void addTo(RouteRegistry routes) {
        routes.get("/api/users", Access.ACCOUNT, "The accounts on this server")
                .answers(200, UserList.class)
                .to(call -> new UserList(
                        accounts.people().accounts().stream().map(UserReply::of).toList()));
        routes.patch("/api/users/{user}", Access.ADMINISTRATOR, "Disable an account, or make it an administrator")
                .takes(UserRequest.class)
                .answers(200, UserReply.class)
                .to(this::change);
        routes.post("/api/users/{user}/reset", Access.ADMINISTRATOR, "Make a link that sets a new password")
                .answers(201, InvitationReply.class)
                .to(this::reset);
        routes.post(
                        "/api/users/{user}/sign-on",
                        Access.ADMINISTRATOR,
                        "Make a link that ties an account to whoever signs in with it at the provider")
                .answers(201, InvitationReply.class)
                .to(this::link);
    }

    private UserReply change(Call call) {
        Person person = account(call);
        UserRequest request = call.body(UserRequest.class);
        accounts.people()
                .setFlags(
                        person.id(),
                        Objects.requireNonNullElse(request.administrator(), person.administrator()),
                        Objects.requireNonNullElse(request.disabled(), person.disabled()));
        events.publish(ChangeEvent.personChanged(person.id()));
        return UserReply.of(account(call));
    }

    private InvitationReply reset(Call call) {
        accounts.policy().requirePasswords();
        return issue(call, InvitationStore.Kind.RESET);
    }

    private InvitationReply link(Call call) {
        accounts.policy().requireProvider();
        return issue(call, InvitationStore.Kind.LINK);
    }

    private InvitationReply issue(Call call, InvitationStore.Kind kind) {
        Person person = account(call);
        return InvitationReply.of(accounts.invitations().issue(call.baseUrl(), kind, person.id(), person.name()));
    }

    private Person account(Call call) {
        return accounts.people().account(call.path("user"));
    }
}
