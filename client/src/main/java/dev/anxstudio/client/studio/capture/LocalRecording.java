package dev.anxstudio.client.studio.capture;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.store.RecordedParts;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Banner;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Import;
import dev.anxstudio.time.Rational;
import org.teavm.jso.core.JSDate;

/** Records a source into an open project, storing each part as it comes. */
final class LocalRecording {
    /** A crash loses this much, and what is on its way to the disk. */
    private static final int PART_MS = 500;

    private final EditorScreen screen;
    private final CaptureSource source;
    private final CaptureEncoder encoder;
    private final RecordingFinisher finisher;
    private final TemplateView controls = new TemplateView("recording-controls");
    private final CaptureView view;
    private final Banner notice;

    /** A part is written only when the one before it is stored, so that a failure leaves no gap. */
    private Promise<Boolean> written = Promise.done(true);

    private double storedSeconds;
    private boolean stopping;

    /** All that can be refused, settled before any project is made or changed. */
    record Setup(CaptureSource source, CaptureEncoder encoder, String name) {
        static Setup of(CaptureSource source) {
            CaptureEncoder encoder = new CaptureEncoder(source);
            JSDate now = new JSDate();
            String local = new JSDate(now.getTime() - now.getTimezoneOffset() * 60_000.0).toISOString();
            String stamp =
                    local.substring(0, local.indexOf('.')).replace('T', '-').replace(":", "");
            return new Setup(source, encoder, "recording-" + stamp + "." + encoder.extension());
        }

        Import item() {
            return Import.of(name);
        }
    }

    /** The project has the setup's import. */
    LocalRecording(EditorScreen screen, Setup setup) {
        this.screen = screen;
        source = setup.source();
        encoder = setup.encoder();
        StoredProject project = screen.workspace().stored();
        MediaInfo provisional = new MediaInfo(
                setup.name(),
                RecordedParts.fingerprintFor(project.id(), setup.name()),
                Rational.ZERO,
                Rational.ZERO,
                Rational.ZERO,
                source.stream().hasPicture(),
                source.stream().hasSound(),
                0,
                0,
                0,
                "");
        project.setMedia(setup.item(), provisional);
        finisher = new RecordingFinisher(screen, setup.item(), provisional);
        notice = new Banner(screen.banners()).dismissible();
        screen.commands()
                .add("pause-recording", "Pause or resume the recording", this::togglePause)
                .keys("Shift+R")
                .when(() -> !stopping);
        screen.commands()
                .add("stop-recording", "Stop the recording", () -> stop(""))
                .when(() -> !stopping);
        view = new CaptureView(screen, source, encoder::seconds, controls.root(), this::stop);
        screen.closing().listen(() -> {
            stop("");
            view.close();
        });
    }

    void start() {
        screen.setLeavingWarning("The recording will stop. What is recorded so far is kept.");
        encoder.start(PART_MS, this::store, this::finish);
        showState();
        HostPage.soon(screen.timeline()::focus);
    }

    private void store(LocalFile part) {
        written = written.chain(earlier -> finisher.parts().append(part));
        double end = encoder.seconds();
        written.then(stored -> storedSeconds = end, this::storeFailed);
    }

    private void storeFailed(RuntimeException failure) {
        stop("");
        String kept = storedSeconds == 0 ? "None of it" : "The first " + TimeDisplay.length(storedSeconds);
        notice.show("The recording has stopped: " + Wording.cause(failure) + ". " + kept + " is kept.");
    }

    private void togglePause() {
        encoder.togglePause();
        showState();
    }

    /** {@code cause} is empty if the user asked for it. */
    private void stop(String cause) {
        if (!stopping) {
            stopping = true;
            encoder.stop();
            source.close();
            screen.setLeavingWarning("");
            showState();
            if (!cause.isEmpty()) {
                notice.show(cause + ", so the recording stopped at " + TimeDisplay.length(encoder.seconds())
                        + ". What came before is kept.");
            }
        }
    }

    private void finish(String failure) {
        stop(failure.isEmpty() ? "The device has ended" : failure);
        written.recover(toldAlready -> false)
                .chain(stored -> finisher.finish())
                .then(done -> view.close(), unexpected -> view.close());
    }

    private void showState() {
        boolean running = encoder.isRunning();
        controls.get("pause").setText(running || stopping ? "Pause" : "Resume");
        controls.get("pause").setAttribute("data-icon", running || stopping ? "pause" : "record");
        view.showState(stopping ? "Finishing…" : running ? "Recording" : "Paused", running);
    }
}
