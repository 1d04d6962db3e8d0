package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.overlay.DisplayModel;
import dev.anxstudio.client.playback.Playable;
import dev.anxstudio.client.widget.extras.ExtrasBridge;
import dev.anxstudio.client.widget.extras.ViewerChoices;

/** Everything in the shadow tree, kept in step with the session. */
final class WidgetView {
    private final Html host;
    private final ShadowRoot shadow;
    private final ExtrasLoader extras;
    private final PlayerSession session;
    private final BrowserLoader loader;
    private final LinkHistory linkHistory;
    private final Html player;
    private final Controls controls;
    private final SeekBar seekBar;
    private final SidePanel panel;
    private final StatusLine statusLine;
    private final CueOverlay cards;
    private final CueOverlay captions;
    private final CueOverlay regions;
    private TrackView trackView = TrackView.NONE;
    private String wantedTrack = "";
    private boolean captionsOn = true;
    private boolean presentationHasCaptions;
    private boolean unstarted = true;

    /** {@code play} starts playback, opening the source first if that was put off. */
    WidgetView(
            Html host,
            ShadowRoot shadow,
            WidgetAssets assets,
            PlayerSession session,
            BrowserLoader loader,
            WidgetLinks links,
            Runnable play) {
        this.host = host;
        this.shadow = shadow;
        this.session = session;
        this.loader = loader;
        linkHistory = links.history();
        player = part("player");
        ViewerChoices.styleCaptions(player);
        extras = new ExtrasLoader(host, shadow, assets.folder(), new ExtrasHost());
        statusLine = new StatusLine(shadow, extras::words);
        controls = new Controls(shadow, session, loader.recordingPlayer(), extras, play, () -> trackView.contents());
        seekBar = new SeekBar(shadow, session, extras::words);
        panel = new SidePanel(shadow, extras, session::seek, this::selectTrack);
        cards = new CueOverlay(part("cards"), assets.contentStyles(), links);
        captions = new CueOverlay(part("captions"), assets.contentStyles(), links);
        regions = new CueOverlay(part("regions"), assets.contentStyles(), links);
        part("back").onClick(links::back);
        part("again").onClick(session::reopen);
        part("live").onClick(() -> {
            session.seek(session.playable().endTime());
            play.run();
        });
        part("copy").onClick(() -> statusLine.copy(links.linkToMoment()));
        part("cc").onClick(() -> {
            ViewerChoices.keep(ViewerChoices.CAPTIONS, captionsOn ? "off" : "on");
            setCaptions(!captionsOn);
        });
        Shortcuts.install(shadow, session);
    }

    ExtrasLoader extras() {
        return extras;
    }

    String track() {
        return trackView.track();
    }

    void selectTrack(String name) {
        wantedTrack = name;
        WidgetAnnotations annotations = loader.annotations();
        DisplayModel model = annotations.model();
        trackView = annotations.select(name, host);
        panel.show(model, trackView);
        cards.use(annotations, model.getClips());
        captions.use(annotations, model.getLines());
        regions.use(annotations, model.getRegions());
        boolean hasCards = false;
        boolean hasImages = false;
        boolean onlySlides = true;
        boolean onlyTitles = true;
        for (TimelineCue cue : trackView.contents().all()) {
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
        seekBar.mark(trackView.contents());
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

    void onEvent(String type) {
        if (type.equals("annotations")) {
            presentationHasCaptions &= !session.url().isEmpty();
            unstarted |= session.url().isEmpty();
            selectTrack(wantedTrack);
        } else if (type.equals("durationchange")) {
            seekBar.mark(trackView.contents());
        }
        presentationHasCaptions |= type.equals("captioned");
        unstarted &= !type.equals("play") && !type.equals("seeking");
        refresh();
        extras.onEvent(type);
    }

    void showTime(double time) {
        seekBar.show(time);
        panel.follow(time);
        cards.show(trackView.contents().activeAt(time));
        captions.show(trackView.captions().activeAt(time));
        regions.show(loader.annotations().regions().activeAt(time));
    }

    /** Shows everything but the time. */
    void refresh() {
        Playable playable = session.playable();
        String error = session.error();
        boolean loading = !session.url().isEmpty() && playable.readyState() < (session.paused() ? 2 : 3);
        player.toggleAttribute("data-failed", !error.isEmpty());
        player.toggleAttribute("data-busy", loading);
        player.toggleAttribute("data-fresh", unstarted && playable.currentTime() == playable.startTime());
        showShape(playable);
        showHeading();
        part("poster").setHidden(!unstarted || !part("poster").matches("[src]"));
        part("error").setHidden(error.isEmpty());
        part("reason").setText(extras.words(error));
        part("outside")
                .setHidden(
                        !linkHistory.canGoBack() || !MediaUrl.of(session.url()).isWeb());
        if (!part("outside").isHidden()) {
            part("outside").setAttribute("href", session.url());
        }
        part("live").setHidden(!loader.isLive());
        part("live").setState("aria-pressed", loader.isAtPresent());
        part("cc").setHidden(trackView.captions().isEmpty() && !presentationHasCaptions);
        part("cc").setState("aria-pressed", captionsOn);
        part("captions").setHidden(trackView.captions().isEmpty() || !captionsOn);
        part("regions").setHidden(loader.recordingPlayer().track(true) > 0);
        String warning =
                session.warning().isEmpty() ? loader.annotations().model().getWarning() : session.warning();
        statusLine.warn(error.isEmpty() ? warning : "");
        controls.refresh();
    }

    /** After a link is followed, the link or the button that had the focus may be gone. */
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
        DisplayModel model = loader.annotations().model();
        part("title").setText(model.getTitle());
        part("title").setAttribute("lang", model.getLang());
        part("back").setHidden(!linkHistory.canGoBack());
        part("heading").setHidden(model.getTitle().isEmpty() && !linkHistory.canGoBack());
        player.setAttribute(
                "aria-label", extras.words("Player") + (model.getTitle().isEmpty() ? "" : ": " + model.getTitle()));
    }

    /** A presentation's captions are part of its schedule, so it starts over from the same time. */
    void setCaptions(boolean on) {
        boolean changed = on != captionsOn;
        captionsOn = on;
        if (changed && presentationHasCaptions) {
            boolean wasUnstarted = unstarted;
            session.reopen();
            presentationHasCaptions = true;
            unstarted &= wasUnstarted;
        }
        refresh();
    }

    private Html part(String id) {
        return shadow.getElementById(id);
    }

    private final class ExtrasHost implements ExtrasBridge.Host {
        @Override
        public DisplayModel model() {
            return loader.annotations().model();
        }

        @Override
        public int choice() {
            return trackView.choice();
        }

        @Override
        public String soundLanguage(int index) {
            return loader.recordingPlayer().soundLanguages().get(index);
        }

        @Override
        public void wordsChanged() {
            selectTrack(wantedTrack);
        }
    }
}
