package dev.anxstudio.client.widget;

import dev.anxstudio.client.playback.FakePlayable;
import dev.anxstudio.client.playback.Playable;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Records what a session asks for, and leaves it to the test when each answer comes. */
final class FakeLoader implements SessionLoader {
    final FakePlayable medium = new FakePlayable();
    final List<String> requests = new ArrayList<>();
    double basetime = Double.NaN;
    String found = "";
    Consumer<AnnotationIndex> loaded = annotations -> {};
    Consumer<Playable> opened = presentation -> {};
    Consumer<String> failed = reason -> {};

    /** Annotations with the one clip {@code dolphin}, from 2 to 4 seconds after the basetime. */
    static AnnotationIndex dolphin(int basetime, String mediaUrl) {
        TimelineCue clip = new TimelineCue(0, "dolphin", "default", basetime + 2, basetime + 4, "Dolphin", "", "", "");
        return new AnnotationIndex(new CueIndex(List.of(clip)), new Timeline(Rational.of(basetime), null), mediaUrl);
    }

    @Override
    public Playable recording() {
        return medium;
    }

    @Override
    public void openRecording(String url) {
        requests.add("recording " + url);
    }

    @Override
    public void setBasetime(double seconds) {
        basetime = seconds;
    }

    @Override
    public String foundDocument() {
        return found;
    }

    @Override
    public boolean hasEmbeddedAnnotations() {
        return true;
    }

    @Override
    public void readAnnotations(String url, Consumer<AnnotationIndex> onLoaded, Consumer<String> onFailed) {
        requests.add(url.isEmpty() ? "embedded annotations" : "annotations " + url);
        loaded = onLoaded;
        failed = onFailed;
    }

    @Override
    public void openPresentation(String url, Consumer<Playable> onOpened, Consumer<String> onFailed) {
        requests.add("presentation " + url);
        opened = onOpened;
        failed = onFailed;
    }

    @Override
    public void openStream(
            Consumer<Playable> onOpened, @Nullable Consumer<AnnotationIndex> changed, Consumer<String> onFailed) {
        requests.add("stream");
        opened = onOpened;
        loaded = changed == null ? loaded : changed;
        failed = onFailed;
    }

    @Override
    public void reset() {
        basetime = Double.NaN;
    }
}
