package dev.anxstudio.server.publish.pages;

import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Route;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import io.javalin.http.Context;
import java.io.IOException;

/** What a browser gets in place of something that is for signed-in people: the way to the studio's sign-in, and back. */
final class SignInPage {
    private SignInPage() {}

    /** A handler that answers a browser with this page where {@code handler} refuses the caller. */
    static Route.Handler onRefusal(Route.Handler handler) {
        return call -> {
            try {
                handler.handle(call);
            } catch (HttpError error) {
                if ((error.status() != 401 && error.status() != 403) || !HtmlPage.isWanted(call)) {
                    throw error;
                }
                send(call, error.status());
            }
        };
    }

    private static void send(Call call, int status) throws IOException {
        Context context = call.context();
        HtmlPage page = HtmlPage.of("restricted", "Sign in", call).unlisted();
        String path = context.path().substring(1);
        if (path.endsWith(PublicAddress.EMBED_SUFFIX)) {
            // Another site's frame is sent no cookie, so the way leads to the recording's own page.
            page.embeddable().part("enter").attr("target", "_blank");
            path = path.substring(0, path.length() - PublicAddress.EMBED_SUFFIX.length());
        }
        String query = context.queryString() == null ? "" : "?" + context.queryString();
        page.part("enter").attr("href", call.baseUrl() + "/#return=" + PercentEncoding.encode(path + query));
        context.status(status).header("Cache-Control", "no-store").header("WWW-Authenticate", "Bearer");
        page.send(call);
    }
}
