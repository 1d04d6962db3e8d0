package dev.anxstudio.client.studio.live;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.session.Transport;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Peer;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.events.KeyboardEvent;

/** Shows in the header who else is here, and follows one of them on request. */
public final class PresenceBar {
    private static final int MAX_AVATARS = 4;

    /** How far a follower's playing may stray before it jumps, in seconds. Jumping more often would stutter. */
    private static final double MAX_DRIFT = 1.5;

    private static final List<String> HARMLESS_KEYS = List.of("Tab", "Shift", "Control", "Alt", "Meta");

    private final TemplateView view = new TemplateView("presence-bar");
    private final Workspace workspace;
    private final PresenceTracker presence;
    private List<Author> shown = List.of();

    /** The connection that is followed; empty for none. */
    private String leader = "";

    public static void attach(EditorScreen screen, PresenceTracker presence) {
        new PresenceBar(screen, presence).refresh();
    }

    private PresenceBar(EditorScreen screen, PresenceTracker presence) {
        this.workspace = screen.workspace();
        this.presence = presence;
        screen.headerSlot().append(view.root());
        view.get("people").onClick(this::offer);
        view.get("following").onClick(() -> follow(""));
        presence.changed().listen(this::refresh);
        // The user's own input ends following, or both people would be moving the playhead and the selection.
        screen.root().addEventListener("pointerdown", event -> stopFollowingOnInput(Html.targetOf(event)), true);
        screen.root()
                .addEventListener(
                        "keydown",
                        (KeyboardEvent event) -> {
                            if (!HARMLESS_KEYS.contains(event.getKey())) {
                                stopFollowingOnInput(Html.targetOf(event));
                            }
                        },
                        true);
    }

    private void stopFollowingOnInput(Html target) {
        if (!leader.isEmpty() && !target.matches(".following, .menu *, .tab")) {
            follow("");
        }
    }

    private void offer() {
        Menu menu = new Menu();
        for (Peer peer : presence.peers()) {
            String where = Labels.role(peer.role()) + " · " + Labels.moment(presence.playhead(peer));
            menu.item("Follow " + presence.name(peer), where, true, () -> follow(peer.connection()));
        }
        menu.showUnder(view.get("people"));
    }

    private void follow(String connection) {
        leader = connection;
        refresh();
    }

    private void refresh() {
        List<Author> people = new ArrayList<>();
        Peer followed = null;
        for (Peer peer : presence.peers()) {
            people.add(peer.author());
            followed = peer.connection().equals(leader) ? peer : followed;
        }
        view.root().setHidden(people.isEmpty());
        view.get("following").setHidden(followed == null);
        if (!people.equals(shown)) {
            shown = people;
            showPeople();
        }
        if (followed != null) {
            view.get("following").setText("Following " + followed.author().name());
            mirror(followed);
        }
    }

    private void showPeople() {
        List<String> names = new ArrayList<>();
        presence.peers().forEach(peer -> names.add(presence.name(peer)));
        view.get("people").setAttribute("title", String.join(", ", names));
        view.get("count").setText((shown.size() + 1) + " here");
        view.get("avatars").replaceChildren();
        for (Author person : shown.subList(0, Math.min(MAX_AVATARS, shown.size()))) {
            Html avatar = new TemplateView("avatar").root();
            Labels.avatar(avatar, person);
            view.get("avatars").append(avatar);
        }
    }

    private void mirror(Peer peer) {
        Transport transport = workspace.transport();
        double time = presence.playhead(peer);
        boolean playing =
                peer.place().playing() && time < workspace.laneLayout().extent().end();
        List<String> selection = new ArrayList<>(peer.place().selection());
        selection.removeIf(key -> workspace.laneLayout().clip(key) == null);
        if (!selection.equals(new ArrayList<>(workspace.selection().keys()))) {
            workspace.selection().select(selection);
        }
        if (!playing) {
            transport.pause();
        }
        if (Math.abs(transport.position() - time) > (transport.isPlaying() ? MAX_DRIFT : 0)) {
            transport.seek(time);
        }
        if (playing && !transport.isPlaying()) {
            transport.play();
        }
    }
}
