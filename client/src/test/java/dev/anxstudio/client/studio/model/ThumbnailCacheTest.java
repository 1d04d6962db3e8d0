package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThumbnailCacheTest {
    private final List<String> dropped = new ArrayList<>();
    private final ThumbnailCache<String> cache = new ThumbnailCache<>(2, dropped::add);

    @Test
    void givesOnlyAPictureFromTheStretchAndDropsTheOneUnusedForLongest() {
        cache.add(1, "one");
        cache.add(2, "two");

        assertThat(cache.within(new TimeRange(1.1, 2))).isNull();
        assertThat(cache.within(new TimeRange(0, 5))).isEqualTo("two");
        assertThat(cache.within(new TimeRange(0, 2.5))).isEqualTo("one");
        cache.add(3, "three");
        assertThat(dropped).containsExactly("two");
        cache.clear();
        assertThat(dropped).containsExactly("two", "one", "three");
    }
}
