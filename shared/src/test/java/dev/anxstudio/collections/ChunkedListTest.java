package dev.anxstudio.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ChunkedListTest {
    private static final Comparator<Item> BY_KEY = Comparator.comparingInt(Item::key);

    private record Item(int key, int version) {}

    @Property(seed = "1", tries = 30)
    void followsASortedMapAndTellsWhatDiffersFromAnyEarlierVersion(@ForAll long seed) {
        Random random = new Random(seed);
        Map<Integer, Item> model = new TreeMap<>();
        List<ChunkedList<Item>> versions = new ArrayList<>(List.of(ChunkedList.<Item>of(List.of())));
        for (int step = 0; step < 20; step++) {
            List<Item> removed = new ArrayList<>();
            List<Item> added = new ArrayList<>();
            int from = random.nextInt(2000);
            int keptInTen = random.nextInt(3) * 5;
            for (int key = from + (random.nextBoolean() ? 2 : 900); key > from; key -= 1 + random.nextInt(20) / 19) {
                if (model.containsKey(key)) {
                    removed.add(model.remove(key));
                }
                if (random.nextInt(10) < keptInTen) {
                    model.put(key, new Item(key, step));
                    added.add(model.get(key));
                }
            }
            ChunkedList<Item> now = versions.get(step).updated(removed, added, BY_KEY);
            ChunkedList<Item> earlier = versions.get(random.nextInt(versions.size()));
            versions.add(now);

            assertThat(now).isEqualTo(List.copyOf(model.values()));
            assertThat(now.since(earlier, BY_KEY))
                    .isEqualTo(new ListDifference<>(without(earlier, now), without(now, earlier)));
        }
    }

    @Example
    void oneChangeInALongListTakesFewComparisons() {
        ChunkedList<Item> list = ChunkedList.of(
                IntStream.range(0, 100_000).mapToObj(key -> new Item(key, 0)).toList());
        AtomicInteger comparisons = new AtomicInteger();
        Comparator<Item> counted = (one, other) -> {
            comparisons.incrementAndGet();
            return BY_KEY.compare(one, other);
        };
        ListDifference<Item> edit = new ListDifference<>(List.of(list.get(777)), List.of(new Item(777, 1)));

        assertThat(list.updated(edit.removed(), edit.added(), counted).since(list, counted))
                .isEqualTo(edit);
        assertThat(comparisons.get()).isLessThan(60);
        assertThatThrownBy(() -> list.get(100_000)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    private static List<Item> without(List<Item> all, List<Item> others) {
        List<Item> rest = new ArrayList<>(all);
        rest.removeAll(new HashSet<>(others));
        return rest;
    }
}
