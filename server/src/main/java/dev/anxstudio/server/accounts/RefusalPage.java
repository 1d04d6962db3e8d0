package dev.anxstudio.server.accounts;

import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** The page that tells someone who is back from the provider why they were not let in. */
final class RefusalPage {
    private static final String POLICY = "default-src 'none'; style-src 'self'; img-src 'self'; frame-ancestors 'none'";

    private RefusalPage() {}

    static void send(Call call, HttpError refusal, String back) throws IOException {
        try (InputStream template = Objects.requireNonNull(RefusalPage.class.getResourceAsStream("refusal.html"))) {
            Document page = Jsoup.parse(template, "UTF-8", "");
            String reason = refusal.detail();
            page.expectFirst("#reason").text(Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + ".");
            page.expectFirst("#back").attr("href", back);
            call.context()
                    .status(refusal.status())
                    .header("Content-Security-Policy", POLICY)
                    .header("Referrer-Policy", "no-referrer")
                    .contentType("text/html; charset=utf-8")
                    .result(page.outerHtml().getBytes(StandardCharsets.UTF_8));
        }
    }
}
