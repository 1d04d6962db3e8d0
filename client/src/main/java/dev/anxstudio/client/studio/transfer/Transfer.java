package dev.anxstudio.client.studio.transfer;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.document.Import;
import dev.anxstudio.merging.ImportUri;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;

/** The upload or download of one file. It keeps its progress, so it can resume after a failure. */
abstract class Transfer {
    private final ChunkSizer chunkSizer = new ChunkSizer();
    private final Import item;
    private final double size;
    private double moved;

    Transfer(Import item, double size) {
        this.item = item;
        this.size = size;
    }

    /** Such as "Uploading". */
    abstract String verb();

    /** Moves the bytes from {@code start} up to {@code end}, or some others, and tells how many are there in all. */
    abstract Promise<Double> move(double start, double end);

    /** Does what remains once all the bytes are there. */
    abstract Promise<Boolean> finish();

    /** Takes one more step, and tells whether that was the last. */
    final Promise<Boolean> advance() {
        double begun = Performance.now();
        if (moved >= size) {
            return finish();
        }
        double end = chunkSizer.end(moved, size);
        return move(moved, end).map(total -> {
            moved = total;
            // A step that only asked how far things had got says nothing of the connection's speed.
            if (total == end) {
                chunkSizer.took(Performance.now() - begun);
            }
            return false;
        });
    }

    /** Stops anything else that it has started. */
    void abandon() {}

    final Import item() {
        return item;
    }

    final String name() {
        return ImportUri.fileName(item.src());
    }

    /** Null once the project no longer imports this file. */
    final @Nullable ProjectMedium sourceIn(Workspace workspace) {
        for (ProjectMedium source : workspace.media().all()) {
            if (source.item().src().equals(item.src())) {
                return source;
            }
        }
        return null;
    }

    final double moved() {
        return moved;
    }

    final double size() {
        return size;
    }
}
