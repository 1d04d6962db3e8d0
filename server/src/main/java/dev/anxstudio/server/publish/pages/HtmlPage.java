package dev.anxstudio.server.publish.pages;

import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RangeResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * A page being filled in: the layout with one template as its main part. Parts are found by class, never by id,
 * because the ids on a recording's page are its clips'.
 */
final class HtmlPage {
    /** Recordings, pictures and style sheets may lie wherever a document points; scripts come only from here. */
    private static final String POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self';"
            + " img-src * data: blob:; media-src * blob:; connect-src * blob:; worker-src 'self' blob:;"
            + " form-action 'self'; base-uri 'none'";

    private static final Map<String, Document> TEMPLATES = new ConcurrentHashMap<>();

    private final Document html;
    private final Map<String, Element> rows = new HashMap<>();
    private boolean embeddable;

    private HtmlPage(Document html) {
        this.html = html;
    }

    static HtmlPage of(String template, String title, Call call) {
        HtmlPage page = new HtmlPage(template("layout"));
        page.html
                .expectFirst("main")
                .addClass(template)
                .appendChildren(template(template).body().children());
        for (Element row : page.html.select("template")) {
            page.rows.put(row.className(), row.child(0));
            row.remove();
        }
        for (String attribute : List.of("href", "src", "action")) {
            page.html
                    .select("[" + attribute + "^=/]")
                    .forEach(it -> it.attr(attribute, call.baseUrl() + it.attr(attribute)));
        }
        page.html.title(title);
        page.html.outputSettings().prettyPrint(false);
        return page;
    }

    /** Whether a request is a browser's for a page. */
    static boolean isWanted(Call call) {
        return String.valueOf(call.context().header("Accept")).contains("text/html");
    }

    /** Answers that there is nothing at the address: to a browser with a page. */
    static void sendMissing(Call call) throws IOException {
        if (!isWanted(call)) {
            throw HttpError.notFound("there is nothing at this address");
        }
        call.context().status(404);
        of("missing", "Not found", call).unlisted().send(call);
    }

    /** A time as people read it, such as {@code 12:03} or {@code 1:02:03}. */
    static String clock(double seconds) {
        long whole = (long) Math.max(0, seconds);
        return whole < 3600
                ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }

    static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Sets the text of a part, or removes the part if there is none. */
    static void fill(Element within, String className, String text) {
        Element part = within.expectFirst("." + className);
        if (text.isBlank()) {
            part.remove();
        } else {
            part.text(text);
        }
    }

    /** Sets an attribute of a part, or removes the part if there is no value. */
    static void fill(Element within, String className, String attribute, String value) {
        Element part = within.expectFirst("." + className);
        if (value.isEmpty()) {
            part.remove();
        } else {
            part.attr(attribute, value);
        }
    }

    Document html() {
        return html;
    }

    Element part(String className) {
        return html.expectFirst("." + className);
    }

    /** A new copy of what one of the template's {@code <template>} elements holds. */
    Element row(String name) {
        return Objects.requireNonNull(rows.get(name)).clone();
    }

    /** Fills in the links to the pages before and after this one of a list. */
    void addPaging(int number, boolean more) {
        fill(html, "previous", "href", number > 1 ? "?page=" + (number - 1) : "");
        fill(html, "next", "href", more ? "?page=" + (number + 1) : "");
        if (number == 1 && !more) {
            part("paging").remove();
        }
    }

    HtmlPage unlisted() {
        html.head().appendElement("meta").attr("name", "robots").attr("content", "noindex");
        return this;
    }

    /** Drops the site's header, and lets other sites show the page in a frame. */
    HtmlPage embeddable() {
        embeddable = true;
        part("site").remove();
        return this;
    }

    void send(Call call) throws IOException {
        call.context().header("Content-Security-Policy", POLICY + (embeddable ? "" : "; frame-ancestors 'self'"));
        RangeResponse.of("text/html; charset=utf-8", html.outerHtml().getBytes(StandardCharsets.UTF_8))
                .send(call.context());
    }

    private static Document template(String name) {
        Document parsed = TEMPLATES.computeIfAbsent(name, any -> {
            try (InputStream file = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name + ".html"))) {
                return Jsoup.parse(file, "UTF-8", "");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        synchronized (parsed) {
            return parsed.clone();
        }
    }
}
