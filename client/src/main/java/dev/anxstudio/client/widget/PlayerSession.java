package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.ScriptLoader;
import dev.anxstudio.client.playback.MediaUrl;
import dev.anxstudio.client.playback.Playable;
import dev.anxstudio.client.playback.PlayerScripts;
import dev.anxstudio.client.playback.RecordingPlayer;
import dev.anxstudio.client.playback.SmilBridge;
import dev.anxstudio.client.worker.WorkerClient;
import dev.anxstudio.client.worker.jobs.FileLocation;
import dev.anxstudio.client.worker.jobs.ReadAnnotations;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.TemporalQuery;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the widget has open: a medium, its annotations and the excerpt that a deep link asks for. It passes on the
 * medium's events, and adds {@code notes} when the annotations change.
 */
final class PlayerSession {
    private static @Nullable Promise<SmilBridge> presenter;

    private final Html screen;
    private final String folder;
    private final SmilBridge.Host host;
    private final Consumer<String> events;
    private final RecordingPlayer playback;
    private Playable playable;
    private WidgetAnnotations annotations = WidgetAnnotations.NONE;
    private LinkTarget place = LinkTarget.NOWHERE;
    private @Nullable WorkerClient reader;
    private SeekTarget navigation = new SeekTarget(this::warn);
    private boolean notesAsked;
    private boolean notesSettled;
    private boolean mediumOpen;
    private boolean playWhenReady;

    private double lastTime = Double.NaN;
    private String failure = "";
    private String warning = "";
    private int openings;

    PlayerSession(Html screen, String folder, SmilBridge.Host host, Consumer<String> events) {
        this.screen = screen;
        this.folder = folder;
        this.host = host;
        this.events = events;
        playback = new RecordingPlayer(screen, folder, this::heard);
        playable = playback;
    }

    void open(LinkTarget destination) {
        close();
        place = destination;
        MediaUrl address = MediaUrl.of(place.src());
        if (address.isPresentation()) {
            present();
        } else if (address.isCmml()) {
            readNotes(FileLocation.of(address.resource(), null));
        } else {
            openRecording(place.src());
            if (!place.annotations().isEmpty()) {
                readNotes(FileLocation.of(place.annotations(), null));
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
        place = LinkTarget.NOWHERE;
        navigation = new SeekTarget(this::warn);
        notesAsked = false;
        notesSettled = false;
        mediumOpen = false;
        playWhenReady = false;

        lastTime = Double.NaN;
        failure = "";
        warning = "";
        annotations = WidgetAnnotations.NONE;
        events.accept("notes");
    }

    Playable playable() {
        return playable;
    }

    RecordingPlayer playback() {
        return playback;
    }

    WidgetAnnotations annotations() {
        return annotations;
    }

    String url() {
        return place.src();
    }

    /** Where to come back to. */
    LinkTarget here() {
        double time = playable.readyState() > 0 ? playable.currentTime() : lastTime;
        return Double.isNaN(time) ? place : new LinkTarget(place.src(), place.annotations(), time);
    }

    String error() {
        return failure.isEmpty() && mediumOpen ? playable.error() : failure;
    }

    String warning() {
        return playable.warning().isEmpty() ? warning : playable.warning();
    }

    boolean paused() {
        return !playWhenReady && playable.paused();
    }

    void play() {
        playWhenReady = !isReady() && !url().isEmpty() && error().isEmpty();
        if (isReady()) {
            playable.play();
        }
    }

    void pause() {
        if (playWhenReady) {
            playWhenReady = false;
            events.accept("pause");
        }
        playable.pause();
    }

    /** A seek by the viewer or a script, which ends any excerpt. */
    void seek(double seconds) {
        navigation.seek(seconds);
        lastTime = seconds;
        proceed();
    }

    /** Goes where the fragment or the query of an address says. */
    void locate(MediaUrl address) {
        try {
            locate(IntervalPlayback.askedBy(address), address.fragment().isEmpty());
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
        lastTime = playable.readyState() > 0 ? playable.currentTime() : lastTime;
        navigation.tick(playable);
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
        notesArrived(new WidgetAnnotations(sheet, place.src()));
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
            readNotes(FileLocation.of(MediaUrl.of(place.src()).resource(), null));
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
            navigation.resolve(annotations, notesSettled);
        }
        navigation.steer(playable);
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
            presenter = Promise.of(ScriptLoader.<SmilBridge>load(folder + "anx-smil.js"));
        }
        int opening = openings;
        presenter.then(
                loaded -> {
                    if (opening == openings) {
                        use(loaded.present(MediaUrl.of(place.src()).resource(), screen, host));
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
    private void use(Playable next) {
        next.setVolume(playable.volume());
        next.setMuted(playable.muted());
        next.setRate(playable.rate());
        playable.close();
        playable = next;
    }

    /** The first picture goes first, unless a deep link is waiting. */
    private void readOwnNotes() {
        if (notesAsked) {
            proceed();
            return;
        }
        FileLocation source = playback.annotationSource();
        if (source == null) {
            notesSettled = playback.readyState() > 0;
            proceed();
        } else if (navigation.isPending() || playback.readyState() > 1) {
            notesSettled = false;
            readNotes(source);
        }
    }

    private void readNotes(FileLocation source) {
        notesAsked = true;
        reader = new WorkerClient(folder + PlayerScripts.ANNOTATIONS_WORKER);
        reader.send(ReadAnnotations.JOB, source)
                .then(
                        answer -> {
                            closeReader();

                            notesArrived(new WidgetAnnotations(answer.getModel(), answer.getUrl()));
                        },
                        cause -> {
                            closeReader();
                            notesFailed(String.valueOf(cause.getMessage()));
                        });
    }

    private void notesArrived(WidgetAnnotations arrived) {
        boolean own = mediumOpen && place.annotations().isEmpty();
        annotations = arrived;
        notesSettled = true;
        if (!mediumOpen) {
            String media = annotations.model().getMedia();
            if (media.isEmpty() || !MediaUrl.of(annotations.resolve(media)).isSafeSource()) {
                fail(MediaUrl.of(place.src()).name() + " names no recording to play.");
                return;
            }
            openRecording(annotations.resolve(media));
        }
        double basetime = annotations.timeline().basetime().toDouble();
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
