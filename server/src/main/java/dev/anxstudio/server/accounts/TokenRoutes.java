package dev.anxstudio.server.accounts;

import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.text.json.Json;

/** One's own API tokens. */
record TokenRoutes(CredentialStore credentials, EventBus events) {

    void addTo(RouteRegistry routes) {
        routes.get("/api/tokens", Access.ACCOUNT, "One's own API tokens")
                .answers(200, "{tokens: [{id, label, created}]}")
                .to(call ->
                        call.reply("tokens", credentials.tokens(call.caller().id()), TokenRoutes::describe));
        routes.post("/api/tokens", Access.ACCOUNT, "Make an API token, which can do all that its holder can")
                .optional("label", "string", "What it is for")
                .answers(201, "{id, token}; the token is shown only this once")
                .to(this::issue);
        routes.delete("/api/tokens/{token}", Access.ACCOUNT, "Revoke a token, by its id")
                .answersNothing()
                .to(this::revoke);
    }

    private void issue(Call call) {
        CredentialStore.Issued issued =
                credentials.issueToken(call.caller().id(), call.body().lineOr("label", ""));
        call.reply(Json.object().put("id", issued.id()).put("token", issued.secret()));
    }

    private void revoke(Call call) {
        if (!credentials.revoke(call.caller().id(), call.path("token"))) {
            throw HttpError.notFound("you have no such token");
        }
        events.publish(ChangeEvent.personChanged(call.caller().id()));
    }

    private static Json describe(CredentialStore.Token token) {
        return Json.object().put("id", token.id()).put("label", token.label()).put("created", token.created());
    }
}
