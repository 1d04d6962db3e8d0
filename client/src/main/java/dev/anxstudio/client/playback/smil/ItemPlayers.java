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

/** The actors of the items that are on, and of those that are next, so that each is loaded before it is due. */
final class ItemPlayers {
    private static final double LOOK_AHEAD_SECONDS = 3;

    /** Browsers refuse to have many more media elements than this. */
    private static final int MAX_ACTORS = 64;

    private static final int MAX_STANDING_BY = 6;

    /** A seek to a time that was written as a decimal may land just short of it. */
    private static final double TOLERANCE_SECONDS = 1e-6;

    private final Presentation show;
    private final SmilViewport viewport;
    private final SmilLoader loader;
    private final SmilBridge.Host host;
    private final Consumer<String> events;
    private final double[] begins;
    private final double[] ends;
    private final Map<Integer, ItemPlayer> actors = new HashMap<>();
    private final Set<String> complaints = new LinkedHashSet<>();
    private List<ItemPlayer> performing = List.of();

    /** {@code events} hears those of every actor's media. */
    ItemPlayers(
            Presentation show,
            SmilViewport viewport,
            SmilLoader loader,
            SmilBridge.Host host,
            Consumer<String> events) {
        this.show = show;
        this.viewport = viewport;
        this.loader = loader;
        this.host = host;
        this.events = events;
        begins = new double[show.items().size()];
        ends = new double[begins.length];
        for (int i = 0; i < begins.length; i++) {
            Interval extent = show.items().get(i).extent();
            begins[i] = extent.start().toDouble();
            ends[i] = extent.end() == null
                    ? Double.POSITIVE_INFINITY
                    : extent.end().toDouble();
        }
    }

    static boolean holds(Interval extent, double time) {
        double moment = time + TOLERANCE_SECONDS;
        return extent.start().toDouble() <= moment
                && (extent.end() == null || moment < extent.end().toDouble());
    }

    /** Puts on what belongs to a time. It plays if the clock is {@code running} and nothing is late. */
    void perform(double time, boolean running, SoundSettings sound) {
        double moment = time + TOLERANCE_SECONDS;
        boolean over = !show.endless() && moment >= show.duration().toDouble();
        List<Integer> on = new ArrayList<>();
        List<Integer> next = new ArrayList<>();
        for (int i = 0; i < begins.length && begins[i] <= moment + LOOK_AHEAD_SECONDS; i++) {
            boolean due = over ? show.items().get(i).held() : begins[i] <= moment && moment < ends[i];
            if (due && on.size() < MAX_ACTORS) {
                on.add(i);
            } else if (begins[i] > moment && next.size() < MAX_STANDING_BY) {
                next.add(i);
            }
        }
        for (Integer index : new ArrayList<>(actors.keySet())) {
            if (!on.contains(index) && !next.contains(index)) {
                dismiss(index);
            }
        }
        performing = new ArrayList<>();
        on.forEach(index -> performing.add(player(index)));
        boolean late = isLate(time);
        for (ItemPlayer player : performing) {
            // One that is short of data stays playing, or it would never ask for more.
            player.perform(time, running && (!late || player.isLate(time)), sound);
            if (!player.complaint().isEmpty()) {
                complaints.add(player.complaint());
            }
        }
        next.forEach(index -> player(index).standBy(sound));
    }

    boolean isLate(double time) {
        for (ItemPlayer player : performing) {
            if (player.isLate(time)) {
                return true;
            }
        }
        return false;
    }

    /** The time by the media that has been playing the longest; NaN if none is playing. */
    double clock() {
        for (ItemPlayer player : performing) {
            if (!Double.isNaN(player.clock())) {
                return player.clock();
            }
        }
        return Double.NaN;
    }

    void displace() {
        actors.values().forEach(ItemPlayer::displace);
    }

    String warning() {
        return complaints.isEmpty()
                ? ""
                : "Missing, or of a type that this browser lacks: " + String.join(", ", complaints);
    }

    void close() {
        new ArrayList<>(actors.keySet()).forEach(this::dismiss);
        performing = List.of();
    }

    private ItemPlayer player(int index) {
        return actors.computeIfAbsent(index, absent -> {
            ScheduledItem item = show.items().get(index);
            ItemView view = new ItemView(item, viewport.addFrame(index, item.region()), host);
            return new ItemPlayer(item, view, loader.resolve(item.media().src()), loader.folder(), events);
        });
    }

    private void dismiss(int index) {
        ItemPlayer player = actors.remove(index);
        if (player != null) {
            player.close();
        }
        viewport.removeFrame(index);
    }
}
