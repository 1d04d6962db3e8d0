package dev.anxstudio.server.search;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * A clip that was found, or the recording as a whole.
 *
 * @param whole whether it is the recording's own title and metadata that were found
 * @param image empty if there is none; it begins with a slash if it is on this server
 */
public record SearchHit(
        IndexedRecording recording,
        boolean whole,
        String clipId,
        String track,
        String speaker,
        double start,
        @Nullable Double end,
        String title,
        String body,
        String image) {
    private static final String TEXT =
            "c.clip_key, c.clip_id, c.track, c.speaker, c.start_time, c.end_time, c.title, c.body";
    static final String COLUMNS = TEXT + ", c.image";
    static final String COLUMNS_WITHOUT_IMAGE = TEXT + ", '' AS image";

    static SearchHit of(IndexedRecording recording, ResultSet row) throws SQLException {
        double end = row.getDouble("end_time");
        return new SearchHit(
                recording,
                row.getString("clip_key").isEmpty(),
                row.getString("clip_id"),
                row.getString("track"),
                row.getString("speaker"),
                row.getDouble("start_time"),
                end < 0 ? null : end,
                row.getString("title"),
                row.getString("body"),
                row.getString("image"));
    }

    public String url(String base) {
        return whole ? recording.url(base) : recording.url(base, clipId, start);
    }

    public String imageUrl(String base) {
        return image.startsWith("/") ? base + image : image;
    }
}
