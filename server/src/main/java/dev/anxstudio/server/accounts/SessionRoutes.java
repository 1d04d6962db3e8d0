package dev.anxstudio.server.accounts;

import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Caller;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.http.RequestBody;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.text.json.Json;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Signing in and out, and one's own name and password. */
record SessionRoutes(AccountServices accounts, EventBus events, Limits limits) {
    static final String SESSION = "{user: {id, username, name, guest, administrator} or null, needsSetup, limits}";

    void addTo(RouteRegistry routes) {
        routes.get("/api/session", Access.ANYONE, "Who is signed in, and the server's limits")
                .answers(200, SESSION)
                .to(call -> {
                    Caller visitor = call.visitor();
                    describe(call, visitor == null ? null : visitor.id());
                });
        routes.post("/api/session", Access.ANYONE, "Sign in, and get a session cookie")
                .field("username", "string", "In any letter case")
                .field("password", "string", "The account's password")
                .answers(200, SESSION)
                .to(this::signIn);
        routes.delete("/api/session", Access.SIGNED_IN, "Sign out: end the session or token that sends this")
                .answersNothing()
                .to(this::signOut);
        routes.patch("/api/account", Access.SIGNED_IN, "Change one's own name")
                .field("name", "string", "As others see it")
                .answers(200, SESSION)
                .to(this::rename);
        routes.put("/api/account/password", Access.ACCOUNT, "Change one's own password, and end other sessions")
                .field("current", "string", "The password until now")
                .field("password", "string", "At least 8 characters")
                .answersNothing()
                .to(this::changePassword);
    }

    /** Signs the browser in as a person, in place of whoever it was. */
    void enter(Call call, String person) {
        Caller before = call.visitor();
        if (before != null && before.isGuest()) {
            accounts.people().mergeGuest(before.id(), person);
            events.publish(ChangeEvent.personChanged(before.id()));
        }
        accounts.credentials().startSession(call, person);
        events.publish(ChangeEvent.personChanged(person));
        describe(call, person);
    }

    private void describe(Call call, @Nullable String person) {
        call.reply(Json.object()
                .put(
                        "user",
                        person == null ? null : accounts.people().get(person).toTree())
                .put("needsSetup", !accounts.people().hasAdministrator())
                .put("limits", limits.toTree()));
    }

    private void signIn(Call call) {
        RequestBody body = call.body();
        HttpError wrong = HttpError.unauthorized("the username or the password is wrong");
        enter(
                call,
                verify(call, body.text("username"), body.text("password"), wrong)
                        .id());
    }

    private void signOut(Call call) {
        accounts.credentials().revoke(call.caller().id(), call.caller().credential());
        call.setSession("", Duration.ZERO);
        events.publish(ChangeEvent.personChanged(call.caller().id()));
    }

    private void rename(Call call) {
        accounts.people().rename(call.caller().id(), call.body().line("name"));
        events.publish(ChangeEvent.personChanged(call.caller().id()));
        describe(call, call.caller().id());
    }

    private void changePassword(Call call) {
        RequestBody body = call.body();
        Caller caller = call.caller();
        HttpError wrong = HttpError.forbidden("the current password is wrong");
        verify(call, Objects.requireNonNull(caller.username()), body.text("current"), wrong);
        accounts.people().setPassword(caller.id(), Passwords.hash(body.text("password")));
        accounts.credentials().endOtherSessions(caller.id(), caller.credential());
        events.publish(ChangeEvent.personChanged(call.caller().id()));
    }

    private Person verify(Call call, String username, String password, HttpError wrong) {
        return accounts.attempts().on(username, call, () -> {
            Person person = accounts.people().named(username);
            boolean matches = Passwords.matches(password, person == null ? null : person.passwordHash());
            if (person == null || !matches || person.disabled()) {
                throw wrong;
            }
            return person;
        });
    }
}
