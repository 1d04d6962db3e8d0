package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.MediaSource;
import dev.anxstudio.client.worker.WorkerClient;
import dev.anxstudio.client.worker.jobs.ReadChunk;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** One picture and one sound of one part, on their way from a worker into the media element or onto the canvas. */
final class RewrappedPart implements BufferController.Listener {
    private final MediaLoader.Listener listener;
    private final DoubleSupplier position;
    private final BufferController buffering;
    private final @Nullable TheoraRenderer theora;
    private final PartInfo.@Nullable Stream drawn;
    private boolean offline;

    /** {@code position} gives the playhead, at a time that exists. */
    RewrappedPart(
            ElementMedia.Outputs outputs,
            WorkerClient worker,
            PartInfo part,
            PartInfo.Choice choice,
            MediaLoader.Listener listener,
            DoubleSupplier position) {
        this.listener = listener;
        this.position = position;
        ReadChunk.Selection selection = choice.selection(part.index(), MediaSource::supports);
        drawn = selection.getVideoType().equals(PartInfo.THEORA) ? choice.video() : null;
        theora = drawn == null
                ? null
                : new TheoraRenderer(
                        outputs.canvas(),
                        outputs.video(),
                        outputs.folder(),
                        listener::position,
                        listener::pictureShown,
                        failure -> listener.failed(String.valueOf(failure.getMessage())));
        buffering = new BufferController(outputs.video(), worker, part, selection, theora, this);
    }

    PartInfo part() {
        return buffering.part();
    }

    /** The time at which the element's clock reads 0. */
    double zero() {
        return buffering.zero();
    }

    /** The video track that is drawn on the canvas, if one is. */
    PartInfo.@Nullable Stream drawn() {
        return drawn;
    }

    boolean showsCurrentPicture() {
        return theora == null || theora.isCurrent();
    }

    boolean isOffline() {
        return offline;
    }

    void moveTo(double time) {
        buffering.moveTo(part().clamp(time));
    }

    void timeAdvanced() {
        if (theora != null) {
            theora.update();
        }
    }

    void close() {
        buffering.close();
        if (theora != null) {
            theora.close();
        }
    }

    @Override
    public double position() {
        return position.getAsDouble();
    }

    @Override
    public void connectionChanged(boolean lost) {
        if (offline != lost) {
            offline = lost;
            listener.changed("warning");
        }
    }

    @Override
    public void failed(String reason) {
        listener.failed(reason);
    }
}
