package dev.anxstudio.server.accounts;

import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Caller;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.http.OmitIfNull;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.oidc.ProviderSettings;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Signing in and out, and one's own name and password. */
record SessionRoutes(AccountServices accounts, EventBus events, Limits limits) {

    record SignInRequest(@Description("In any letter case") String username, String password) {}

    record AccountRequest(@Description("As others see it") String name) {}

    record PasswordRequest(
            @Description("The password until now") String current,
            @Description("At least 8 characters") String password) {}

    record SessionReply(
            @Description("Null if nobody is signed in") @Nullable
            UserReply user,

            @Description("Whether the server has no administrator yet")
            boolean needsSetup,

            LimitsReply limits,

            @Description("Absent if the server has no OpenID provider") @OmitIfNull @Nullable
            SignOnReply signOn) {}

    record SignOnReply(
            @Description("What people call the provider") String name,

            @Description("Whether the server takes passwords too")
            boolean passwords,

            @Description("Whether the user's account is linked to the provider")
            boolean linked,

            @Description("Whether the user has a password that the server takes")
            boolean hasPassword) {}

    record LimitsReply(
            long uploadBytes,
            int bodyBytes,
            int clips,
            int comments,
            int connections,
            int requestsPerSecond,
            int trashDays) {
        static LimitsReply of(Limits limits) {
            return new LimitsReply(
                    limits.uploadBytes(),
                    limits.bodyBytes(),
                    limits.clips(),
                    limits.comments(),
                    limits.connections(),
                    limits.requestsPerSecond(),
                    limits.trashDays());
        }
    }

    void addTo(RouteRegistry routes) {
        routes.get("/api/session", Access.ANYONE, "Who is signed in, and the server's limits")
                .answers(200, SessionReply.class)
                .to(call -> {
                    Caller visitor = call.visitor();
                    return describe(visitor == null ? null : visitor.id());
                });
        routes.post("/api/session", Access.ANYONE, "Sign in, and get a session cookie")
                .takes(SignInRequest.class)
                .answers(200, SessionReply.class)
                .to(this::signIn);
        routes.delete("/api/session", Access.SIGNED_IN, "Sign out: end the session or token that sends this")
                .answersNothing()
                .to(this::signOut);
        routes.patch("/api/account", Access.SIGNED_IN, "Change one's own name")
                .takes(AccountRequest.class)
                .answers(200, SessionReply.class)
                .to(this::rename);
        routes.put("/api/account/password", Access.ACCOUNT, "Change one's own password, and end other sessions")
                .takes(PasswordRequest.class)
                .answersNothing()
                .to(this::changePassword);
    }

    /** Signs the browser in as a person, in place of whoever it was. */
    SessionReply enter(Call call, String person) {
        Caller before = call.visitor();
        if (before != null && before.isGuest()) {
            accounts.people().mergeGuest(before.id(), person);
            events.publish(ChangeEvent.personChanged(before.id()));
        }
        accounts.credentials().startSession(call, person);
        events.publish(ChangeEvent.personChanged(person));
        return describe(person);
    }

    private SessionReply describe(@Nullable String person) {
        Person user = person == null ? null : accounts.people().get(person);
        return new SessionReply(
                user == null ? null : UserReply.of(user),
                !accounts.people().hasAdministrator(),
                LimitsReply.of(limits),
                describeSignOn(user));
    }

    private @Nullable SignOnReply describeSignOn(@Nullable Person user) {
        ProviderSettings provider = accounts.policy().provider();
        boolean passwords = accounts.policy().passwords();
        return provider == null
                ? null
                : new SignOnReply(
                        provider.name(),
                        passwords,
                        user != null && accounts.identities().isLinked(user.id(), provider.issuer()),
                        passwords && user != null && user.passwordHash() != null);
    }

    private SessionReply signIn(Call call) {
        accounts.policy().requirePasswords();
        SignInRequest request = call.body(SignInRequest.class);
        HttpError wrong = HttpError.unauthorized("the username or the password is wrong");
        return enter(
                call,
                accounts.authenticate(call, request.username(), request.password(), wrong)
                        .id());
    }

    private void signOut(Call call) {
        accounts.credentials().revoke(call.caller().id(), call.caller().credential());
        call.setSession("", Duration.ZERO);
        events.publish(ChangeEvent.personChanged(call.caller().id()));
    }

    private SessionReply rename(Call call) {
        accounts.people()
                .rename(
                        call.caller().id(),
                        Fields.line("name", call.body(AccountRequest.class).name()));
        events.publish(ChangeEvent.personChanged(call.caller().id()));
        return describe(call.caller().id());
    }

    private void changePassword(Call call) {
        accounts.policy().requirePasswords();
        PasswordRequest request = call.body(PasswordRequest.class);
        Caller caller = call.caller();
        HttpError wrong = HttpError.forbidden("the current password is wrong");
        accounts.authenticate(call, Objects.requireNonNull(caller.username()), request.current(), wrong);
        accounts.people().setPassword(caller.id(), Passwords.hash(request.password()));
        accounts.credentials().endOtherSessions(caller.id(), caller.credential());
        events.publish(ChangeEvent.personChanged(call.caller().id()));
    }
}
