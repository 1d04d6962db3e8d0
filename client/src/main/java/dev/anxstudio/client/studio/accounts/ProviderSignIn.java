package dev.anxstudio.client.studio.accounts;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.SignOnState;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.text.json.Json;
import org.teavm.jso.browser.Window;

/** Sends the browser to the server's OpenID provider, with this request for {@code POST /api/sign-on}. */
record ProviderSignIn(SignOnState state, Json request) {

    /** Leaves the page for the address that a route gives. */
    static Promise<Json> leave(String route, Json request) {
        return Api.post(route, request).map(answer -> {
            Window.current().getLocation().assign(answer.get("url").asString());
            return answer;
        });
    }

    String label() {
        return "Sign in with " + state.provider();
    }

    Promise<Json> begin() {
        return leave("sign-on", request);
    }

    /** The fields for a password, under a button for the provider if there is one. */
    Html above(Html fields) {
        if (!state.isOffered()) {
            return fields;
        }
        TemplateView view = new TemplateView("provider-choice");
        view.get("provider").setText(label());
        view.get("provider").onClick(() -> {
            view.get("error").setText("");
            begin().then(left -> {}, failure -> view.get("error").setText(Wording.sentence(failure)));
        });
        view.root().append(fields);
        return view.root();
    }
}
