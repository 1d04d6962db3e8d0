package dev.anxstudio.client.presentation;

import dev.anxstudio.client.playback.Presenter;
import dev.anxstudio.smil.Item;
import dev.anxstudio.smil.Presentation;
import dev.anxstudio.time.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The actors of the items that are on, and of those that are next, so that each is loaded before it is due. */
final class Cast {
    private static final double LOOK_AHEAD_SECONDS = 3;

    /** Browsers refuse to have many more media elements than this. */
    private static final int MAX_ACTORS = 64;

    private static final int MAX_STANDING_BY = 6;

    /** A seek to a time that was written as a decimal may land just short of it. */
    private static final double TOLERANCE_SECONDS = 1e-6;

    private final Presentation show;
    private final Stage stage;
    private final Loader loader;
    private final Presenter.Host host;
    private final Consumer<String> events;
    private final double[] begins;
    private final double[] ends;
    private final Map<Integer, Actor> actors = new HashMap<>();
    private final Set<String> complaints = new LinkedHashSet<>();
    private List<Actor> performing = List.of();

    /** {@code events} hears those of every actor's media. */
    Cast(Presentation show, Stage stage, Loader loader, Presenter.Host host, Consumer<String> events) {
        this.show = show;
        this.stage = stage;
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
    void perform(double time, boolean running, Sound sound) {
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
        on.forEach(index -> performing.add(actor(index)));
        boolean late = isLate(time);
        for (Actor actor : performing) {
            // One that is short of data stays playing, or it would never ask for more.
            actor.perform(time, running && (!late || actor.isLate(time)), sound);
            if (!actor.complaint().isEmpty()) {
                complaints.add(actor.complaint());
            }
        }
        next.forEach(index -> actor(index).standBy(sound));
    }

    boolean isLate(double time) {
        for (Actor actor : performing) {
            if (actor.isLate(time)) {
                return true;
            }
        }
        return false;
    }

    /** The time by the media that has been playing the longest; NaN if none is playing. */
    double clock() {
        for (Actor actor : performing) {
            if (!Double.isNaN(actor.clock())) {
                return actor.clock();
            }
        }
        return Double.NaN;
    }

    void displace() {
        actors.values().forEach(Actor::displace);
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

    private Actor actor(int index) {
        return actors.computeIfAbsent(index, absent -> {
            Item item = show.items().get(index);
            Figure figure = new Figure(item, stage.addFrame(index, item.region()), host);
            return new Actor(item, figure, loader.resolve(item.media().src()), loader.folder(), events);
        });
    }

    private void dismiss(int index) {
        Actor actor = actors.remove(index);
        if (actor != null) {
            actor.close();
        }
        stage.removeFrame(index);
    }
}
