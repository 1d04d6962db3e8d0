package dev.anxstudio.client.playback.smil;

import dev.anxstudio.client.browser.FetchResponse;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.playback.RecordingPlayer;
import dev.anxstudio.client.playback.SmilBridge;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.io.Problems;
import dev.anxstudio.smil.Presentation;
import dev.anxstudio.smil.Smil;
import dev.anxstudio.smil.SmilResources;
import dev.anxstudio.text.TextDecoder;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.teavm.jso.browser.Window;
import org.teavm.jso.typedarrays.Int8Array;

/** Fetches a SMIL file and what its schedule depends on: the lengths of its media, and its texts. */
final class SmilLoader {
    private static final int PARALLEL_REQUESTS = 4;
    private static final int TIMEOUT_MS = 20_000;

    private final String folder;
    private final SmilBridge.Host host;
    private final Map<String, Rational> lengths = new HashMap<>();
    private final Map<String, byte[]> texts = new HashMap<>();
    private String url;
    private boolean cancelled;

    SmilLoader(String url, String folder, SmilBridge.Host host) {
        this.url = url;
        this.folder = folder;
        this.host = host;
    }

    /** The folder of the player's scripts. */
    String folder() {
        return folder;
    }

    /** The absolute form of a {@code src}, or the empty string if it is nothing that may be loaded. */
    String resolve(String src) {
        String absolute = src.isEmpty() ? "" : Url.resolve(src, MediaUrl.of(url).isWeb() ? url : Url.resolve(""));
        return MediaUrl.of(absolute).isSafeSource() ? absolute : "";
    }

    Promise<Presentation> load() {
        String name = PercentEncoding.decode(MediaUrl.of(url).name());
        return Promise.of(FetchResponse.start(url, PlainObject.create()))
                .recover(cause -> {
                    throw InputException.notFound(FetchResponse.UNREACHABLE);
                })
                .chain(response -> {
                    url = response.getUrl();
                    return body(response);
                })
                .chain(bytes -> schedule(TextDecoder.decode(bytes, new Problems())))
                .recover(cause -> {
                    throw cause instanceof InputException bad ? bad.inFile(name) : cause;
                });
    }

    /** Starts no further request. */
    void cancel() {
        cancelled = true;
    }

    private Promise<Presentation> schedule(String text) {
        Smil smil = Smil.read(text, ViewerPreferences.preferences(host), new Problems());
        if (!cancelled && (text.contains("system-captions") || text.contains("systemCaptions"))) {
            host.event("captioned");
        }
        List<Supplier<Promise<String>>> lookUps = new ArrayList<>();
        smil.mediaSources().forEach(src -> lookUps.add(() -> measure(src)));
        smil.textSources().forEach(src -> lookUps.add(() -> fetchText(src)));
        List<Promise<List<String>>> queues = new ArrayList<>();
        int perQueue = (lookUps.size() + PARALLEL_REQUESTS - 1) / PARALLEL_REQUESTS;
        for (int from = 0; from < lookUps.size(); from += perQueue) {
            queues.add(inSequence(lookUps.subList(from, Math.min(lookUps.size(), from + perQueue))));
        }
        return Promise.each(queues, queue -> queue)
                .map(all -> smil.schedule(SmilResources.of(lengths, texts), new Problems()));
    }

    private Promise<List<String>> inSequence(List<Supplier<Promise<String>>> lookUps) {
        return Promise.each(lookUps, lookUp -> cancelled ? Promise.done("") : lookUp.get());
    }

    /** Opens the media as it will be played, so that what cannot be played counts as missing. */
    private Promise<String> measure(String src) {
        Promise<String> settled = new Promise<>();
        RecordingPlayer probe = new RecordingPlayer(Html.create("div"), folder, event -> {
            if (event.equals("loadedmetadata") || event.equals("error")) {
                settled.complete(event);
            }
        });
        int timer = Window.setTimeout(
                () -> settled.complete("timeout"), resolve(src).isEmpty() ? 0 : TIMEOUT_MS);
        if (!resolve(src).isEmpty()) {
            probe.open(resolve(src));
        }
        return settled.map(outcome -> {
            double seconds = probe.endTime() - probe.startTime();
            if (outcome.equals("loadedmetadata") && Double.isFinite(seconds)) {
                lengths.put(src, Rational.of(Math.round(seconds * 1000), 1000));
            }
            Window.clearTimeout(timer);
            probe.close();
            return src;
        });
    }

    /** Without cookies: an untrusted file must not be able to put the viewer's private pages on the screen. */
    private Promise<String> fetchText(String src) {
        if (resolve(src).isEmpty()) {
            return Promise.done(src);
        }
        return Promise.of(FetchResponse.anonymously(resolve(src), TIMEOUT_MS))
                .chain(SmilLoader::body)
                .map(bytes -> {
                    texts.put(src, bytes);
                    return src;
                })
                .recover(cause -> src);
    }

    private static Promise<byte[]> body(FetchResponse response) {
        if (!response.isOk()) {
            throw InputException.notFound("its host answers HTTP " + response.getStatus());
        }
        return Promise.of(response.arrayBuffer()).map(buffer -> new Int8Array(buffer).toJavaArray());
    }
}
