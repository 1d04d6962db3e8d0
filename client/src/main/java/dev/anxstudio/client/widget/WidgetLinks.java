package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.CustomElement;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.browser.PageHistory;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Url;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.MouseEvent;

/** Connects the links of the annotations to the {@link LinkHistory}, and tells the page when one is activated. */
final class WidgetLinks {
    private final Html host;
    private final PlayerSession session;
    private final BrowserLoader loader;
    private final LinkHistory history;
    private final BrowserHistory browserHistory;
    private final Consumer<Boolean> navigated;
    private boolean resumed;

    /** {@code navigated} is called after each step, with whether the focus was in the widget before it. */
    WidgetLinks(Html host, PlayerSession session, BrowserLoader loader, Consumer<Boolean> navigated) {
        this.host = host;
        this.session = session;
        this.loader = loader;
        this.navigated = navigated;
        history = new LinkHistory(session);
        browserHistory = new BrowserHistory(host);
    }

    LinkHistory history() {
        return history;
    }

    /**
     * Makes an {@code a} element lead to a URI of the document, unless that is unsafe: then it stays plain text.
     *
     * @param show empty for CMML; for SMIL, {@code replace}, {@code new} or {@code pause}
     * @param clip the clip as scripts see it, or JavaScript's null
     */
    void link(Html anchor, String href, String show, JSObject clip) {
        boolean internal = href.startsWith("#");
        String url = internal
                ? MediaUrl.of(session.url()).resource() + href
                : loader.annotations().resolve(href);
        MediaUrl target = MediaUrl.of(url);
        if (!internal && !target.isSafeLink()) {
            return;
        }
        boolean newWindow = show.equals("new") || show.equals("pause");
        boolean inPlayer = internal || history.opensInPlayer(target, newWindow);
        anchor.setAttribute("href", url);
        anchor.setAttribute("rel", "noopener noreferrer");
        if (!show.equals("replace")) {
            anchor.setAttribute("target", "_blank");
        }
        anchor.on("click", (MouseEvent click) -> {
            click.stopPropagation();
            boolean followed = inPlayer && !click.getCtrlKey() && !click.getMetaKey() && !click.getShiftKey();
            PlainObject detail = PlainObject.create().with("href", url).with("clip", clip);
            if (!CustomElement.announce(host, "linkactivate", detail.with("inPlayer", followed), true)) {
                click.preventDefault();
            } else if (followed) {
                click.preventDefault();
                browserHistory.keep(history.way(), false);
                navigate(() -> history.follow(url));
                browserHistory.keep(history.way(), true);
            } else if (show.equals("pause")) {
                session.pause();
            }
        });
    }

    void back() {
        if (history.canGoBack()) {
            if (browserHistory.way().size() >= history.way().size()) {
                PageHistory.back();
            }
            navigate(history::back);
        }
    }

    /** Goes where the browser's history now stands, after its Back or Forward button. */
    void followBrowser() {
        List<LinkTarget> way = browserHistory.way();
        if (!way.isEmpty() && !session.url().isEmpty()) {
            navigate(() -> history.resume(way));
        }
    }

    /** Only for the first source: later, it is the page that says what to open. */
    void resumeAfterReload() {
        if (!resumed) {
            resumed = true;
            followBrowser();
        }
    }

    String linkToMoment() {
        return history.linkToMoment(host.matches("[deep-link]") ? Url.ofPage() : "");
    }

    private void navigate(Runnable step) {
        boolean focused = host.matches(":focus-within");
        step.run();
        navigated.accept(focused);
    }
}
