package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.MediaUrl;
import java.util.ArrayList;
import java.util.List;

/** Follows links within the widget, and keeps the history for its Back button. */
final class LinkHistory {
    private static final int MAX_STEPS = 100;

    private final PlayerSession session;
    private final List<LinkTarget> history = new ArrayList<>();

    LinkHistory(PlayerSession session) {
        this.session = session;
    }

    /** Whether a link is followed in the widget. {@code newWindow} is set if its author asks for another window. */
    boolean opensInPlayer(MediaUrl target, boolean newWindow) {
        return target.isWeb() && (isHere(target) || (target.isPlayable() && !newWindow));
    }

    /** Goes to an absolute URL and plays. What is already open is not loaded again. */
    void follow(String url) {
        MediaUrl target = MediaUrl.of(url);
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
    }

    boolean canGoBack() {
        return !history.isEmpty();
    }

    void back() {
        if (!history.isEmpty()) {
            returnTo(history.remove(history.size() - 1));
        }
    }

    /** Each place that was left, and at the end the present one. */
    List<LinkTarget> way() {
        List<LinkTarget> way = new ArrayList<>(history);
        way.add(session.here());
        return way;
    }

    /** Takes up a {@link #way} again, unless it leads to the step where the widget is. */
    void resume(List<LinkTarget> way) {
        LinkTarget last = way.get(way.size() - 1);
        if (way.size() != history.size() + 1
                || (history.size() == MAX_STEPS && !last.src().equals(session.url()))) {
            history.clear();
            for (int i = 0; i < way.size() - 1; i++) {
                history.add(way.get(i));
            }
            returnTo(last);
        }
    }

    private void returnTo(LinkTarget previous) {
        boolean playing = !session.paused();
        if (previous.src().equals(session.url()) && session.error().isEmpty() && !Double.isNaN(previous.time())) {
            session.seek(previous.time());
        } else {
            session.open(previous);
        }
        if (playing) {
            session.play();
        }
    }

    void clear() {
        history.clear();
    }

    /** Whether it still shows what the page embedded, and so stands for the page. */
    boolean isAtEmbeddedSource() {
        return history.isEmpty() || history.get(0).src().equals(session.url());
    }

    /** {@code pageUrl} is that of the page if the widget follows its deep links, and else empty. */
    String linkToMoment(String pageUrl) {
        MediaUrl address = MediaUrl.of(!pageUrl.isEmpty() && isAtEmbeddedSource() ? pageUrl : session.url());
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
}
