package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.CustomElement;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.playback.MediaUrl;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.MouseEvent;

/** Follows the links of a document, and remembers the way back. */
final class LinkHistory {
    private static final int MAX_STEPS = 100;

    private final Html host;
    private final PlayerSession session;
    private final Consumer<Boolean> moved;
    private final List<LinkTarget> history = new ArrayList<>();

    /** {@code moved} hears of each step, and whether the focus was in the widget before it. */
    LinkHistory(Html host, PlayerSession session, Consumer<Boolean> moved) {
        this.host = host;
        this.session = session;
        this.moved = moved;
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
                : session.annotations().resolve(href);
        MediaUrl target = MediaUrl.of(url);
        if (!internal && !target.isSafeLink()) {
            return;
        }
        boolean apart = show.equals("new") || show.equals("pause");
        boolean inPlayer = internal || (target.isWeb() && (isHere(target) || (target.isPlayable() && !apart)));
        anchor.setAttribute("href", url);
        anchor.setAttribute("rel", "noopener noreferrer");
        if (!show.equals("replace")) {
            anchor.setAttribute("target", "_blank");
        }
        anchor.on("click", (MouseEvent click) -> {
            click.stopPropagation();
            boolean surfs = inPlayer && !click.getCtrlKey() && !click.getMetaKey() && !click.getShiftKey();
            PlainObject detail = PlainObject.create().with("href", url).with("clip", clip);
            if (!CustomElement.announce(host, "linkactivate", detail.with("inPlayer", surfs), true)) {
                click.preventDefault();
            } else if (surfs) {
                click.preventDefault();
                go(target, url);
            } else if (show.equals("pause")) {
                session.pause();
            }
        });
    }

    boolean canGoBack() {
        return !history.isEmpty();
    }

    void back() {
        if (history.isEmpty()) {
            return;
        }
        boolean focused = host.matches(":focus-within");
        LinkTarget place = history.remove(history.size() - 1);
        boolean playing = !session.paused();
        if (place.src().equals(session.url()) && session.error().isEmpty() && !Double.isNaN(place.time())) {
            session.seek(place.time());
        } else {
            session.open(place);
        }
        if (playing) {
            session.play();
        }
        moved.accept(focused);
    }

    void forget() {
        history.clear();
    }

    /** Whether it still shows what the page embedded, and so stands for the page. */
    boolean isAtHome() {
        return history.isEmpty() || history.get(0).src().equals(session.url());
    }

    String linkToMoment() {
        MediaUrl address = MediaUrl.of(host.matches("[deep-link]") && isAtHome() ? Url.ofPage() : session.url());
        // A cut of Annodex has the times of the whole, so the link can be to that.
        boolean cut = !address.query().contains("&") && IntervalPlayback.inQueryOfRecording(address) != null;
        return (cut ? address.path() : address.resource()) + "#t="
                + TimeText.decimal(session.playable().currentTime());
    }

    /** A link to the whole of what is open counts too, unless only a cut of it is open. */
    private boolean isHere(MediaUrl target) {
        LinkTarget here = session.here();
        for (String url : new String[] {here.src(), here.annotations()}) {
            MediaUrl open = MediaUrl.of(url);
            boolean whole = open.query().isEmpty() && IntervalPlayback.inQueryOfRecording(target) != null;
            if (open.path().equals(target.path()) && (whole || open.query().equals(target.query()))) {
                return true;
            }
        }
        return false;
    }

    private void go(MediaUrl target, String url) {
        boolean focused = host.matches(":focus-within");
        if (history.size() == MAX_STEPS) {
            history.remove(1);
        }
        history.add(session.here());
        if (isHere(target)) {
            if (target.fragment().isEmpty() && IntervalPlayback.inQuery(target) == null) {
                session.seek(0);
            }
            session.locate(target);
        } else {
            session.open(new LinkTarget(url, "", Double.NaN));
        }
        session.play();
        moved.accept(focused);
    }
}
