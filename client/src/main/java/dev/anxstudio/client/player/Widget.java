package dev.anxstudio.client.player;

import dev.anxstudio.client.browser.CustomElement;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Message;
import dev.anxstudio.client.browser.Page;
import dev.anxstudio.client.browser.Shadow;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.playback.Address;
import dev.anxstudio.client.playback.Presenter;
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
    private final Programme programme;
    private final Surfing surfing;
    private final View view;
    private final List<Page.Pending> playPromises = new ArrayList<>();
    private final EventListener<Event> pageMoved = event -> followPage();
    private List<Cue> activeClips = List.of();

    /** What to open once the element is in a page, or is played. */
    private Place dormant = Place.NOWHERE;

    private boolean attributesChanged;
    private boolean animating;

    Widget(Html host, Assets assets) {
        this.host = host;
        Shadow shadow = Shadow.attachTo(host);
        shadow.adopt(assets.styles());
        shadow.setMarkup(assets.markup());
        programme = new Programme(shadow.getElementById("screen"), assets.folder(), new Bridge(), this::heard);
        surfing = new Surfing(host, programme, this::surfed);
        view = new View(shadow, assets, programme, surfing, this::play);
    }

    Programme programme() {
        return programme;
    }

    Surfing surfing() {
        return surfing;
    }

    View view() {
        return view;
    }

    void connected() {
        Window.current().addEventListener("hashchange", pageMoved);
        Page.soon(this::awake);
    }

    /** An element that is only moved is back in the page before this acts. */
    void disconnected() {
        Window.current().removeEventListener("hashchange", pageMoved);
        Page.soon(() -> {
            if (!Page.holds(host) && !programme.url().isEmpty()) {
                boolean playing = !programme.paused();
                dormant = programme.here();
                programme.close();
                if (playing) {
                    heard("pause");
                }
            }
        });
    }

    void attributeChanged(String name) {
        String value = host.attribute(name);
        if (name.equals("muted")) {
            programme.medium().setMuted(host.matches("[muted]"));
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
            boolean stays = name.equals("annotations") && programme.url().equals(urlOf("src"));
            double time = stays ? programme.here().time() : Double.NaN;
            reload();
            dormant = new Place(dormant.src(), dormant.annotations(), time);
        }
    }

    /** Waits for the running script to finish, since that may be about to set both sources. */
    void reload() {
        attributesChanged = true;
        dormant = new Place(urlOf("src"), urlOf("annotations"), Double.NaN);
        surfing.forget();
        if (!programme.url().isEmpty()) {
            programme.close();
            settlePlay("AbortError", "The source changed before it began to play.");
            CustomElement.fire(host, "emptied");
        }
        Page.soon(this::awake);
    }

    JSObject playForScript() {
        Page.Pending promise = Page.pending();
        playPromises.add(promise);
        boolean moving = !programme.medium().paused() && programme.medium().readyState() > 2;
        play();
        if (moving) {
            settlePlay("", "");
        } else if (programme.url().isEmpty() || !programme.error().isEmpty()) {
            settlePlay("NotSupportedError", programme.url().isEmpty() ? "There is no src." : programme.error());
        }
        return promise.getPromise();
    }

    void seek(double seconds) {
        if (dormant.src().isEmpty()) {
            programme.seek(seconds);
        } else {
            dormant = new Place(dormant.src(), dormant.annotations(), seconds);
        }
    }

    private void play() {
        openDormant();
        programme.play();
        view.refresh();
    }

    private void awake() {
        boolean autoplay = host.matches("[autoplay]") && attributesChanged;
        if (!Page.holds(host) || dormant.src().isEmpty()) {
            view.refresh();
        } else if (autoplay) {
            play();
        } else if (!host.attribute("preload").equals("none")) {
            openDormant();
        }
    }

    private void openDormant() {
        Place place = dormant;
        dormant = Place.NOWHERE;
        if (!place.src().isEmpty()) {
            programme.open(place);
            if (attributesChanged && Double.isNaN(place.time())) {
                followPage();
            }
            attributesChanged = false;
        }
    }

    /** The page's fragment may well be meant for something else in the page, so it is never an error. */
    private void followPage() {
        if (!host.matches("[deep-link]")
                || !surfing.isAtHome()
                || programme.url().isEmpty()) {
            return;
        }
        Address page = Address.of(Url.ofPage());
        try {
            TemporalQuery query = TemporalQuery.parseFragment(page.fragment());
            programme.locate(page.fragment().isEmpty() ? Excerpt.inQuery(page) : query, true);
        } catch (InputException e) {
            programme.locate(Excerpt.inQuery(page), true);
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
            programme.play();
            return;
        }
        view.heard(type);
        if (type.equals("notes")) {
            announceClips(List.of());
        }
        tick();
        if (type.equals("notes") && !programme.notes().equals(Notes.NONE)) {
            CustomElement.fire(host, "loadedclips");
        } else if (!INNER_EVENTS.contains(" " + type + " ")) {
            CustomElement.fire(host, type);
        }
        if (type.equals("playing")) {
            settlePlay("", "");
        } else if (type.equals("blocked")) {
            settlePlay("NotAllowedError", "The browser plays sound only after the viewer has used the page.");
        } else if (type.equals("error")) {
            settlePlay("NotSupportedError", programme.error());
        } else if (type.equals("pause")
                && programme.paused()
                && programme.error().isEmpty()) {
            settlePlay("AbortError", "It was paused before it began to play.");
        }
    }

    /** Follows the playhead: on every event, and on every frame while it plays. */
    private void tick() {
        programme.tick();
        double time = programme.medium().currentTime();
        view.showTime(time);
        announceClips(programme.notes().clips().activeAt(time));
        if (!animating && !programme.medium().paused()) {
            animating = true;
            Window.requestAnimationFrame(now -> {
                animating = false;
                tick();
            });
        }
    }

    private void announceClips(List<Cue> active) {
        if (!Cues.same(active, activeClips)) {
            activeClips = active;
            JSObject clips =
                    programme.notes().activeForScript(programme.medium().currentTime());
            CustomElement.announce(host, "clipchange", Message.create().with("activeClips", clips), false);
        }
    }

    /** Keeps the promises that {@code play()} made, or breaks them with an error of the given name. */
    private void settlePlay(String error, String message) {
        while (!playPromises.isEmpty()) {
            Page.Pending promise = playPromises.remove(0);
            if (error.isEmpty()) {
                promise.resolve();
            } else {
                promise.reject(Page.exception(error, message));
            }
        }
    }

    private final class Bridge implements Presenter.Host {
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
            programme.described(sheet);
        }

        @Override
        public void link(Html anchor, String href, String show) {
            surfing.link(anchor, href, show, JSON.parse("null"));
        }
    }
}
