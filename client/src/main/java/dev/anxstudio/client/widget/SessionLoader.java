package dev.anxstudio.client.widget;

import dev.anxstudio.client.playback.Playable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Loads recordings, presentations and annotations for a {@link PlayerSession}. All URLs are absolute. */
interface SessionLoader {

    /** The one player of recordings, whether or not it has any open. */
    Playable recording();

    void openRecording(String url);

    /** Says what time the recording's start has on the annotations' axis. */
    void setBasetime(double seconds);

    /** After an error of the recording: {@code smil}, {@code cmml} or {@code stream} if it proved to be such. */
    String foundDocument();

    /** Whether the recording is known to hold CMML or chapters. */
    boolean hasEmbeddedAnnotations();

    /** Reads the annotations at a URL, or if that is empty, those that the recording holds. */
    void readAnnotations(String url, Consumer<AnnotationIndex> loaded, Consumer<String> failed);

    void openPresentation(String url, Consumer<Playable> opened, Consumer<String> failed);

    /**
     * Opens the recording that proved to be an open-ended stream.
     *
     * @param changed takes its clips whenever they change; null if other annotations stand in for them
     */
    void openStream(Consumer<Playable> opened, @Nullable Consumer<AnnotationIndex> changed, Consumer<String> failed);

    /** Forgets the annotations and the basetime. Nothing that was asked for before is answered. */
    void reset();
}
