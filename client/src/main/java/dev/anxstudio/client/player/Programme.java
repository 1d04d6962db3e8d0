package dev.anxstudio.client.player;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.Message;
import dev.anxstudio.client.browser.Scripts;
import dev.anxstudio.client.playback.Address;
import dev.anxstudio.client.playback.Engine;
import dev.anxstudio.client.playback.Medium;
import dev.anxstudio.client.playback.Playback;
import dev.anxstudio.client.playback.Presenter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.TemporalQuery;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the widget has open: a medium, its annotations and the excerpt that a deep link asks for. It passes on the
 * medium's events, and adds {@code notes} when the annotations change.
 */
final class Programme {
    private static @Nullable Later<Presenter> presenter;

    private final Html screen;
    private final String folder;
    private final Presenter.Host host;
    private final Consumer<String> events;
    private final Playback playback;
    private Medium medium;
    private Notes notes = Notes.NONE;
    private Place place = Place.NOWHERE;
    private @Nullable Engine reader;
    private Navigation navigation = new Navigation(this::warn);
    private boolean notesAsked;
    private boolean notesSettled;
    private boolean mediumOpen;
    private boolean playWhenReady;

    private double lastTime = Double.NaN;
    private String failure = "";
    private String warning = "";
    private int openings;

    Programme(Html screen, String folder, Presenter.Host host, Consumer<String> events) {
        this.screen = screen;
        this.folder = folder;
        this.host = host;
        this.events = events;
        playback = new Playback(screen, folder, this::heard);
        medium = playback;
    }

    void open(Place destination) {
        close();
        place = destination;
        Address address = Address.of(place.src());
        if (address.isPresentation()) {
            present();
        } else if (address.isCmml()) {
            readNotes(Message.create().with("url", address.resource()));
        } else {
            openRecording(place.src());
            if (!place.annotations().isEmpty()) {
                readNotes(Message.create().with("url", place.annotations()));
            }
        }
        if (Double.isNaN(place.time())) {
            locate(address);
        } else {
            seek(place.time());
        }
    }

    void close() {
        openings++;
        use(playback);
        playback.close();
        playback.setBasetime(Double.NaN);
        closeReader();
        place = Place.NOWHERE;
        navigation = new Navigation(this::warn);
        notesAsked = false;
        notesSettled = false;
        mediumOpen = false;
        playWhenReady = false;

        lastTime = Double.NaN;
        failure = "";
        warning = "";
        notes = Notes.NONE;
        events.accept("notes");
    }

    Medium medium() {
        return medium;
    }

    Playback playback() {
        return playback;
    }

    Notes notes() {
        return notes;
    }

    String url() {
        return place.src();
    }

    /** Where to come back to. */
    Place here() {
        double time = medium.readyState() > 0 ? medium.currentTime() : lastTime;
        return Double.isNaN(time) ? place : new Place(place.src(), place.annotations(), time);
    }

    String error() {
        return failure.isEmpty() && mediumOpen ? medium.error() : failure;
    }

    String warning() {
        return medium.warning().isEmpty() ? warning : medium.warning();
    }

    boolean paused() {
        return !playWhenReady && medium.paused();
    }

    void play() {
        playWhenReady = !isReady() && !url().isEmpty() && error().isEmpty();
        if (isReady()) {
            medium.play();
        }
    }

    void pause() {
        if (playWhenReady) {
            playWhenReady = false;
            events.accept("pause");
        }
        medium.pause();
    }

    /** A seek by the viewer or a script, which ends any excerpt. */
    void seek(double seconds) {
        navigation.seek(seconds);
        lastTime = seconds;
        proceed();
    }

    /** Goes where the fragment or the query of an address says. */
    void locate(Address address) {
        try {
            locate(Excerpt.askedBy(address), address.fragment().isEmpty());
        } catch (InputException e) {
            warn("The link's time cannot be used: " + e.reason() + ".");
        }
    }

    /** Goes where a query says. If {@code mayFail}, one that names nothing here is passed over in silence. */
    void locate(@Nullable TemporalQuery query, boolean mayFail) {
        if (query != null) {
            navigation.locate(query, mayFail);
            proceed();
        }
    }

    /** Follows the playhead. */
    void tick() {
        lastTime = medium.readyState() > 0 ? medium.currentTime() : lastTime;
        navigation.tick(medium);
    }

