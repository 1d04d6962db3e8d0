package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.CustomElement;
import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.playback.RecordingPlayer;
import dev.anxstudio.client.playback.SmilBridge;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.TemporalQuery;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.json.JSON;

/** One {@code <anx-player>} element: it opens what the attributes name, keeps the view current, and tells the page. */
final class Widget {
    private static final String INNER_EVENTS = " annotations described blocked captioned warning ";

    private final Html host;
    private final PlayerSession session;
    private final BrowserLoader loader;
    private final WidgetLinks links;
    private final WidgetView view;
    private final ChildElements children;
    private final StartingChoices start;
    private final PlayPromises playPromises = new PlayPromises();
    private final EventListener<Event> onHashChange = event -> followPage();
    private final EventListener<Event> onPopState = event -> links().followBrowser();
    private HostPage.@Nullable Observer observer;
    private List<TimelineCue> activeClips = List.of();

    /** What to open once the element is in a page, or is played. */
    private LinkTarget deferred = LinkTarget.NOWHERE;

    private boolean attributesChanged;
    private boolean playAsked;
    private boolean animating;

    Widget(Html host, WidgetAssets assets) {
        this.host = host;
        ShadowRoot shadow = ShadowRoot.attachTo(host);
        shadow.adopt(assets.styles());
        shadow.setMarkup(assets.markup());
        loader = new BrowserLoader(
                shadow.getElementById("screen"),
                assets.folder(),
                new SmilHost(),
                type -> session().onRecordingEvent(type));
        session = new PlayerSession(loader, this::onEvent);
        links = new WidgetLinks(host, session, loader, this::navigated);
        view = new WidgetView(host, shadow, assets, session, loader, links, this::play);
        children = new ChildElements(host);
        start = new StartingChoices(host, loader.recordingPlayer());
    }

    PlayerSession session() {
        return session;
    }

    RecordingPlayer recording() {
        return loader.recordingPlayer();
    }

    WidgetAnnotations annotations() {
        return loader.annotations();
    }

    boolean isLive() {
        return loader.isLive();
    }

    WidgetLinks links() {
        return links;
    }

    WidgetView view() {
        return view;
    }

    void connected() {
        Window.current().addEventListener("hashchange", onHashChange);
        Window.current().addEventListener("popstate", onPopState);
        if (observer == null) {
            start.applyCaptions(view);
        } else {
            observer.disconnect();
        }
        observer = HostPage.observe(host, this::surroundingsChanged);
        surroundingsChanged();
        HostPage.soon(this::loadIfWanted);
    }

