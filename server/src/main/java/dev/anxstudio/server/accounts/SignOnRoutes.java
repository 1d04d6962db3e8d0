package dev.anxstudio.server.accounts;

import dev.anxstudio.server.accounts.InvitationStore.Invitation;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Caller;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.oidc.BrowserSecret;
import dev.anxstudio.server.oidc.ProviderIdentity;
import dev.anxstudio.server.oidc.RelyingParty;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Signing in through the OpenID provider, and linking an account to it. */
record SignOnRoutes(AccountServices accounts, SessionRoutes sessions) {
    static final String CALLBACK = "/api/sign-on/callback";

    /** Marks a browser that was refused, which the provider would otherwise send back as the same person for ever. */
    private static final String REFUSED_COOKIE = "anx_refused";

    record SignOnRequest(
            @Description("The path on this server to come back to; / by default") @Nullable
            String returnTo,

            @Description("From a one-time link's #invitation=, to use that link") @Nullable
            String invitation) {}

    record LinkIdentityRequest(
            @Description("The path on this server to come back to; / by default") @Nullable
            String returnTo) {}

    record SignOnRedirect(
            @Description("At the provider. Only the browser that has this reply's cookie can use it")
            String url) {}

    void addTo(RouteRegistry routes) {
        routes.post("/api/sign-on", Access.ANYONE, "Begin to sign in through the OpenID provider")
                .takes(SignOnRequest.class)
                .answers(200, SignOnRedirect.class)
                .to(this::beginSignIn);
        routes.get(CALLBACK, Access.ANYONE, "Where the provider sends the browser back, to get a session cookie")
                .query("code", "From the provider")
                .query("state", "From the provider")
                .query("iss", "From the provider")
                .query("error", "From the provider")
                .answers(303, "text/html", "Leads to where the sign-in began. A refusal is a page that says why")
                .to(this::finish);
        routes.post("/api/account/identity", Access.ACCOUNT, "Begin to link one's own account to the OpenID provider")
                .takes(LinkIdentityRequest.class)
                .answers(200, SignOnRedirect.class)
                .to(call -> begin(
                        call,
                        call.body(LinkIdentityRequest.class).returnTo(),
                        "",
                        call.caller().credential()));
        routes.delete("/api/account/identity", Access.ACCOUNT, "Unlink one's own account, if it has a password")
                .answersNothing()
                .to(this::unlink);
    }

    private SignOnRedirect beginSignIn(Call call) {
        SignOnRequest request = call.body(SignOnRequest.class);
        String invitation = Objects.requireNonNullElse(request.invitation(), "");
        // A link that does not work is refused before the trip to the provider, too.
        invitation(call, invitation);
        return begin(call, request.returnTo(), invitation, "");
    }

    private SignOnRedirect begin(Call call, @Nullable String returnTo, String invitation, String linking) {
        PendingSignOn pending = new PendingSignOn(
                BrowserSecret.random(), Objects.requireNonNullElse(returnTo, "/"), invitation, linking);
        Caller visitor = call.visitor();
        boolean askAgain =
                (visitor != null && !visitor.isGuest()) || call.context().cookie(REFUSED_COOKIE) != null;
        URI url = relyingParty().authorizationUrl(redirectUri(call), pending.secret(), askAgain);
        pending.keep(call);
        return new SignOnRedirect(url.toString());
    }

    private void finish(Call call) throws IOException {
        RelyingParty party = relyingParty();
        PendingSignOn pending = PendingSignOn.of(call);
        if (pending == null) {
            String reason = "this sign-in is finished, took too long, or began in another browser or at another"
                    + " address than " + call.baseUrl() + "; please sign in again";
            RefusalPage.send(call, HttpError.badRequest(reason), "/");
            return;
        }
        try {
            enter(
                    call,
                    pending,
                    party.identify(
                            redirectUri(call), pending.secret(), call.context().queryParamMap()));
            call.setCookie(REFUSED_COOKIE, "", Duration.ZERO);
            call.context().header("Location", call.baseUrl() + pending.returnTo());
        } catch (RuntimeException e) {
            call.setCookie(REFUSED_COOKIE, "1", PendingSignOn.LIFE);
            RefusalPage.send(call, HttpError.of(e), pending.origin());
        }
        pending.forget(call);
    }

    private void enter(Call call, PendingSignOn pending, ProviderIdentity identity) {
        Admissions admissions = new Admissions(accounts);
        if (pending.linking().isEmpty()) {
            sessions.enter(call, admissions.admit(identity, invitation(call, pending.invitation())));
            return;
        }
        Caller visitor = call.visitor();
        if (visitor == null || visitor.isGuest() || !visitor.credential().equals(pending.linking())) {
            throw HttpError.forbidden("you were signed out meanwhile, so nothing was linked");
        }
        admissions.link(visitor.id(), identity);
    }

    private void unlink(Call call) {
        String issuer = accounts.policy().requireProvider().issuer();
        Person person = accounts.people().get(call.caller().id());
        if (!accounts.policy().passwords() || person.passwordHash() == null) {
            throw HttpError.conflict("this is your only way to sign in, so it stays linked");
        }
        accounts.identities().unlink(person.id(), issuer);
    }

    private @Nullable Invitation invitation(Call call, String secret) {
        if (secret.isEmpty()) {
            return null;
        }
        Invitation invitation =
                accounts.attempts().from(call, () -> accounts.invitations().find(secret));
        if (invitation.kind() == InvitationStore.Kind.RESET) {
            throw HttpError.badRequest("this link only sets a password");
        }
        return invitation;
    }

    private RelyingParty relyingParty() {
        return new RelyingParty(accounts.policy().requireProvider());
    }

    private static URI redirectUri(Call call) {
        return URI.create(call.baseUrl() + CALLBACK);
    }
}
