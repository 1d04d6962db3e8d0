package dev.anxstudio.client.player;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Shadow;
import dev.anxstudio.client.playback.Address;
import dev.anxstudio.client.playback.Medium;
import dev.anxstudio.client.sheet.Sheet;

/** Everything in the shadow tree, kept in step with the programme. */
final class View {
    private final Shadow shadow;
    private final Programme programme;
    private final Surfing surfing;
    private final Html player;
    private final Controls controls;
    private final SeekBar seekBar;
    private final Panel panel;
    private final Notice notice;
    private final ContentView cards;
    private final ContentView captions;
    private Selection selection = Selection.NONE;
    private String wantedTrack = "";
    private boolean captionsOn = true;
    private boolean presentationHasCaptions;
    private boolean fresh = true;

    /** {@code play} starts playback, opening the source first if that was put off. */
    View(Shadow shadow, Assets assets, Programme programme, Surfing surfing, Runnable play) {
        this.shadow = shadow;
        this.programme = programme;
        this.surfing = surfing;
        player = part("player");
        notice = new Notice(shadow);
        controls = new Controls(shadow, programme, play, () -> selection.contents());
        seekBar = new SeekBar(shadow, programme);
        panel = new Panel(shadow, programme::seek, this::selectTrack);
        cards = new ContentView(part("cards"), assets.contentStyles(), surfing);
        captions = new ContentView(part("captions"), assets.contentStyles(), surfing);
        part("back").onClick(surfing::back);
        part("again").onClick(programme::reopen);
        part("copy").onClick(() -> notice.copy(surfing.linkToMoment()));
        part("cc").onClick(() -> setCaptions(!captionsOn));
        Shortcuts.install(shadow, programme);
    }

    String track() {
        return selection.track();
    }

    void selectTrack(String name) {
        wantedTrack = name;
        Notes notes = programme.notes();
        Sheet sheet = notes.sheet();
        selection = notes.select(name);
        panel.show(notes.tracks(), selection);
        cards.use(notes, sheet.getClips());
        captions.use(notes, sheet.getLines());
        boolean hasCards = false;
        boolean hasImages = false;
        boolean onlySlides = true;
        boolean onlyTitles = true;
        for (Cue cue : selection.contents().all()) {
            Sheet.Item clip = sheet.getClips().get(cue.index());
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
        showTime(programme.medium().currentTime());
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
            presentationHasCaptions &= !programme.url().isEmpty();
            fresh |= programme.url().isEmpty();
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
        Medium medium = programme.medium();
        String error = programme.error();
        boolean loading = !programme.url().isEmpty() && medium.readyState() < (programme.paused() ? 2 : 3);
        player.toggleAttribute("data-failed", !error.isEmpty());
        player.toggleAttribute("data-busy", loading);
        player.toggleAttribute("data-fresh", fresh && medium.currentTime() == medium.startTime());
        showShape(medium);
        showHeading();
        part("poster").setHidden(!fresh || !part("poster").matches("[src]"));
        part("error").setHidden(error.isEmpty());
        part("reason").setText(error);
        part("outside")
                .setHidden(!surfing.canGoBack() || !Address.of(programme.url()).isWeb());
        if (!part("outside").isHidden()) {
            part("outside").setAttribute("href", programme.url());
        }
        part("cc").setHidden(selection.captions().isEmpty() && !presentationHasCaptions);
        part("cc").setState("aria-pressed", captionsOn);
        part("captions").setHidden(selection.captions().isEmpty() || !captionsOn);
        notice.warn(error.isEmpty() ? programme.warning() : "");
        controls.refresh();
    }

    /** After surfing, the link or the button that had the focus may be gone. */
    void keepFocus() {
        part(surfing.canGoBack() ? "back" : "play").focus();
    }

    private void showShape(Medium medium) {
        if (medium.readyState() > 0) {
            player.toggleAttribute("data-audio", medium.videoWidth() == 0);
            player.getStyle().setProperty("--shape", medium.videoWidth() + "/" + medium.videoHeight());
        } else if (Address.of(programme.url()).isSoundOnly()) {
            player.toggleAttribute("data-audio", true);
        }
    }

    private void showHeading() {
        Sheet sheet = programme.notes().sheet();
        part("title").setText(sheet.getTitle());
        part("title").setAttribute("lang", sheet.getLang());
        part("back").setHidden(!surfing.canGoBack());
        part("heading").setHidden(sheet.getTitle().isEmpty() && !surfing.canGoBack());
        player.setAttribute("aria-label", sheet.getTitle().isEmpty() ? "Player" : "Player: " + sheet.getTitle());
    }

    /** A presentation's captions are part of its schedule, so it starts over from the same time. */
    void setCaptions(boolean on) {
        boolean changed = on != captionsOn;
        captionsOn = on;
        if (changed && presentationHasCaptions) {
            boolean wasFresh = fresh;
            programme.reopen();
            presentationHasCaptions = true;
            fresh &= wasFresh;
        }
        refresh();
    }

    private Html part(String id) {
        return shadow.getElementById(id);
    }
}