    /** An element that is only moved is back in the page before this acts. */
    void disconnected() {
        Window.current().removeEventListener("hashchange", onHashChange);
        Window.current().removeEventListener("popstate", onPopState);
        if (observer != null) {
            observer.disconnect();
        }
        HostPage.soon(() -> {
            if (!HostPage.holds(host) && !session.url().isEmpty()) {
                boolean playing = !session.paused();
                deferred = session.here();
                session.close();
                if (playing) {
                    onEvent("pause");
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
            boolean stays = name.equals("annotations") && session.url().equals(source());
            double time = stays ? session.here().time() : Double.NaN;
            reload();
            deferred = new LinkTarget(deferred.src(), deferred.annotations(), time);
        }
    }

    /** Waits for the running script to finish, since that may be about to set both sources. */
    void reload() {
        attributesChanged = true;
        playAsked = false;
        children.forgetFailures();
        deferred = new LinkTarget(source(), urlOf("annotations"), Double.NaN);
        links.history().clear();
        if (!session.url().isEmpty()) {
            session.close();
            playPromises.settle("AbortError", "The source changed before it began to play.");
            CustomElement.fire(host, "emptied");
        }
        HostPage.soon(this::loadIfWanted);
    }

    JSObject playForScript() {
        JSObject promise = playPromises.add();
        boolean moving = !session.playable().paused() && session.playable().readyState() > 2;
        play();
        if (moving) {
            playPromises.settle("", "");
        } else if (session.url().isEmpty() || !session.error().isEmpty()) {
            playPromises.settle("NotSupportedError", session.url().isEmpty() ? "There is no src." : session.error());
        }
        return promise;
    }

    void seek(double seconds) {
        if (deferred.src().isEmpty()) {
            session.seek(seconds);
        } else {
            deferred = new LinkTarget(deferred.src(), deferred.annotations(), seconds);
        }
    }

    private String source() {
        return host.matches("[src]") ? urlOf("src") : children.source();
    }

    /** As in a video element, a source that is added counts only while there is nothing else to play. */
    private void surroundingsChanged() {
        view.extras().followLanguage();
        boolean idle = session.url().isEmpty()
                ? deferred.src().isEmpty()
                : !session.error().isEmpty();
        if (idle && !host.matches("[src]") && links.history().isAtEmbeddedSource() && !source().isEmpty()) {
            reload();
        }
        followTracks();
    }

    private void followTracks() {
        boolean wanted = !session.url().isEmpty() && links.history().isAtEmbeddedSource();
        loader.useTracks(wanted ? children.tracks() : "", () -> onEvent("annotations"), session::warn);
    }

    /** False if the failure is the page's to hear of, since there is no other source. */
    private boolean tryNextSource() {
        if (host.matches("[src]") || links.history().canGoBack()) {
            return false;
        }
        children.sourceFailed(session.url());
        LinkTarget here = session.here();
        if (source().isEmpty()) {
            return false;
        }
        session.open(new LinkTarget(source(), here.annotations(), here.time()));
        if (Double.isNaN(here.time())) {
            followPage();
        }
        if (playAsked) {
            session.play();
        }
        return true;
    }

    private void play() {
        playAsked = true;
        openDeferred();
        session.play();
        view.refresh();
    }

    private void loadIfWanted() {
        boolean autoplay = host.matches("[autoplay]") && attributesChanged;
        if (!HostPage.holds(host) || deferred.src().isEmpty()) {
            view.refresh();
        } else if (autoplay) {
            play();
        } else if (!host.attribute("preload").equals("none")) {
            openDeferred();
        }
    }

    private void openDeferred() {
        LinkTarget target = deferred;
        deferred = LinkTarget.NOWHERE;
        if (!target.src().isEmpty()) {
            session.open(target);
            if (attributesChanged && Double.isNaN(target.time())) {
                followPage();
                links.resumeAfterReload();
            }
            attributesChanged = false;
        }
    }

    /** The page's fragment may well be meant for something else in the page, so it is never an error. */
    private void followPage() {
        if (!host.matches("[deep-link]")
                || !links.history().isAtEmbeddedSource()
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

    private void navigated(boolean focused) {
        view.refresh();
        if (focused) {
            view.keepFocus();
        }
    }

    private void onEvent(String type) {
        if (type.equals("ended") && host.matches("[loop]")) {
            session.play();
            return;
        }
        if (type.equals("error") && tryNextSource()) {
            return;
        }
        playAsked &= !type.equals("pause");
        start.onEvent(type);
        view.onEvent(type);
        if (type.equals("annotations")) {
            announceClips(List.of());
        }
        tick();
        if (type.equals("annotations") && !annotations().equals(WidgetAnnotations.NONE)) {
            CustomElement.fire(host, "loadedclips");
        } else if (!INNER_EVENTS.contains(" " + type + " ")) {
            CustomElement.fire(host, type);
        }
        if (type.equals("annotations") || type.equals("loadedmetadata")) {
            followTracks();
        }
        playPromises.onEvent(type, session);
    }

    /** Follows the playhead: on every event, and on every frame while it plays. */
    private void tick() {
        session.tick();
        double time = session.playable().currentTime();
        view.showTime(time);
        announceClips(annotations().clips().activeAt(time));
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
            JSObject clips = annotations().activeForScript(session.playable().currentTime());
            CustomElement.announce(host, "clipchange", PlainObject.create().with("activeClips", clips), false);
        }
    }

    private final class SmilHost implements SmilBridge.Host {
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
            onEvent(type);
        }

        @Override
        public void describe(String displayModel) {
            session.annotationsLoaded(loader.setAnnotations(displayModel, session.url()));
        }

        @Override
        public void link(Html anchor, String href, String show) {
            links.link(anchor, href, show, JSON.parse("null"));
        }
    }
}
