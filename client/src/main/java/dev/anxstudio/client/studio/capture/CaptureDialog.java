package dev.anxstudio.client.studio.capture;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.MediaStream;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.Registration;

/** Lets the user choose what to capture, and shows its picture and level before anything is recorded. */
public final class CaptureDialog {
    private static final String NO_MICROPHONE = "none";

    private final TemplateView view = new TemplateView("capture-dialog");
    private final CaptureSource source = new CaptureSource();
    private final Dialog dialog;

    /** The devices that are wanted, each with the last request for it. An answer to any other comes too late. */
    private final Map<CaptureDevice, Promise<MediaStream>> requests = new EnumMap<>(CaptureDevice.class);

    private final Map<CaptureDevice, String> problems = new EnumMap<>(CaptureDevice.class);
    private CaptureDevice chosen = CaptureDevice.MICROPHONE;
    private boolean started;

    /** {@code start} takes over the source, and has to close it. */
    public static void show(String title, String action, Consumer<CaptureSource> start) {
        if (MediaStream.isSupported()) {
            new CaptureDialog(title, action, start).choose(CaptureDevice.MICROPHONE);
        } else {
            String cause = Device.isSecure()
                    ? "This browser cannot record."
                    : "Browsers allow a microphone or camera only over HTTPS and on localhost, and this page came by plain HTTP.";
            Dialog.report(title, cause, List.of()).show();
        }
    }

    private CaptureDialog(String title, String action, Consumer<CaptureSource> start) {
        for (CaptureDevice device : CaptureDevice.values()) {
            view.get("take-" + device.noun()).on("change", event -> choose(device));
        }
        view.get("screen-option").setHidden(!MediaStream.canCaptureScreen());
        view.get("camera").on("change", event -> open(CaptureDevice.CAMERA));
        view.get("microphone").on("change", event -> open(CaptureDevice.MICROPHONE));
        view.get("other-screen").onClick(() -> open(CaptureDevice.SCREEN));
        view.get("retry").onClick(() -> List.copyOf(problems.keySet()).forEach(this::open));
        source.onLost(device -> {
            source.set(device, null);
            problems.put(device, device.lost() + ".");
            refresh();
        });
        LevelMeter meter = new LevelMeter(source, view.get("level"), samples -> {});
        Registration listing = MediaStream.deviceEvents().onEvent("devicechange", event -> listDevices());
        dialog = new Dialog(title, view.root())
                .withAction(action, () -> {
                    start.accept(source);
                    started = true;
                })
                .onClose(() -> {
                    meter.close();
                    listing.dispose();
                    requests.clear();
                    if (!started) {
                        source.close();
                    }
                })
                .show();
    }

    private void choose(CaptureDevice device) {
        chosen = device;
        drop(CaptureDevice.CAMERA);
        drop(CaptureDevice.SCREEN);
        if (device != CaptureDevice.MICROPHONE) {
            open(device);
        } else if (!requests.containsKey(device)) {
            view.get("microphone").setValue("");
            open(device);
        }
        refresh();
    }

    private void drop(CaptureDevice device) {
        requests.remove(device);
        problems.remove(device);
        source.set(device, null);
    }

    @SuppressWarnings("ReferenceEquality") // It matters which request this is.
    private void open(CaptureDevice device) {
        drop(device);
        String id =
                device == CaptureDevice.SCREEN ? "" : view.get(device.noun()).getValue();
        if (!id.equals(NO_MICROPHONE)) {
            Promise<MediaStream> request = device.open(id);
            requests.put(device, request);
            request.then(
                    stream -> {
                        if (requests.get(device) == request) {
                            source.set(device, stream);
                            refresh();
                        } else {
                            stream.stop();
                        }
                    },
                    failure -> {
                        if (requests.get(device) == request) {
                            problems.put(device, device.explain(BrowserException.of(failure)));
                            refresh();
                        }
                    });
        }
        refresh();
    }

    private void refresh() {
        boolean waiting = requests.values().stream().anyMatch(Promise::isPending);
        view.get("camera-field").setHidden(chosen != CaptureDevice.CAMERA);
        view.get("other-screen").setHidden(chosen != CaptureDevice.SCREEN);
        view.get("preview").setHidden(chosen == CaptureDevice.MICROPHONE);
        source.stream().showIn(view.get("preview"));
        view.get("waiting").setText(waiting ? "Waiting for the browser. It may ask for your permission." : "");
        view.get("problem").setText(String.join(" ", problems.values()));
        view.get("retry").setHidden(problems.isEmpty());
        dialog.allowAction(!waiting && problems.isEmpty() && source.streamOf(chosen) != null);
        listDevices();
    }

    private void listDevices() {
        Promise.of(MediaStream.listDevices())
                .then(
                        devices -> {
                            offer(CaptureDevice.CAMERA, devices);
                            offer(CaptureDevice.MICROPHONE, devices);
                        },
                        failure -> dialog.showError(Wording.sentence(failure)));
    }

    private void offer(CaptureDevice device, JSArray<PlainObject> devices) {
        Map<String, String> labels = new LinkedHashMap<>();
        for (int i = 0; i < devices.getLength(); i++) {
            PlainObject listed = devices.get(i);
            if (listed.text("kind").equals(device.kind())
                    && !listed.text("label").isEmpty()) {
                labels.put(listed.text("deviceId"), listed.text("label"));
            }
        }
        if (labels.isEmpty()) {
            labels.put("", "The usual " + device.noun());
        }
        if (device == CaptureDevice.MICROPHONE && chosen != device) {
            labels.put(NO_MICROPHONE, "No microphone");
        }
        Html select = view.get(device.noun());
        TemplateView.setOptions(select, labels);
        MediaStream open = source.streamOf(device);
        if (open != null && labels.containsKey(open.deviceId())) {
            select.setValue(open.deviceId());
        }
    }
}
