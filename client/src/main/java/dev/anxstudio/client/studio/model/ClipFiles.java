package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.merging.FileNames;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Interval;
import java.util.ArrayList;
import java.util.List;

/** The files that the clips of a track become: numbered in order of time, and named by their texts. */
public final class ClipFiles {
    private static final int MAX_TEXT = 50;

    private ClipFiles() {}

    /** One clip. Its name has no extension. */
    public record ClipFile(Interval interval, String name, String title) {}

    /** Clips that were moved off the track for an overlap count too; those of no length do not. */
    public static List<ClipFile> of(Document document, String track) {
        Document chosen = TrackFilter.only(document, List.of(track));
        ClipTrack.Kind kind = chosen.trackKinds().getOrDefault(track, ClipTrack.Kind.NOTES);
        List<Schedule.Entry> entries = new ArrayList<>(Schedule.of(chosen).entries());
        entries.removeIf(entry -> !entry.extent().endsAfter(entry.extent().start()));
        int digits = Math.max(2, Integer.toString(entries.size()).length());
        List<ClipFile> files = new ArrayList<>();
        for (Schedule.Entry entry : entries) {
            String stated = entry.clip().attributes().title();
            String title = Strings.oneLine(stated.isEmpty() ? kind.textOf(entry.clip()) : stated);
            String number = Integer.toString(files.size() + 1);
            String name = "0".repeat(digits - number.length()) + number + " " + Strings.start(title, MAX_TEXT);
            files.add(new ClipFile(entry.extent(), FileNames.safe(name), title));
        }
        return files;
    }
}