    /** Opens the same place afresh, and plays on if it was playing. */
    void reopen() {
        boolean playing = !paused();
        open(here());
        if (playing) {
            play();
        }
    }

    /** Takes the annotations that a presentation has worked out. */
    void described(String sheet) {
        notesArrived(new Notes(sheet, place.src()));
    }

    void heard(String type) {
        if (type.equals("error") && playback.foundDocument().equals("smil")) {
            playback.close();
            present();
            return;
        }
        if (type.equals("error") && playback.foundDocument().equals("cmml") && !notesAsked) {
            playback.close();
            mediumOpen = false;
            readNotes(Message.create().with("url", Address.of(place.src()).resource()));
            return;
        }
        // Not at loadeddata: the page hears of the first picture before another worker is started.
        if (type.equals("described") || type.equals("loadedmetadata") || type.equals("canplay")) {
            readOwnNotes();
        }
        playWhenReady &= !type.equals("error");
        events.accept(type);
    }

    private boolean isReady() {
        return mediumOpen && !navigation.isPending();
    }

    /** Does what was put off, as far as it can be done now. */
    private void proceed() {
        if (!mediumOpen) {
            return;
        }
        // Annotations from another file may move the basetime, and with it the meaning of any time.
        if (notesSettled || place.annotations().isEmpty()) {
            navigation.resolve(notes, notesSettled);
        }
        navigation.steer(medium);
        if (playWhenReady) {
            play();
        }
    }

    private void openRecording(String url) {
        playback.open(url);
        mediumOpen = true;
    }

    private void present() {
        mediumOpen = false;
        notesAsked = true;
        if (presenter == null) {
            presenter = Later.of(Scripts.<Presenter>load(folder + "anx-smil.js"));
        }
        int opening = openings;
        presenter.then(
                loaded -> {
                    if (opening == openings) {
                        use(loaded.present(Address.of(place.src()).resource(), screen, host));
                        mediumOpen = true;
                    }
                },
                cause -> {
                    presenter = null;
                    if (opening == openings) {
                        fail("The player could not load " + folder + "anx-smil.js.");
                    }
                });
    }

    /** The viewer's settings carry over from one medium to the next. */
    private void use(Medium next) {
        next.setVolume(medium.volume());
        next.setMuted(medium.muted());
        next.setRate(medium.rate());
        medium.close();
        medium = next;
    }

    /** The first picture goes first, unless a deep link is waiting. */
    private void readOwnNotes() {
        if (notesAsked) {
            proceed();
            return;
        }
        Message source = playback.annotationSource();
        if (source == null) {
            notesSettled = playback.readyState() > 0;
            proceed();
        } else if (navigation.isPending() || playback.readyState() > 1) {
            notesSettled = false;
            readNotes(source);
        }
    }

    private void readNotes(Message source) {
        notesAsked = true;
        reader = Engine.forNotes(folder);
        reader.ask("notes", source)
                .then(
                        answer -> {
                            closeReader();

                            notesArrived(new Notes(answer.text("sheet"), answer.text("url")));
                        },
                        cause -> {
                            closeReader();
                            notesFailed(String.valueOf(cause.getMessage()));
                        });
    }

    private void notesArrived(Notes arrived) {
        boolean own = mediumOpen && place.annotations().isEmpty();
        notes = arrived;
        notesSettled = true;
        if (!mediumOpen) {
            String media = notes.sheet().getMedia();
            if (media.isEmpty() || !Address.of(notes.resolve(media)).isSafeSource()) {
                fail(Address.of(place.src()).name() + " names no recording to play.");
                return;
            }
            openRecording(notes.resolve(media));
        }
        double basetime = notes.timeline().basetime().toDouble();
        if (basetime != 0 && !own) {
            playback.setBasetime(basetime);
            navigation.basetimeArrived(basetime);
        }
        events.accept("notes");
        proceed();
    }

    private void notesFailed(String reason) {
        notesSettled = true;
        if (mediumOpen) {
            navigation.notesFailed();
            warn("The annotations are not shown. " + reason);
            proceed();
        } else {
            fail(reason);
        }
    }

    private void closeReader() {
        if (reader != null) {
            reader.close();
        }
        reader = null;
    }

    private void warn(String message) {
        warning = message;
        events.accept("warning");
    }

    private void fail(String reason) {
        failure = reason;
        playWhenReady = false;
        events.accept("error");
    }
}
