package dev.anxstudio.client.playback.smil;

import dev.anxstudio.client.playback.SmilBridge;
import dev.anxstudio.smil.Presentation;
import dev.anxstudio.smil.ScheduledItem;
import dev.anxstudio.time.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The players of the active items, and of those that come next, so that each is loaded before it is due. */
final class ItemPlayers {
    private static final double LOOK_AHEAD_SECONDS = 3;

    /** Browsers refuse to have many more media elements than this. */
    private static final int MAX_ACTIVE = 64;

    private static final int MAX_PRELOADED = 6;

    /** A seek to a time that was written as a decimal may land just short of it. */
    private static final double TOLERANCE_SECONDS = 1e-6;

    private final Presentation presentation;
    private final SmilViewport viewport;
    private final SmilLoader loader;
    private final SmilBridge.Host host;
    private final Consumer<String> events;
    private final double[] begins;
    private final double[] ends;
    private final Map<Integer, ItemPlayer> players = new HashMap<>();
    private final Set<String> failedFiles = new LinkedHashSet<>();
    private List<ItemPlayer> ordered = List.of();

    /** {@code events} receives those of every item's media. */
    ItemPlayers(
            Presentation presentation,
            SmilViewport viewport,
            SmilLoader loader,
            SmilBridge.Host host,
            Consumer<String> events) {
        this.presentation = presentation;
        this.viewport = viewport;
        this.loader = loader;
        this.host = host;
        this.events = events;
        begins = new double[presentation.items().size()];
        ends = new double[begins.length];
        for (int i = 0; i < begins.length; i++) {
            Interval extent = presentation.items().get(i).extent();
            begins[i] = extent.start().toDouble();
            ends[i] = extent.end() == null
                    ? Double.POSITIVE_INFINITY
                    : extent.end().toDouble();
        }
    }

    static boolean contains(Interval extent, double time) {
        double moment = time + TOLERANCE_SECONDS;
        return extent.start().toDouble() <= moment
                && (extent.end() == null || moment < extent.end().toDouble());
    }

    /** Shows the items that are active at a time, preloads the next, and closes the rest. */
    void update(double time, SoundSettings sound) {
        double moment = time + TOLERANCE_SECONDS;
        boolean over =
                !presentation.endless() && moment >= presentation.duration().toDouble();
        List<Integer> active = new ArrayList<>();
        List<Integer> next = new ArrayList<>();
        for (int i = 0; i < begins.length && begins[i] <= moment + LOOK_AHEAD_SECONDS; i++) {
            boolean due = over ? presentation.items().get(i).held() : begins[i] <= moment && moment < ends[i];
            if (due && active.size() < MAX_ACTIVE) {
                active.add(i);
            } else if (begins[i] > moment && next.size() < MAX_PRELOADED) {
                next.add(i);
            }
        }
        for (Integer index : new ArrayList<>(players.keySet())) {
            if (!active.contains(index) && !next.contains(index)) {
                remove(index);
            }
        }
        ordered = new ArrayList<>();
        for (int index : active) {
            ItemPlayer player = player(index);
            ordered.add(player);
            player.show(time, sound);
            if (!player.failedFile().isEmpty()) {
                failedFiles.add(player.failedFile());
            }
        }
        for (int index : next) {
            ordered.add(player(index));
            player(index).preload(sound);
        }
    }

    /** In order of their begins, so that the media that has played the longest leads the clock. */
    List<ItemPlayer> all() {
        return ordered;
    }

    String warning() {
        return failedFiles.isEmpty()
                ? ""
                : "Missing, or of a type that this browser lacks: " + String.join(", ", failedFiles);
    }

    void close() {
        new ArrayList<>(players.keySet()).forEach(this::remove);
        ordered = List.of();
    }

    private ItemPlayer player(int index) {
        return players.computeIfAbsent(index, absent -> {
            ScheduledItem item = presentation.items().get(index);
            ItemView view = new ItemView(item, viewport.addFrame(index, item.region()), host);
            return new ItemPlayer(item, view, loader.resolve(item.media().src()), loader.folder(), events);
        });
    }

    private void remove(int index) {
        ItemPlayer player = players.remove(index);
        if (player != null) {
            player.close();
        }
        viewport.removeFrame(index);
    }
}
