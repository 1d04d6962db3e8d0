package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.overlay.DisplayModel;
import dev.anxstudio.client.playback.MediaUrl;
import dev.anxstudio.client.playback.Playable;

/** Everything in the shadow tree, kept in step with the programme. */
final class WidgetView {
    private final ShadowRoot shadow;
    private final PlayerSession session;
    private final LinkHistory linkHistory;
    private final Html player;
    private final Controls controls;
    private final SeekBar seekBar;
    private final SidePanel panel;
    private final StatusLine statusLine;
    private final ContentView cards;
    private final ContentView captions;
    private TrackView selection = TrackView.NONE;
    private String wantedTrack = "";
    private boolean captionsOn = true;
    private boolean presentationHasCaptions;
    private boolean fresh = true;

    /** {@code play} starts playback, opening the source first if that was put off. */
    WidgetView(ShadowRoot shadow, WidgetAssets assets, PlayerSession session, LinkHistory linkHistory, Runnable play) {
        this.shadow = shadow;
        this.session = session;
        this.linkHistory = linkHistory;
        player = part("player");
        statusLine = new StatusLine(shadow);
        controls = new Controls(shadow, session, play, () -> selection.contents());
        seekBar = new SeekBar(shadow, session);
        panel = new SidePanel(shadow, session::seek, this::selectTrack);
        cards = new ContentView(part("cards"), assets.contentStyles(), linkHistory);
        captions = new ContentView(part("captions"), assets.contentStyles(), linkHistory);
        part("back").onClick(linkHistory::back);
        part("again").onClick(session::reopen);
        part("copy").onClick(() -> statusLine.copy(linkHistory.linkToMoment()));
        part("cc").onClick(() -> setCaptions(!captionsOn));
        Shortcuts.install(shadow, session);
    }

    String track() {
        return selection.track();
    }

    void selectTrack(String name) {
        wantedTrack = name;
        WidgetAnnotations annotations = session.annotations();
        DisplayModel model = annotations.model();
        selection = annotations.select(name);
        panel.show(annotations.tracks(), selection);
        cards.use(annotations, model.getClips());
        captions.use(annotations, model.getLines());
        boolean hasCards = false;
        boolean hasImages = false;
        boolean onlySlides = true;
        boolean onlyTitles = true;
        for (TimelineCue cue : selection.contents().all()) {
            DisplayModel.Item clip = model.getClips().get(cue.index());
            hasCards |= clip.getContent() != null;
            hasImages |= clip.isIllustrated();
            onlyTitles &= cue.label().equals(clip.getInfo().text("title"))
                    && cue.detail().isEmpty()
                    && !clip.getInfo().has("href");
            onlySlides &= !clip.isIllustrated() || clip.getInfo().text("text").isEmpty();
        }
        part("clip").setHidden(!hasCards);
        part("clip").toggleAttribute("data-titles", onlyTitles && !hasImages);
        part("clip").toggleAttribute("data-images", hasImages);
        part("clip").toggleAttribute("data-slides", hasImages && onlySlides);
        seekBar.mark(selection.contents());
        refresh();
        showTime(session.playable().currentTime());
    }

    void selectPanel(String name) {
        panel.select(name);
    }

    void setPoster(String url) {
        if (url.isEmpty()) {
            part("poster").removeAttribute("src");
        } else {
            part("poster").setAttribute("src", url);
        }
        refresh();
    }

    boolean showsCaptions() {
        return captionsOn;
    }

    void heard(String type) {
        if (type.equals("notes")) {
            presentationHasCaptions &= !session.url().isEmpty();
            fresh |= session.url().isEmpty();
            selectTrack(wantedTrack);
        } else if (type.equals("durationchange")) {
            seekBar.mark(selection.contents());
        }
        presentationHasCaptions |= type.equals("captioned");
        fresh &= !type.equals("play") && !type.equals("seeking");
        refresh();
    }

    void showTime(double time) {
        seekBar.show(time);
        panel.follow(time);
        cards.show(selection.contents().activeAt(time));
        captions.show(selection.captions().activeAt(time));
    }

    /** Shows everything but the time. */
    void refresh() {
        Playable playable = session.playable();
        String error = session.error();
        boolean loading = !session.url().isEmpty() && playable.readyState() < (session.paused() ? 2 : 3);
        player.toggleAttribute("data-failed", !error.isEmpty());
        player.toggleAttribute("data-busy", loading);
        player.toggleAttribute("data-fresh", fresh && playable.currentTime() == playable.startTime());
        showShape(playable);
        showHeading();
        part("poster").setHidden(!fresh || !part("poster").matches("[src]"));
        part("error").setHidden(error.isEmpty());
        part("reason").setText(error);
        part("outside")
                .setHidden(
                        !linkHistory.canGoBack() || !MediaUrl.of(session.url()).isWeb());
        if (!part("outside").isHidden()) {
            part("outside").setAttribute("href", session.url());
        }
        part("cc").setHidden(selection.captions().isEmpty() && !presentationHasCaptions);
        part("cc").setState("aria-pressed", captionsOn);
        part("captions").setHidden(selection.captions().isEmpty() || !captionsOn);
        statusLine.warn(error.isEmpty() ? session.warning() : "");
        controls.refresh();
    }

    /** After surfing, the link or the button that had the focus may be gone. */
    void keepFocus() {
        part(linkHistory.canGoBack() ? "back" : "play").focus();
    }

    private void showShape(Playable playable) {
        if (playable.readyState() > 0) {
            player.toggleAttribute("data-audio", playable.videoWidth() == 0);
            player.getStyle().setProperty("--shape", playable.videoWidth() + "/" + playable.videoHeight());
        } else if (MediaUrl.of(session.url()).isSoundOnly()) {
            player.toggleAttribute("data-audio", true);
        }
    }

    private void showHeading() {
        DisplayModel model = session.annotations().model();
        part("title").setText(model.getTitle());
        part("title").setAttribute("lang", model.getLang());
        part("back").setHidden(!linkHistory.canGoBack());
        part("heading").setHidden(model.getTitle().isEmpty() && !linkHistory.canGoBack());
        player.setAttribute("aria-label", model.getTitle().isEmpty() ? "Player" : "Player: " + model.getTitle());
    }

    /** A presentation's captions are part of its schedule, so it starts over from the same time. */
    void setCaptions(boolean on) {
        boolean changed = on != captionsOn;
        captionsOn = on;
        if (changed && presentationHasCaptions) {
            boolean wasFresh = fresh;
            session.reopen();
            presentationHasCaptions = true;
            fresh &= wasFresh;
        }
        refresh();
    }

    private Html part(String id) {
        return shadow.getElementById(id);
    }
}
