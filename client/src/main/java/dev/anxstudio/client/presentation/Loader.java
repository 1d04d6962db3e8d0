package dev.anxstudio.client.presentation;

import dev.anxstudio.client.browser.Download;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.Message;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.playback.Address;
import dev.anxstudio.client.playback.Playback;
import dev.anxstudio.client.playback.Presenter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.io.Problems;
import dev.anxstudio.smil.Presentation;
import dev.anxstudio.smil.Smil;
import dev.anxstudio.smil.Sources;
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
final class Loader {
    private static final int AT_ONCE = 4;
    private static final int TIMEOUT_MS = 20_000;

    private final String folder;
    private final Presenter.Host host;
    private final Map<String, Rational> lengths = new HashMap<>();
    private final Map<String, byte[]> texts = new HashMap<>();
    private String url;
    private boolean cancelled;

    Loader(String url, String folder, Presenter.Host host) {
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
        String absolute = src.isEmpty() ? "" : Url.resolve(src, Address.of(url).isWeb() ? url : Url.resolve(""));
        return Address.of(absolute).isSafeSource() ? absolute : "";
    }

    Later<Presentation> load() {
        String name = PercentEncoding.decode(Address.of(url).name());
        return Later.of(Download.start(url, Message.create()))
                .recover(cause -> {
                    throw InputException.notFound(Download.UNREACHABLE);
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

    private Later<Presentation> schedule(String text) {
        Smil smil = Smil.read(text, Viewer.preferences(host), new Problems());
        if (!cancelled && (text.contains("system-captions") || text.contains("systemCaptions"))) {
            host.event("captioned");
        }
        List<Supplier<Later<String>>> lookUps = new ArrayList<>();
        smil.mediaSources().forEach(src -> lookUps.add(() -> measure(src)));
        smil.textSources().forEach(src -> lookUps.add(() -> fetchText(src)));
        List<Later<List<String>>> queues = new ArrayList<>();
        int share = (lookUps.size() + AT_ONCE - 1) / AT_ONCE;
        for (int from = 0; from < lookUps.size(); from += share) {
            queues.add(inTurn(lookUps.subList(from, Math.min(lookUps.size(), from + share))));
        }
        return Later.each(queues, queue -> queue).map(all -> smil.schedule(Sources.of(lengths, texts), new Problems()));
    }

    private Later<List<String>> inTurn(List<Supplier<Later<String>>> lookUps) {
        return Later.each(lookUps, lookUp -> cancelled ? Later.done("") : lookUp.get());
    }

    /** Opens the media as it will be played, so that what cannot be played counts as missing. */
    private Later<String> measure(String src) {
        Later<String> settled = new Later<>();
        Playback probe = new Playback(Html.create("div"), folder, event -> {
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
    private Later<String> fetchText(String src) {
        if (resolve(src).isEmpty()) {
            return Later.done(src);
        }
        return Later.of(Download.anonymously(resolve(src), TIMEOUT_MS))
                .chain(Loader::body)
                .map(bytes -> {
                    texts.put(src, bytes);
                    return src;
                })
                .recover(cause -> src);
    }

    private static Later<byte[]> body(Download response) {
        if (!response.isOk()) {
            throw InputException.notFound("its host answers HTTP " + response.getStatus());
        }
        return Later.of(response.arrayBuffer()).map(buffer -> new Int8Array(buffer).toJavaArray());
    }
}
