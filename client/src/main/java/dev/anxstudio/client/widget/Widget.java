package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.CustomElement;
import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.playback.MediaUrl;
import dev.anxstudio.client.playback.SmilBridge;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.TemporalQuery;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.json.JSON;

/** One element's life: it opens what the attributes name, keeps the view current, and tells the page. */
final class Widget {
    private static final String INNER_EVENTS = " notes described blocked captioned warning ";

    private final Html host;
    private final PlayerSession session;
    private final LinkHistory linkHistory;
    private final WidgetView view;
    private final List<HostPage.Pending> playPromises = new ArrayList<>();
    private final EventListener<Event> pageMoved = event -> followPage();
    private List<TimelineCue> activeClips = List.of();

    /** What to open once the element is in a page, or is played. */
    private LinkTarget dormant = LinkTarget.NOWHERE;

    private boolean attributesChanged;
    private boolean animating;

    Widget(Html host, WidgetAssets assets) {
        this.host = host;
        ShadowRoot shadow = ShadowRoot.attachTo(host);
        shadow.adopt(assets.styles());
        shadow.setMarkup(assets.markup());
        session = new PlayerSession(shadow.getElementById("screen"), assets.folder(), new Bridge(), this::heard);
        linkHistory = new LinkHistory(host, session, this::surfed);
        view = new WidgetView(shadow, assets, session, linkHistory, this::play);
    }

    PlayerSession session() {
        return session;
    }

    LinkHistory linkHistory() {
        return linkHistory;
    }

    WidgetView view() {
        return view;
    }

    void connected() {
        Window.current().addEventListener("hashchange", pageMoved);
        HostPage.soon(this::awake);
    }

    /** An element that is only moved is back in the page before this acts. */
    void disconnected() {
        Window.current().removeEventListener("hashchange", pageMoved);
        HostPage.soon(() -> {
            if (!HostPage.holds(host) && !session.url().isEmpty()) {
                boolean playing = !session.paused();
                dormant = session.here();
                session.close();
                if (playing) {
                    heard("pause");
                }
            }
        });
    }

    void attributeChanged(String name) {
        String value = host.attribute(name);
        if (name.equals("muted")) {
            session.playable().setMuted(host.matches("[muted]"));
        } else if (name.equals("track")) {
            view.selectTrack(value);
        } else if (name.equals("panel")) {
            view.selectPanel(value);
        } else if (name.equals("captions")) {
            view.setCaptions(!value.equals("off"));
        } else if (name.equals("poster")) {
            view.setPoster(value);
        } else {
            // Other annotations for the same recording, as in another language, need not cost the viewer their place.
            boolean stays = name.equals("annotations") && session.url().equals(urlOf("src"));
            double time = stays ? session.here().time() : Double.NaN;
            reload();
            dormant = new LinkTarget(dormant.src(), dormant.annotations(), time);
        }
    }

    /** Waits for the running script to finish, since that may be about to set both sources. */
    void reload() {
        attributesChanged = true;
        dormant = new LinkTarget(urlOf("src"), urlOf("annotations"), Double.NaN);
        linkHistory.forget();
        if (!session.url().isEmpty()) {
            session.close();
            settlePlay("AbortError", "The source changed before it began to play.");
            CustomElement.fire(host, "emptied");
        }
        HostPage.soon(this::awake);
    }

    JSObject playForScript() {
        HostPage.Pending promise = HostPage.pending();
        playPromises.add(promise);
        boolean moving = !session.playable().paused() && session.playable().readyState() > 2;
        play();
        if (moving) {
            settlePlay("", "");
        } else if (session.url().isEmpty() || !session.error().isEmpty()) {
            settlePlay("NotSupportedError", session.url().isEmpty() ? "There is no src." : session.error());
        }
        return promise.getPromise();
    }

    void seek(double seconds) {
        if (dormant.src().isEmpty()) {
            session.seek(seconds);
        } else {
            dormant = new LinkTarget(dormant.src(), dormant.annotations(), seconds);
        }
    }

    private void play() {
        openDormant();
        session.play();
        view.refresh();
    }

