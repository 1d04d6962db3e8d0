package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.ScriptLoader;
import dev.anxstudio.client.playback.Playable;
import dev.anxstudio.client.playback.PlayerScripts;
import dev.anxstudio.client.playback.RecordingPlayer;
import dev.anxstudio.client.playback.SmilBridge;
import dev.anxstudio.client.worker.WorkerClient;
import dev.anxstudio.client.worker.jobs.FileLocation;
import dev.anxstudio.client.worker.jobs.ReadAnnotations;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Loads with a media element, a worker for annotations, and {@code anx-smil.js}. It keeps the annotations to show. */
final class BrowserLoader implements SessionLoader {
    private static @Nullable Promise<SmilBridge> smilScript;

    private final Html screen;
    private final String folder;
    private final SmilBridge.Host host;
    private final RecordingPlayer recording;
    private WidgetAnnotations annotations = WidgetAnnotations.NONE;
    private @Nullable WorkerClient reader;
    private int resets;

    BrowserLoader(Html screen, String folder, SmilBridge.Host host, Consumer<String> recordingEvents) {
        this.screen = screen;
        this.folder = folder;
        this.host = host;
        recording = new RecordingPlayer(screen, folder, recordingEvents);
    }

    WidgetAnnotations annotations() {
        return annotations;
    }

    /** Takes the JSON of a display model as the annotations to show; {@code url} is where they came from. */
    AnnotationIndex setAnnotations(String displayModel, String url) {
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
        if (smilScript == null) {
            smilScript = Promise.of(ScriptLoader.<SmilBridge>load(folder + "anx-smil.js"));
        }
        int resetsBefore = resets;
        smilScript.then(
                script -> {
                    if (resets == resetsBefore) {
                        opened.accept(script.present(url, screen, host));
                    }
                },
                cause -> {
                    smilScript = null;
                    if (resets == resetsBefore) {
                        failed.accept("The player could not load " + folder + "anx-smil.js.");
                    }
                });
    }

    @Override
    public void reset() {
        resets++;
        recording.setBasetime(Double.NaN);
        closeReader();
        annotations = WidgetAnnotations.NONE;
    }

    private void closeReader() {
        if (reader != null) {
            reader.close();
        }
        reader = null;
    }
}
