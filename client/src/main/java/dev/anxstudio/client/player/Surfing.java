package dev.anxstudio.client.player;

import dev.anxstudio.client.browser.CustomElement;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Message;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.playback.Address;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.MouseEvent;

/** Follows the links of a document, and remembers the way back. */
final class Surfing {
    private static final int MAX_STEPS = 100;

    private final Html host;
    private final Programme programme;
    private final Consumer<Boolean> moved;
    private final List<Place> history = new ArrayList<>();

    /** {@code moved} hears of each step, and whether the focus was in the widget before it. */
    Surfing(Html host, Programme programme, Consumer<Boolean> moved) {
        this.host = host;
        this.programme = programme;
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
                ? Address.of(programme.url()).resource() + href
                : programme.notes().resolve(href);
        Address target = Address.of(url);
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
            Message detail = Message.create().with("href", url).with("clip", clip);
            if (!CustomElement.announce(host, "linkactivate", detail.with("inPlayer", surfs), true)) {
                click.preventDefault();
            } else if (surfs) {
                click.preventDefault();
                go(target, url);
            } else if (show.equals("pause")) {
                programme.pause();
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
        Place place = history.remove(history.size() - 1);
        boolean playing = !programme.paused();
        if (place.src().equals(programme.url()) && programme.error().isEmpty() && !Double.isNaN(place.time())) {
            programme.seek(place.time());
        } else {
            programme.open(place);
        }
        if (playing) {
            programme.play();
        }
        moved.accept(focused);
    }

    void forget() {
        history.clear();
    }

    /** Whether it still shows what the page embedded, and so stands for the page. */
    boolean isAtHome() {
        return history.isEmpty() || history.get(0).src().equals(programme.url());
    }

    String linkToMoment() {
        Address address = Address.of(host.matches("[deep-link]") && isAtHome() ? Url.ofPage() : programme.url());
        // A cut of Annodex has the times of the whole, so the link can be to that.
        boolean cut = !address.query().contains("&") && Excerpt.inQueryOfRecording(address) != null;
        return (cut ? address.path() : address.resource()) + "#t="
                + TimeText.decimal(programme.medium().currentTime());
    }

    /** A link to the whole of what is open counts too, unless only a cut of it is open. */
    private boolean isHere(Address target) {
        Place here = programme.here();
        for (String url : new String[] {here.src(), here.annotations()}) {
            Address open = Address.of(url);
            boolean whole = open.query().isEmpty() && Excerpt.inQueryOfRecording(target) != null;
            if (open.path().equals(target.path()) && (whole || open.query().equals(target.query()))) {
                return true;
            }
        }
        return false;
    }

    private void go(Address target, String url) {
        boolean focused = host.matches(":focus-within");
        if (history.size() == MAX_STEPS) {
            history.remove(1);
        }
        history.add(programme.here());
        if (isHere(target)) {
            if (target.fragment().isEmpty() && Excerpt.inQuery(target) == null) {
                programme.seek(0);
            }
            programme.locate(target);
        } else {
            programme.open(new Place(url, "", Double.NaN));
        }
        programme.play();
        moved.accept(focused);
    }
}