    private void awake() {
        boolean autoplay = host.matches("[autoplay]") && attributesChanged;
        if (!HostPage.holds(host) || dormant.src().isEmpty()) {
            view.refresh();
        } else if (autoplay) {
            play();
        } else if (!host.attribute("preload").equals("none")) {
            openDormant();
        }
    }

    private void openDormant() {
        LinkTarget place = dormant;
        dormant = LinkTarget.NOWHERE;
        if (!place.src().isEmpty()) {
            session.open(place);
            if (attributesChanged && Double.isNaN(place.time())) {
                followPage();
            }
            attributesChanged = false;
        }
    }

    /** The page's fragment may well be meant for something else in the page, so it is never an error. */
    private void followPage() {
        if (!host.matches("[deep-link]")
                || !linkHistory.isAtHome()
                || session.url().isEmpty()) {
            return;
        }
        MediaUrl page = MediaUrl.of(Url.ofPage());
        try {
            TemporalQuery query = TemporalQuery.parseFragment(page.fragment());
            session.locate(page.fragment().isEmpty() ? IntervalPlayback.inQuery(page) : query, true);
        } catch (InputException e) {
            session.locate(IntervalPlayback.inQuery(page), true);
        }
    }

    private String urlOf(String attribute) {
        String value = host.attribute(attribute);
        String url = value.isEmpty() ? "" : Url.resolve(value);
        return url.isEmpty() ? value : url;
    }

    private void surfed(boolean focused) {
        view.refresh();
        if (focused) {
            view.keepFocus();
        }
    }

    private void heard(String type) {
        if (type.equals("ended") && host.matches("[loop]")) {
            session.play();
            return;
        }
        view.heard(type);
        if (type.equals("notes")) {
            announceClips(List.of());
        }
        tick();
        if (type.equals("notes") && !session.annotations().equals(WidgetAnnotations.NONE)) {
            CustomElement.fire(host, "loadedclips");
        } else if (!INNER_EVENTS.contains(" " + type + " ")) {
            CustomElement.fire(host, type);
        }
        if (type.equals("playing")) {
            settlePlay("", "");
        } else if (type.equals("blocked")) {
            settlePlay("NotAllowedError", "The browser plays sound only after the viewer has used the page.");
        } else if (type.equals("error")) {
            settlePlay("NotSupportedError", session.error());
        } else if (type.equals("pause") && session.paused() && session.error().isEmpty()) {
            settlePlay("AbortError", "It was paused before it began to play.");
        }
    }

    /** Follows the playhead: on every event, and on every frame while it plays. */
    private void tick() {
        session.tick();
        double time = session.playable().currentTime();
        view.showTime(time);
        announceClips(session.annotations().clips().activeAt(time));
        if (!animating && !session.playable().paused()) {
            animating = true;
            Window.requestAnimationFrame(now -> {
                animating = false;
                tick();
            });
        }
    }

    private void announceClips(List<TimelineCue> active) {
        if (!CueIndex.same(active, activeClips)) {
            activeClips = active;
            JSObject clips =
                    session.annotations().activeForScript(session.playable().currentTime());
            CustomElement.announce(host, "clipchange", PlainObject.create().with("activeClips", clips), false);
        }
    }

    /** Keeps the promises that {@code play()} made, or breaks them with an error of the given name. */
    private void settlePlay(String error, String message) {
        while (!playPromises.isEmpty()) {
            HostPage.Pending promise = playPromises.remove(0);
            if (error.isEmpty()) {
                promise.resolve();
            } else {
                promise.reject(HostPage.exception(error, message));
            }
        }
    }

    private final class Bridge implements SmilBridge.Host {
        @Override
        public String attribute(String name) {
            return host.attribute(name);
        }

        @Override
        public boolean wantsCaptions() {
            return view.showsCaptions();
        }

        @Override
        public void event(String type) {
            heard(type);
        }

        @Override
        public void describe(String sheet) {
            session.described(sheet);
        }

        @Override
        public void link(Html anchor, String href, String show) {
            linkHistory.link(anchor, href, show, JSON.parse("null"));
        }
    }
}
