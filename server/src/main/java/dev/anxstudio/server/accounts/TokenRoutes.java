package dev.anxstudio.server.accounts;

import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One's own API tokens. */
record TokenRoutes(CredentialStore credentials, EventBus events) {

    record TokenRequest(
            @Description("What it is for") @Nullable String label) {}

    record IssuedToken(
            String id, @Description("Shown only this once") String token) {}

    record TokenReply(String id, String label, long created) {}

    record TokenList(List<TokenReply> tokens) {}

    void addTo(RouteRegistry routes) {
        routes.get("/api/tokens", Access.ACCOUNT, "One's own API tokens")
                .answers(200, TokenList.class)
                .to(call -> new TokenList(credentials.tokens(call.caller().id()).stream()
                        .map(TokenRoutes::describe)
                        .toList()));
        routes.post("/api/tokens", Access.ACCOUNT, "Make an API token, which can do all that its holder can")
                .takes(TokenRequest.class)
                .answers(201, IssuedToken.class)
                .to(this::issue);
        routes.delete("/api/tokens/{token}", Access.ACCOUNT, "Revoke a token, by its id")
                .answersNothing()
                .to(this::revoke);
    }

    private IssuedToken issue(Call call) {
        String label = Fields.lineOr("label", call.body(TokenRequest.class).label(), "");
        CredentialStore.Issued issued = credentials.issueToken(call.caller().id(), label);
        return new IssuedToken(issued.id(), issued.secret());
    }

    private void revoke(Call call) {
        if (!credentials.revoke(call.caller().id(), call.path("token"))) {
            throw HttpError.notFound("you have no such token");
        }
        events.publish(ChangeEvent.personChanged(call.caller().id()));
    }

    private static TokenReply describe(CredentialStore.Token token) {
        return new TokenReply(token.id(), token.label(), token.created());
    }
}
