package dev.anxstudio.server.project.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Peer;
import dev.anxstudio.edit.sync.PeerPosition;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.project.broadcast.BroadcastStore;
import dev.anxstudio.server.project.live.SimulatedEditor.Wire;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.project.log.ProjectLog;
import dev.anxstudio.server.tasks.TaskScheduler;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Editors and two nodes on one real database, with a network that delays, repeats and loses messages. Tabs and nodes
 * are killed at random. Only the sockets are simulated, so each seed runs the same way every time.
 */
class SimulationTest {
    private static final Limits LIMITS = new Limits(0, 0, 1 << 20, 25, 1000, 100, 1_000_000, 1, 1);
    private static final String PROJECT = "p";
    private static final int STEPS = 1_500;

    private final List<SimulatedEditor> editors = new ArrayList<>();
    private final List<Wire> wires = new ArrayList<>();
    private final Room[] nodes = new Room[2];
    private final TaskScheduler scheduler = new TaskScheduler();
    private Database database;
    private Random random;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        database = Database.open(DataFolder.create(folder).sqliteUrl());
        newLogs().create(PROJECT, Project.EMPTY);
        Arrays.setAll(nodes, node -> newNode());
        List.of("a", "b", "c", "d").forEach(name -> editors.add(new SimulatedEditor(name)));
    }

    @AfterEach
    void close() {
        scheduler.close();
        database.close();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void everyoneConvergesAndNothingAcknowledgedIsLost(long seed) {
        random = new Random(seed);
        for (int step = 0; step < STEPS; step++) {
            step(editors.get(random.nextInt(editors.size())));
        }
        settle();

        ProjectLog log = newLogs().of(PROJECT);
        Snapshot stored = log.current();
        List<String> logged = log.commits(0, stored.sequence()).stream()
                .map(commit -> commit.operation().id())
                .toList();
        assertThat(logged).doesNotHaveDuplicates().hasSizeGreaterThan(100);
        for (SimulatedEditor editor : editors) {
            assertThat(editor.replica.pending()).isEmpty();
            assertThat(editor.replica.project()).isEqualTo(stored.project());
            assertThat(logged).containsAll(editor.acknowledged);
            assertThat(editor.made)
                    .allMatch(id -> logged.contains(id) || editor.refusedIds().contains(id));
        }
    }

    private void step(SimulatedEditor editor) {
        int dice = random.nextInt(100);
        if (dice < 25) {
            edit(editor);
        } else if (dice < 50 && !wires.isEmpty()) {
            Wire wire = wires.get(Math.max(0, wires.size() - 1 - random.nextInt(6)));
            deliver(wire.toServer, wire.connection::receive);
        } else if (dice < 85 && editor.wire != null) {
            for (int burst = random.nextInt(4); burst >= 0; burst--) {
                deliver(editor.wire.toEditor, json -> editor.sync.receive(SyncMessage.fromJson(json)));
            }
        } else if (dice < 92) {
            nodes[random.nextInt(nodes.length)].log().current();
        } else if (dice < 97 && editor.wire == null) {
            connect(editor);
        } else if (dice >= 97) {
            mishap(editor);
        }
        editor.flush();
    }

    private void mishap(SimulatedEditor editor) {
        switch (random.nextInt(5)) {
            case 0 -> editor.restart();
            case 1 -> killNode(random.nextInt(nodes.length));
            default -> disconnect(editor);
        }
    }

    private void edit(SimulatedEditor editor) {
        Project project = editor.replica.project();
        List<Clip> clips = project.document().clips();
        String word = "w" + random.nextInt(100);
        Timestamp time = Timestamp.of(Rational.of(random.nextInt(100)));
        int kind = clips.isEmpty() ? 0 : random.nextInt(10);
        Clip clip = clips.isEmpty() ? null : clips.get(random.nextInt(Math.min(3, clips.size())));
        if (kind == 9) {
            editor.replica.undo();
            return;
        }
        editor.replica.edit("Edit", edit -> {
            switch (kind) {
                case 0, 1 -> edit.addClip(Clip.of("default", time, null).withDescription(word));
                case 2 -> edit.removeClip(clip.key());
                case 3 -> edit.changeClip(clip.withTimes(time, null));
                case 4 -> edit.changeClip(clip.withDescription(word + " " + clip.text()));
                case 5 -> edit.changeClip(clip.withDescription(clip.text() + " " + word));
                case 6 -> edit.tracks().rename(clip.track(), word);
                case 7 -> edit.addComment(clip.key(), time, word);
                default -> project.conflicts().forEach(conflict -> edit.resolve(conflict, random.nextBoolean()));
            }
        });
    }

    /** Delivers the next message. Now and then it also stays in the queue, to come again after others. */
    private void deliver(Deque<String> queue, Consumer<String> receiver) {
        String message = queue.poll();
        if (message != null) {
            if (random.nextInt(8) == 0 && !message.contains("\"welcome\"")) {
                queue.add(message);
            }
            receiver.accept(message);
        }
    }

    private void connect(SimulatedEditor editor) {
        Room room = nodes[random.nextInt(nodes.length)];
        Peer peer = new Peer("c" + wires.size(), editor.author, Role.EDITOR, PeerPosition.START);
        Wire wire = new Wire();
        wire.connection = new EditorConnection(room, wire, peer, () -> peer, LIMITS);
        room.enter(wire.connection);
        wires.add(wire);
        editor.wire = wire;
        editor.sync.connected();
    }

    private static void disconnect(SimulatedEditor editor) {
        editor.wire = null;
        editor.sync.disconnected();
    }

    private void killNode(int node) {
        Room dead = nodes[node];
        editors.stream()
                .filter(editor -> editor.wire != null && editor.wire.connection.room() == dead)
                .forEach(SimulationTest::disconnect);
        wires.removeIf(wire -> wire.connection.room() == dead);
        nodes[node] = newNode();
    }

    /** Mends the network, and delivers until all is quiet. */
    private void settle() {
        editors.stream().filter(editor -> editor.wire == null).forEach(this::connect);
        boolean busy = true;
        while (busy) {
            busy = false;
            Arrays.stream(nodes).forEach(node -> node.log().current());
            for (SimulatedEditor editor : editors) {
                editor.flush();
                busy |= !editor.wire.toServer.isEmpty() || !editor.wire.toEditor.isEmpty();
                deliver(editor.wire.toServer, editor.wire.connection::receive);
                deliver(editor.wire.toEditor, json -> editor.sync.receive(SyncMessage.fromJson(json)));
            }
        }
    }

    private Room newNode() {
        return new Room(PROJECT, newLogs(), new BroadcastStore(database, new EventBus(database)));
    }

    private LogRegistry newLogs() {
        return new LogRegistry(database, new EventBus(database), scheduler, LIMITS);
    }
}
