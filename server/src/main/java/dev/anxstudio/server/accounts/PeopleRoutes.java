package dev.anxstudio.server.accounts;

import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RequestBody;
import dev.anxstudio.server.http.RouteRegistry;

/** The list of accounts, and what an administrator can do to one. */
record PeopleRoutes(AccountServices accounts, EventBus events) {
    private static final String USER = "{id, username, name, administrator, disabled}";

    void addTo(RouteRegistry routes) {
        routes.get("/api/users", Access.ACCOUNT, "The accounts on this server")
                .answers(200, "{users: [" + USER + "]}")
                .to(call -> call.reply("users", accounts.people().accounts(), Person::toTree));
        routes.patch("/api/users/{user}", Access.ADMINISTRATOR, "Disable an account, or make it an administrator")
                .optional("administrator", "boolean", "May invite people and manage accounts")
                .optional("disabled", "boolean", "Cannot sign in or use tokens")
                .answers(200, USER)
                .to(this::change);
        routes.post("/api/users/{user}/reset", Access.ADMINISTRATOR, "Make a link that sets a new password")
                .answers(201, InvitationRoutes.LINK)
                .to(this::reset);
    }

    private void change(Call call) {
        Person person = account(call);
        RequestBody body = call.body();
        accounts.people()
                .setFlags(
                        person.id(),
                        body.has("administrator") ? body.flag("administrator") : person.administrator(),
                        body.has("disabled") ? body.flag("disabled") : person.disabled());
        events.publish(ChangeEvent.personChanged(person.id()));
        call.reply(account(call).toTree());
    }

    private void reset(Call call) {
        Person person = account(call);
        call.reply(accounts.invitations()
                .issue(call.baseUrl(), InvitationStore.Kind.RESET, person.id(), person.name())
                .toTree());
    }

    private Person account(Call call) {
        Person person = accounts.people().get(call.path("user"));
        if (person.username() == null) {
            throw HttpError.notFound("that is a guest, not an account");
        }
        return person;
    }
}
