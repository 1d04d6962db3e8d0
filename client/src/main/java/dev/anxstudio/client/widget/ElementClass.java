package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.CustomElement;
import dev.anxstudio.client.browser.CustomElement.Value;
import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.playback.Playable;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSString;
import org.teavm.jso.core.JSUndefined;
import org.teavm.jso.core.JSWeakMap;

/** The element as scripts see it. {@code anx-player.d.ts} declares the same members. */
final class ElementClass {
    static final double SLOWEST = 0.0625;
    static final double FASTEST = 16;

    private final WidgetAssets assets;
    private final JSWeakMap<Html, Widget> widgets = new JSWeakMap<>();
    private final CustomElement type = CustomElement.observing(
            new String[] {"src", "annotations", "poster", "muted", "track", "panel", "captions"});

    ElementClass(WidgetAssets assets) {
        this.assets = assets;
    }

    void define() {
        defineLifeCycle();
        defineAttributes();
        defineMedia();
        defineAnnotations();
        type.define("anx-player");
    }

    private void defineLifeCycle() {
        type.method("connectedCallback", (element, none) -> {
            type.upgrade(element);
            widget(element).connected();
            return null;
        });
        action("disconnectedCallback", Widget::disconnected);
        type.method("attributeChangedCallback", (element, name) -> {
            widget(element).attributeChanged(Value.text(name));
            return null;
        });
    }

    private void defineAttributes() {
        for (String name : new String[] {"src", "annotations", "poster", "preload", "panel"}) {
            boolean isUrl = !name.equals("preload") && !name.equals("panel");
            type.property(
                    name,
                    (element, none) -> {
                        String value = element.attribute(name);
                        return JSString.valueOf(isUrl && !value.isEmpty() ? Url.resolve(value) : value);
                    },
                    (element, value) -> {
                        element.setAttribute(name, Value.text(value));
                        return null;
                    });
        }
        reflectFlag("autoplay", "autoplay");
        reflectFlag("loop", "loop");
        reflectFlag("deepLink", "deep-link");
    }

    private void defineMedia() {
        type.method("play", (element, none) -> widget(element).playForScript());
        action("pause", widget -> widget.session().pause());
        action("load", Widget::reload);
        number("currentTime", Playable::currentTime, Widget::seek);
        number("volume", Playable::volume, (widget, volume) -> playable(widget).setVolume(clamp(volume, 0, 1)));
        number(
                "playbackRate",
                Playable::rate,
                (widget, rate) -> playable(widget).setRate(clamp(rate, SLOWEST, FASTEST)));
        number("duration", Playable::endTime, null);
        number("startTime", Playable::startTime, null);
        property("buffered", ElementClass::buffered, null);
        property(
                "seekable",
                widget -> rangeUntil(playable(widget), playable(widget).endTime()),
                null);
        number("readyState", playable -> (double) playable.readyState(), null);
        number("videoWidth", playable -> (double) playable.videoWidth(), null);
        number("videoHeight", playable -> (double) playable.videoHeight(), null);
        property("paused", widget -> JSBoolean.valueOf(widget.session().paused()), null);
        property("live", widget -> JSBoolean.valueOf(widget.isLive()), null);
        property("ended", widget -> JSBoolean.valueOf(playable(widget).ended()), null);
        property("seeking", widget -> JSBoolean.valueOf(playable(widget).seeking()), null);
        property(
                "muted",
                widget -> JSBoolean.valueOf(playable(widget).muted()),
                (widget, value) -> playable(widget).setMuted(Value.flag(value)));
        defineChoice("picture", true);
        defineChoice("sound", false);
        property("currentSrc", widget -> JSString.valueOf(widget.session().url()), null);
        property(
                "error",
                widget -> {
                    String reason = widget.session().error();
                    return reason.isEmpty() ? null : PlainObject.create().with("message", reason);
                },
                null);
    }

    /** A list of names, such as {@code pictures}, and the place in it of the one that plays. */
    private void defineChoice(String name, boolean pictures) {
        property(
                name + "s",
                widget -> {
                    JSArray<JSString> names = new JSArray<>();
                    for (String each : widget.recording().trackNames(pictures)) {
                        names.push(JSString.valueOf(each));
                    }
                    return names;
                },
                null);
        property(
                name,
                widget -> JSNumber.valueOf(widget.recording().track(pictures)),
                (widget, value) -> widget.recording().selectTrack(pictures, (int) Value.number(value)));
    }

    private void defineAnnotations() {
        property("clips", widget -> widget.annotations().clipsForScript(), null);
        property(
                "activeClips",
                widget -> widget.annotations().activeForScript(playable(widget).currentTime()),
                null);
        property("tracks", widget -> widget.annotations().tracksForScript(), null);
        property(
                "track",
                widget -> JSString.valueOf(widget.view().track()),
                (widget, value) -> widget.view().selectTrack(Value.text(value)));
        property(
                "words",
                widget -> widget.view().extras().ownWords(),
                (widget, value) ->
                        widget.view().extras().setOwnWords(Value.flag(value) ? (PlainObject) (JSObject) value : null));
        action("back", widget -> widget.links().back());
        type.method(
                "link",
                (element, none) -> JSString.valueOf(widget(element).links().linkToMoment()));
    }

    private void reflectFlag(String property, String attribute) {
        type.property(
                property,
                (element, none) -> JSBoolean.valueOf(element.matches("[" + attribute + "]")),
                (element, on) -> {
                    element.toggleAttribute(attribute, Value.flag(on));
                    return null;
                });
    }

    private void action(String name, Consumer<Widget> body) {
        type.method(name, (element, none) -> {
            body.accept(widget(element));
            return JSUndefined.instance();
        });
    }

    private void number(String name, Function<Playable, Double> get, @Nullable BiConsumer<Widget, Double> set) {
        property(
                name,
                widget -> JSNumber.valueOf(get.apply(playable(widget))),
                set == null
                        ? null
                        : (widget, value) -> {
                            if (!Double.isNaN(Value.number(value))) {
                                set.accept(widget, Value.number(value));
                            }
                        });
    }

    private void property(String name, Getter get, @Nullable Setter set) {
        CustomElement.Member getter = (element, none) -> get.read(widget(element));
        if (set == null) {
            type.property(name, getter, null);
            return;
        }
        type.property(name, getter, (element, value) -> {
            set.write(widget(element), value);
            return null;
        });
    }

    private Widget widget(Html element) {
        if (!widgets.has(element)) {
            widgets.set(element, new Widget(element, assets));
        }
        return widgets.get(element);
    }

    private static Playable playable(Widget widget) {
        return widget.session().playable();
    }

    /** A presentation knows only how far it can play on. */
    private static JSObject buffered(Widget widget) {
        return widget.recording().readyState() > 0
                ? HostPage.timeRanges(widget.recording().bufferedRanges())
                : rangeUntil(playable(widget), playable(widget).bufferedTime());
    }

    /** From the start; or no range at all, while nothing is loaded. */
    private static JSObject rangeUntil(Playable playable, double end) {
        JSArray<JSNumber> times = new JSArray<>();
        if (playable.readyState() > 0) {
            times.push(JSNumber.valueOf(playable.startTime()));
            times.push(JSNumber.valueOf(end));
        }
        return HostPage.timeRanges(times);
    }

    private static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }

    private interface Getter {
        @Nullable
        JSObject read(Widget widget);
    }

    private interface Setter {
        void write(Widget widget, Value value);
    }
}
