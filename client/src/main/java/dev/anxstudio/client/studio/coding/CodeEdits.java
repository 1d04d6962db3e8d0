package dev.anxstudio.client.studio.coding;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.client.studio.model.ClipText;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimingEdits;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Timestamp;
import org.jspecify.annotations.Nullable;

/**
 * What a code does to its track. An open state is a clip without an end, so it is saved, shared and undone like any
 * other clip.
 */
final class CodeEdits {
    private final LaneLayout layout;
    private final Lane lane;
    private final Vocabulary vocabulary;

    CodeEdits(LaneLayout layout, Lane lane, Vocabulary vocabulary) {
        this.layout = layout;
        this.lane = lane;
        this.vocabulary = vocabulary;
    }

    /** The state that lasts to the end of the recording until it is stopped, wherever the playhead is. */
    @Nullable
    PlacedClip openState() {
        PlacedClip last = lane.upTo(Double.MAX_VALUE);
        return last != null && last.clip().end() == null && !isPoint(last) ? last : null;
    }

    @Nullable
    PlacedClip stateAt(double time) {
        PlacedClip open = openState();
        if (open != null && open.start() <= time + Seconds.TOLERANCE) {
            return open;
        }
        PlacedClip clip = lane.at(time + Seconds.TOLERANCE);
        return clip == null || isPoint(clip) ? null : clip;
    }

    String valueOf(PlacedClip clip) {
        return Strings.trim(lane.kind().textOf(clip.clip()));
    }

    void code(Edit edit, Vocabulary.Entry entry, double time) {
        if (entry.point()) {
            Clip point = Clip.of(pointTrack(edit), layout.stamp(time), null)
                    .withAttributes(Attributes.NONE.withClasses("point"));
            edit.addClip(ClipText.with(lane.kind(), point, entry.value()));
        } else {
            switchState(edit, entry.value(), time);
        }
    }

    private void switchState(Edit edit, String value, double time) {
        PlacedClip held = stateAt(time);
        boolean stopping = held != null && valueOf(held).equals(value);
        if (held != null && time - held.start() < TimingEdits.MIN_LENGTH / 2) {
            // On the state's first frame nothing of it would be left, so the key corrects it.
            if (!stopping) {
                edit.changeClip(ClipText.with(lane.kind(), held.clip(), value));
            } else if (held.clip().end() == null) {
                edit.removeClip(held.key());
            }
            return;
        }
        if (held != null) {
            edit.changeClip(held.clip().withTimes(held.clip().start(), layout.stamp(time)));
        }
        if (!stopping) {
            PlacedClip next = lane.after(time + Seconds.TOLERANCE);
            Timestamp end = held == null ? null : held.clip().end();
            end = end == null && next != null ? next.clip().start() : end;
            edit.addClip(ClipText.with(lane.kind(), Clip.of(lane.name(), layout.stamp(time), end), value));
        }
    }

    /** CMML allows no point inside a state of the same track, so points get an overflow track if there are states. */
    private String pointTrack(Edit edit) {
        if (vocabulary.entries().stream().allMatch(Vocabulary.Entry::point)) {
            return lane.name();
        }
        for (Lane other : layout.lanes()) {
            if (other.track().overflowOf().equals(lane.name())
                    && other.clips().stream().allMatch(this::isPoint)) {
                return other.name();
            }
        }
        String name = lane.name() + "-points";
        for (int number = 2; layout.lane(name) != null; number++) {
            name = lane.name() + "-points-" + number;
        }
        edit.tracks().put(lane.track().withName(name).withOverflowOf(lane.name()));
        return name;
    }

    private boolean isPoint(PlacedClip clip) {
        Vocabulary.Entry entry = vocabulary.entry(valueOf(clip));
        return clip.clip().end() == null
                && (ClipCollector.isMarkedAsPoint(clip.clip()) || (entry != null && entry.point()));
    }
}
