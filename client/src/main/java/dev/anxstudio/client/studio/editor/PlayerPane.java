package dev.anxstudio.client.studio.editor;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.files.FileImporter;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.Transport;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.FileChoice;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.TimeScheme;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.teavm.jso.dom.events.KeyboardEvent;

/** The player: the picture, and under it the playhead's time and the controls. */
final class PlayerPane {
    private static final List<Double> RATES = List.of(0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 2.0);

    private final Workspace workspace;
    private final TemplateView view = new TemplateView("player-pane");
    private final Html time = view.get("time");
    private final Runnable focusTimeline;
    private TimeDisplay times;

    PlayerPane(Workspace workspace, FileImporter importer, Runnable focusTimeline) {
        this.workspace = workspace;
        this.focusTimeline = focusTimeline;
        times = workspace.times();
        new PictureView(workspace, view).refresh();
        FileChoice.onChosen(view.get("locate"), importer::locate);
        time.on("focus", event -> time.select());
        time.on("blur", event -> showTime());
        time.<KeyboardEvent>on("keydown", event -> {
            if (event.getKey().equals("Enter")) {
                event.stopPropagation();
                goToTyped();
            }
        });
        view.get("scheme").on("change", event -> chooseScheme(view.get("scheme").getValue()));
        view.get("rate")
                .on(
                        "change",
                        event -> workspace
                                .transport()
                                .setRate(Double.parseDouble(view.get("rate").getValue())));
        view.get("volume").on("input", event -> {
            workspace.media().setVolume(Double.parseDouble(view.get("volume").getValue()));
            workspace.transport().setMuted(false);
        });
        workspace.transport().moved().listen(this::showTime);
        workspace.transport().changed().listen(this::showTransport);
        workspace.changed().listen(this::showTimes);
        offerSchemes();
        showTransport();
        showTimes();
    }

    Html root() {
        return view.root();
    }

    void focusTime() {
        time.focus();
    }

    /** The controls go along, so that the picture can still be played and left. */
    void toggleFullScreen() {
        (root().matches(":fullscreen") ? HostPage.leaveFullScreen() : HostPage.enterFullScreen(root()))
                .then(done -> {}, refusal -> Toasts.tell("The browser did not allow the full screen."));
    }

    /** Goes to the next slower or faster of the usual speeds. */
    void changeRate(int step) {
        int index = RATES.indexOf(workspace.transport().speed());
        int next = (index < 0 ? RATES.indexOf(1.0) : index) + step;
        workspace.transport().setRate(RATES.get(Math.max(0, Math.min(RATES.size() - 1, next))));
    }

    private void chooseScheme(String scheme) {
        workspace.showTimesAs(scheme);
        if (!times.scheme().label().equals(scheme)) {
            Toasts.tell("Clock times need to know when the recording began: set its UTC under Recording, Time base.");
        }
    }

    private void goToTyped() {
        try {
            workspace
                    .transport()
                    .seek(workspace
                            .laneLayout()
                            .timeline()
                            .seconds(times.parse(time.getValue()))
                            .toDouble());
            focusTimeline.run();
        } catch (InputException e) {
            Toasts.failed("Could not go there", e);
        }
    }

    private void showTime() {
        if (Html.focused() != time) {
            TextFields.show(time, times.format(workspace.transport().position()));
        }
    }

    private void offerSchemes() {
        Map<String, String> schemes = new LinkedHashMap<>();
        for (TimeScheme scheme : TimeScheme.values()) {
            String name = switch (scheme) {
                case NPT -> "Seconds";
                case CLOCK -> "Clock time";
                default ->
                    scheme.label()
                            .replace("smpte-", "")
                            .replace("-drop", " drop")
                            .concat(" fps");
            };
            schemes.put(scheme.label(), name);
        }
        TemplateView.setOptions(view.get("scheme"), schemes);
    }

    private void showTimes() {
        times = workspace.times();
        TextFields.show(view.get("scheme"), times.scheme().label());
        TimeRange media = workspace.media().span();
        view.get("total").setText(media == null ? "" : TimeDisplay.length(media.length()));
        showTime();
    }

    private void showTransport() {
        Transport transport = workspace.transport();
        Set<Double> speeds = new TreeSet<>(RATES);
        speeds.add(transport.speed());
        Map<String, String> rates = new LinkedHashMap<>();
        speeds.forEach(rate -> rates.put(rate.toString(), Seconds.exact(rate).toDecimal(2) + "×"));
        TemplateView.setOptions(view.get("rate"), rates);
        view.get("rate").setValue(Double.toString(transport.speed()));
        view.get("play").setAttribute("data-icon", transport.isPlaying() ? "pause" : "play");
        view.get("mute").setAttribute("data-icon", transport.isMuted() ? "mute" : "volume");
        view.get("play").setAttribute("aria-label", transport.isPlaying() ? "Pause" : "Play");
    }
}
