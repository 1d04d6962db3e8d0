package dev.anxstudio.server.search;

import dev.anxstudio.server.search.Ranking.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** A hit with the texts of the clips before and after it on its track; null where there is no such clip. */
public record ConcordanceLine(
        SearchHit hit, @Nullable String before, @Nullable String after) {
    private static final int ROWS_PER_QUERY = 1000;

    /** Reads hits in the transaction that found them, since SQLite gives a deleted row's id to the next new one. */
    static List<ConcordanceLine> read(Handle handle, List<Place> places, boolean withImages) {
        Map<Long, IndexedRecording> wanted = new HashMap<>();
        for (Place place : places) {
            RecordingIndex index = place.index();
            for (int clip : new int[] {index.before(place.clip()), place.clip(), index.after(place.clip())}) {
                if (clip != RecordingIndex.NO_CLIP) {
                    wanted.put(index.row(clip), index.recording());
                }
            }
        }
        Map<Long, SearchHit> clips = clips(handle, wanted, withImages);
        List<ConcordanceLine> lines = new ArrayList<>();
        for (Place place : places) {
            RecordingIndex index = place.index();
            lines.add(new ConcordanceLine(
                    Objects.requireNonNull(clips.get(index.row(place.clip()))),
                    textOf(clips, index, index.before(place.clip())),
                    textOf(clips, index, index.after(place.clip()))));
        }
        return lines;
    }

    private static Map<Long, SearchHit> clips(Handle handle, Map<Long, IndexedRecording> wanted, boolean withImages) {
        Map<Long, SearchHit> clips = new HashMap<>();
        List<Long> rows = List.copyOf(wanted.keySet());
        for (int from = 0; from < rows.size(); from += ROWS_PER_QUERY) {
            String ids = rows.subList(from, Math.min(rows.size(), from + ROWS_PER_QUERY)).stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(","));
            handle.select("SELECT c.id, " + (withImages ? SearchHit.COLUMNS : SearchHit.COLUMNS_WITHOUT_IMAGE)
                            + " FROM cache_clips c WHERE c.id IN (" + ids + ")")
                    .map((row, context) -> Map.entry(
                            row.getLong(1), SearchHit.of(Objects.requireNonNull(wanted.get(row.getLong(1))), row)))
                    .forEach(clip -> clips.put(clip.getKey(), clip.getValue()));
        }
        return clips;
    }

    private static @Nullable String textOf(Map<Long, SearchHit> clips, RecordingIndex index, int clip) {
        if (clip == RecordingIndex.NO_CLIP) {
            return null;
        }
        SearchHit neighbour = Objects.requireNonNull(clips.get(index.row(clip)));
        return neighbour.body().isEmpty() ? neighbour.title() : neighbour.body();
    }
}
