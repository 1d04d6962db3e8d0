package dev.anxstudio.client.studio.share.media;

import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.studio.model.Placement;
import dev.anxstudio.client.studio.session.Source;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.share.model.Slices;
import dev.anxstudio.document.Import;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;

/** One file on its way. It keeps what it has moved, so after a failure it can simply be asked to go on. */
abstract class Transfer {
    private final Slices slices = new Slices();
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
    abstract Later<Double> move(double start, double end);

    /** Does what remains once all the bytes are there. */
    abstract Later<Boolean> finish();

    /** Takes one more step, and tells whether that was the last. */
    final Later<Boolean> advance() {
        double begun = Performance.now();
        if (moved >= size) {
            return finish();
        }
        double end = slices.end(moved, size);
        return move(moved, end).map(total -> {
            moved = total;
            // A step that only asked how far things had got says nothing of the connection's speed.
            if (total == end) {
                slices.took(Performance.now() - begun);
            }
            return false;
        });
    }

    /** Lets go of whatever else it has begun. */
    void abandon() {}

    final Import item() {
        return item;
    }

    final String name() {
        return Placement.fileName(item.src());
    }

    /** Null once the project no longer imports this file. */
    final @Nullable Source sourceIn(Workspace workspace) {
        for (Source source : workspace.sources().all()) {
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
