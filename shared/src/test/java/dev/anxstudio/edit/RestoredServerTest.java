package dev.anxstudio.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Peer;
import dev.anxstudio.edit.sync.PeerPosition;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.edit.sync.SyncClient;
import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An editor meets a server whose log is not the one that it knew. */
class RestoredServerTest {
    private static final Author ME = new Author("me", "Editor");
    private static final Author OTHER = new Author("other", "Colleague");

    private final List<Commit> log = new ArrayList<>();

    private void commit(Author author, String text) {
        Clip clip = Clip.of("a", Timestamp.parse("" + (log.size() + 1)), null).withDescription(text);
        Replica editor = new Replica(text, Replica.Stored.of(head()), Journal.NONE);
        log.add(new Commit(log.size() + 1, author, 0, editor.edit("Add clip", edit -> edit.addClip(clip))));
    }

    private Snapshot head() {
        return Snapshot.EMPTY.after(log);
    }

    private Replica knowingTheLog() {
        Replica replica = new Replica("me", Replica.Stored.of(Snapshot.EMPTY), Journal.NONE);
        replica.confirm(null, List.copyOf(log), List.of());
        return replica;
    }

    private void connect(Replica replica) {
        connect(replica, head());
    }

    private void connect(Replica replica, Snapshot server) {
        SyncClient client = new SyncClient(replica);
        client.connected();
        List<String> known = new ArrayList<>(((SyncMessage.Hello) client.outgoing()).pending());
        known.retainAll(log.stream().map(commit -> commit.operation().id()).toList());
        Peer peer = new Peer("1", ME, Role.EDITOR, PeerPosition.START);
        client.receive(new SyncMessage.Welcome(peer, server, List.of(), known, 1 << 20));
    }

    private static List<String> sentAgain(Replica replica) {
        replica.refused().forEach(replica::retry);
        return replica.project().document().clips().stream().map(Clip::text).toList();
    }

    @Test
    void lostEditsAreKeptAndJoinThoseMadeSinceTheRestore() {
        for (Author second : List.of(ME, OTHER)) {
            log.clear();
            commit(ME, "saved");
            commit(second, "lost");
            commit(ME, "gone");
            Replica replica = knowingTheLog();
            log.subList(1, 3).clear();
            commit(OTHER, "new");
            commit(OTHER, "newer");
            commit(OTHER, "newest");

            connect(replica);

            assertThat(replica.project().document().clips()).hasSize(4);
            assertThat(sentAgain(replica)).containsExactlyInAnyOrder("saved", "lost", "gone", "new", "newer", "newest");
        }
    }

    @Test
    void editsThatAreOnlyInTheSnapshotAreKeptToo() {
        commit(ME, "saved");
        commit(ME, "lost");
        Replica replica = new Replica("me", Replica.Stored.of(head()), Journal.NONE);
        log.remove(1);

        connect(replica);

        assertThat(sentAgain(replica)).containsExactly("saved", "lost");
    }

    private static Snapshot erasedToNothing() {
        return new Snapshot(9, "erasure", Project.EMPTY, 9);
    }

    @Test
    void anErasureIsNotTakenForARestoredBackup() {
        commit(OTHER, "zebulon");
        commit(ME, "mine");
        Replica replica = knowingTheLog();

        connect(replica, erasedToNothing());

        assertThat(replica.refused()).isEmpty();
    }

    @Test
    void afterARestoreAndAnErasureOnlyOnesOwnLostEditsAreKept() {
        commit(OTHER, "zebulon");
        commit(OTHER, "lost");
        Replica replica = new Replica("me", Replica.Stored.of(head()), Journal.NONE);
        commit(ME, "mine");
        replica.confirm(null, List.of(log.get(2)), List.of());
        log.subList(1, 3).clear();

        connect(replica, erasedToNothing());

        assertThat(sentAgain(replica)).containsExactly("mine");
    }

    @Test
    void anEditorThatIsOnlyFarBehindHasLostNothing() {
        commit(ME, "saved");
        Replica replica = knowingTheLog();
        commit(OTHER, "new");

        connect(replica);

        assertThat(replica.refused()).isEmpty();
    }
}
