package dev.anxstudio.client.studio.projects;

import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.text.Strings;
import java.util.List;

/**
 * Which page of which projects the list shows. An empty string leaves a filter out.
 *
 * @param days changed within this many days or, if negative, before them; 0 for any time
 * @param order a sort key, a space, and {@code asc} or {@code desc}
 */
record ListFilter(String title, String collection, String owner, int days, String order, int offset) {
    static final int PAGE_SIZE = 50;
    static final String NO_COLLECTION = "none";
    static final ListFilter ALL = new ListFilter("", "", "", 0, "modified desc", 0);

    private static final double DAY_MS = 86_400_000;

    boolean narrows() {
        return !(title + collection + owner).isEmpty() || days != 0;
    }

    ListFilter at(int newOffset) {
        return new ListFilter(title, collection, owner, days, order, newOffset);
    }

    /** The request for this page. */
    String path(double now) {
        List<String> sort = Strings.words(order);
        String time = days == 0 ? "" : (days > 0 ? "&from=" : "&to=") + (long) (now - Math.abs(days) * DAY_MS);
        return "project-list?title=" + PercentEncoding.encode(title) + "&collection="
                + PercentEncoding.encode(collection)
                + "&owner=" + PercentEncoding.encode(owner) + time + "&sort=" + sort.get(0) + "&order=" + sort.get(1)
                + "&offset=" + offset + "&limit=" + PAGE_SIZE;
    }
}
