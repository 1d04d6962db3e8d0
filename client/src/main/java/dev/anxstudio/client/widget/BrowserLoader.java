package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.JsPromise;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.ScriptLoader;
import dev.anxstudio.client.playback.LiveBridge;
import dev.anxstudio.client.playback.Playable;
import dev.anxstudio.client.playback.PlayerScripts;
import dev.anxstudio.client.playback.RecordingPlayer;
import dev.anxstudio.client.playback.SmilBridge;
import dev.anxstudio.client.worker.WorkerClient;
import dev.anxstudio.client.worker.jobs.AddTracks;
import dev.anxstudio.client.worker.jobs.FileLocation;
import dev.anxstudio.client.worker.jobs.ReadAnnotations;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.json.JSON;

/** Loads with a media element, a worker for annotations, and the scripts for SMIL and streams. It keeps the annotations to show. */
final class BrowserLoader implements SessionLoader {
    /** By name, the promise of what each script provides. */
    private static PlainObject scripts = PlainObject.create();

    private final Html screen;
    private final String folder;
    private final SmilBridge.Host host;
    private final Consumer<String> recordingEvents;
    private final RecordingPlayer recording;
    private WidgetAnnotations annotations = WidgetAnnotations.NONE;
    private @Nullable WidgetAnnotations withTracks;
    private String tracks = "";
    private @Nullable WorkerClient reader;
    private @Nullable WorkerClient trackReader;
    private LiveBridge.@Nullable Stream stream;
    private String recordingUrl = "";
    private int resets;

    BrowserLoader(Html screen, String folder, SmilBridge.Host host, Consumer<String> recordingEvents) {
        this.screen = screen;
        this.folder = folder;
        this.host = host;
        this.recordingEvents = recordingEvents;
        recording = new RecordingPlayer(screen, folder, recordingEvents);
    }

    WidgetAnnotations annotations() {
        return withTracks == null ? annotations : withTracks;
    }

    /** Joins the page's text tracks, as {@link ChildElements#tracks} gives them, to the annotations. */
    void useTracks(String wanted, Runnable changed, Consumer<String> failed) {
        if (wanted.equals(tracks)) {
            return;
        }
        tracks = wanted;
        closeTrackReader();
        if (wanted.isEmpty()) {
            withTracks = null;
            changed.run();
            return;
        }
        trackReader = new WorkerClient(folder + PlayerScripts.SUBTITLES_WORKER);
        PlainObject request = PlainObject.create().with("model", JSON.stringify(annotations.model()));
        trackReader
                .send(AddTracks.JOB, request.with("tracks", wanted))
                .then(
                        answer -> {
                            closeTrackReader();
                            withTracks = annotations.withModel(answer.text("model"));
                            changed.run();
                        },
                        cause -> failed.accept("A text track is not shown. " + cause.getMessage()));
    }

    /** Takes the JSON of a display model as the annotations to show; {@code url} is where they came from. */
    AnnotationIndex setAnnotations(String displayModel, String url) {
        forgetTracks();
        annotations = new WidgetAnnotations(displayModel, url);
        return annotations.index();
    }

    RecordingPlayer recordingPlayer() {
        return recording;
    }

    @Override
    public Playable recording() {
        return recording;
    }

    @Override
    public void openRecording(String url) {
        recordingUrl = url;
        recording.open(url);
    }

    @Override
    public void setBasetime(double seconds) {
        recording.setBasetime(seconds);
    }

    @Override
    public String foundDocument() {
        return recording.foundDocument();
    }

    @Override
    public boolean hasEmbeddedAnnotations() {
        return recording.annotationSource() != null;
    }

    @Override
    public void readAnnotations(String url, Consumer<AnnotationIndex> loaded, Consumer<String> failed) {
        FileLocation source = url.isEmpty() ? recording.annotationSource() : null;
        read(
                PlayerScripts.annotationsWorker(MediaUrl.of(url).name()),
                source == null ? FileLocation.of(url, null) : source,
                loaded,
                failed);
    }

    private void read(String script, FileLocation source, Consumer<AnnotationIndex> loaded, Consumer<String> failed) {
        reader = new WorkerClient(folder + script);
        reader.send(ReadAnnotations.JOB, source)
                .then(
                        answer -> {
                            closeReader();
                            loaded.accept(setAnnotations(answer.getModel(), answer.getUrl()));
                        },
                        cause -> {
                            closeReader();
                            if (BrowserException.of(cause).name().equals(ReadAnnotations.OTHER_FORMAT)) {
                                read(PlayerScripts.FORMATS_WORKER, source, loaded, failed);
                            } else {
                                failed.accept(String.valueOf(cause.getMessage()));
                            }
                        });
    }

    @Override
    public void openPresentation(String url, Consumer<Playable> opened, Consumer<String> failed) {
        this.<SmilBridge>loadScript("anx-smil.js", script -> opened.accept(script.present(url, screen, host)), failed);
    }

    @Override
    public void openStream(
            Consumer<Playable> opened, @Nullable Consumer<AnnotationIndex> changed, Consumer<String> failed) {
        LiveBridge.Host widget = new LiveBridge.Host() {
            @Override
            public void event(String type) {
                recordingEvents.accept(type);
            }

            @Override
            public void describe(String model) {
                if (changed != null) {
                    changed.accept(setAnnotations(model, recordingUrl));
                }
            }
        };
        this.<LiveBridge>loadScript(
                "anx-live.js",
                script -> {
                    stream = recording.openStream(script, recordingUrl, widget);
                    opened.accept(stream);
                },
                failed);
    }

    /** Whether an open-ended stream is open, and has not ended. */
    boolean isLive() {
        return stream != null && stream.live();
    }

    boolean isAtPresent() {
        return stream != null && stream.atPresent();
    }

    /** A script is run once for all the widgets of a page. */
    @SuppressWarnings("unchecked")
    private <T extends JSObject> void loadScript(String name, Consumer<T> loaded, Consumer<String> failed) {
        if (!scripts.has(name)) {
            scripts.with(name, ScriptLoader.<T>load(folder + name));
        }
        int resetsBefore = resets;
        Promise.of((JsPromise<T>) scripts.object(name))
                .then(
                        bridge -> {
                            if (resets == resetsBefore) {
                                loaded.accept(bridge);
                            }
                        },
                        cause -> {
                            scripts = PlainObject.create();
                            if (resets == resetsBefore) {
                                failed.accept("The player could not load " + folder + name + ".");
                            }
                        });
    }

    @Override
    public void reset() {
        resets++;
        stream = null;
        recording.setBasetime(Double.NaN);
        closeReader();
        forgetTracks();
        annotations = WidgetAnnotations.NONE;
    }

    private void forgetTracks() {
        closeTrackReader();
        tracks = "";
        withTracks = null;
    }

    private void closeTrackReader() {
        if (trackReader != null) {
            trackReader.close();
        }
        trackReader = null;
    }

    private void closeReader() {
        if (reader != null) {
            reader.close();
        }
        reader = null;
    }
}
