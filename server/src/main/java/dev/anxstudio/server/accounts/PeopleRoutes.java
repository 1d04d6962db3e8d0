package dev.anxstudio.server.accounts;

import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Body;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Routes;
import dev.anxstudio.server.store.Notice;
import dev.anxstudio.server.store.Notices;

/** The list of accounts, and what an administrator can do to one. */
record PeopleRoutes(Accounts accounts, Notices notices) {
    private static final String USER = "{id, username, name, administrator, disabled}";

    void addTo(Routes routes) {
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
        Body body = call.body();
        accounts.people()
                .setStanding(
                        person.id(),
                        body.has("administrator") ? body.flag("administrator") : person.administrator(),
                        body.has("disabled") ? body.flag("disabled") : person.disabled());
        notices.tellAll(Notice.personChanged(person.id()));
        call.reply(account(call).toTree());
    }

    private void reset(Call call) {
        Person person = account(call);
        call.reply(accounts.invitations()
                .issue(call.baseUrl(), Invitations.Kind.RESET, person.id(), person.name())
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
