package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a list that other people change. A row lasts as long as its item does, and the one with the focus is
 * never moved, so that the caret, a draft and the scroll position all stay.
 */
public final class KeyedRows<T> {
    private final Html list;
    private final Function<T, String> keyOf;
    private final Supplier<Row<T>> maker;
    private final Map<String, Row<T>> rows = new HashMap<>();

    /** The rows' elements as the page has them. */
    private final List<Html> order = new ArrayList<>();

    /** What shows one item. */
    public interface Row<T> {
        Html root();

        /** Is called again with each new state of the same item. */
        void show(T item);
    }

    public KeyedRows(Html list, Function<T, String> keyOf, Supplier<Row<T>> maker) {
        this.list = list;
        this.keyOf = keyOf;
        this.maker = maker;
    }

    public @Nullable Row<T> row(String key) {
        return rows.get(key);
    }

    public void show(List<T> items) {
        Set<String> gone = new HashSet<>(rows.keySet());
        items.forEach(item -> gone.remove(keyOf.apply(item)));
        for (String key : gone) {
            Html element = Objects.requireNonNull(rows.remove(key)).root();
            order.remove(element);
            element.remove();
        }
        for (int i = 0; i < items.size(); i++) {
            Row<T> row = rows.computeIfAbsent(keyOf.apply(items.get(i)), key -> maker.get());
            row.show(items.get(i));
            place(row.root(), i);
        }
    }

    /** Goes by index: TeaVM wraps an element that is put in a list, so {@code ==} would not know it again. */
    private void place(Html element, int index) {
        while (element.contains(Html.focused()) && order.indexOf(element) != index) {
            Html passed = order.remove(index);
            order.add(passed);
            list.append(passed);
        }
        if (order.indexOf(element) != index) {
            list.insertBefore(element, index < order.size() ? order.get(index) : null);
            order.remove(element);
            order.add(index, element);
        }
    }
}
