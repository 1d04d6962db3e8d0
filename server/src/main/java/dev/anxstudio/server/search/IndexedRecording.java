package dev.anxstudio.server.search;

import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;

/** A recording that the index knows. See {@link ClipOrigin} for its address and page. */
public record IndexedRecording(
        ClipOrigin.Kind kind, String key, String address, String page, String title, int clips, long modified) {
    static final String COLUMNS = "o.id AS origin_id, o.address, o.page, o.title AS recording, o.clips, o.modified";

    static IndexedRecording of(ResultSet row) throws SQLException {
        String[] id = row.getString("origin_id").split(":", 2);
        return new IndexedRecording(
                ClipOrigin.Kind.valueOf(id[0].toUpperCase(Locale.ROOT)),
                id[1],
                row.getString("address"),
                row.getString("page"),
                row.getString("recording").isEmpty() ? "Untitled" : row.getString("recording"),
                row.getInt("clips"),
                row.getLong("modified"));
    }

    /** As in {@code cache_origins}. */
    public String id() {
        return ClipOrigin.idOf(kind, key);
    }

    /** Where it opens: its page, the studio, or a page that plays it from its own site. */
    public String url(String base) {
        return switch (kind) {
            case PROJECT -> base + "/#project=" + PercentEncoding.encode(key);
            case PUBLISHED, MEDIA -> new PublicAddress(base, address).page();
            case CRAWLED -> base + "/elsewhere?notes=" + PercentEncoding.encode(key);
        };
    }

    /** Where it opens at a clip. */
    public String url(String base, String clipId, double start) {
        return url(base)
                + (kind == ClipOrigin.Kind.PROJECT
                        ? PublicAddress.fragment("", start).replace('#', '&')
                        : PublicAddress.fragment(clipId, start));
    }
}
