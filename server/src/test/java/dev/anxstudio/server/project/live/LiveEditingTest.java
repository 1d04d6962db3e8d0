package dev.anxstudio.server.project.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.PeerPosition;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.LiveEditor;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.text.json.Json;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(Dialect.class)
class LiveEditingTest {
    private final LocalServer server;
    private final ApiClient owner;
    private final String project;
    private final LiveEditor ann;

    LiveEditingTest(Dialect dialect) {
        server = LocalServer.shared(dialect);
        owner = server.newUser();
        project = owner.newProject(SampleProject.CMML);
        ann = LiveEditor.join(owner, project);
    }

    @AfterEach
    void leave() {
        ann.close();
    }

    @Test
    void editsFromSocketsAndScriptsReachEveryone() {
        try (LiveEditor bob = LiveEditor.join(server.newMember(owner, project, Role.VIEWER), project)) {
            ann.edit(SampleProject.describe("c0", "live"));
            owner.post(project + "/clips", Map.of("start", 20, "text", "scripted"))
                    .ok();
            ann.awaitSaved();
            Project stored = SampleProject.stored(owner, project);
            assertThat(stored.document().clips()).extracting(Clip::text).containsExactly("live", "goodbye", "scripted");
            Await.until(
                    "both have it",
                    () -> bob.project().equals(stored) && ann.project().equals(stored));
        }
    }

    @Test
    void anEditorWhoseHelloNamesNoVersionKnowsTracksByName() {
        try (LiveEditor old = LiveEditor.join(owner, project)) {
            old.sendRaw("{\"type\":\"hello\",\"sequence\":0,\"lastOperation\":\"\",\"pending\":[],\"v\":1}");
            old.edit(SampleProject.describe("c0", "greeted"));
            old.awaitSaved();

            ann.edit(edit -> edit.tracks().rename("default", "speech"));
            ann.awaitSaved();

            Await.until(
                    "the rename arrives", () -> old.project().trackKey("speech").equals("speech"));
            assertThat(old.project().document().clips()).extracting(Clip::track).containsOnly("speech");
            assertThat(ann.project().trackKey("speech")).isEqualTo("default");
        }
    }

    @Test
    void peopleSeeWhereOthersAreAndWhenTheyLeave() {
        PeerPosition place = new PeerPosition(12.5, true, List.of("c1"));
        ann.moveTo(place);
        try (LiveEditor bob = LiveEditor.join(server.guest(link("viewer").string("url")), project)) {
            Await.until(
                    "Bob sees Ann",
                    () -> bob.peers().stream().anyMatch(peer -> peer.place().equals(place)));
            Await.until("Ann sees Bob", () -> ann.peers().size() == 1);
            assertThat(ann.peers().get(0).author().name()).isEqualTo("Visitor (guest)");
        }
        Await.until("Bob is gone", () -> ann.peers().isEmpty());
    }

    @Test
    void aLongTimeOfflineOnBothSidesMerges() {
        try (LiveEditor bob = LiveEditor.join(owner, project)) {
            bob.edit(SampleProject.describe("c1", "farewell"));
            bob.awaitSaved();
            bob.close();
            Await.until("Ann has it", () -> ann.project().clip("c1").text().equals("farewell"));
            for (int i = 0; i < 1_100; i++) {
                Clip clip = SampleProject.clip(10 + i, "note " + i);
                ann.edit(edit -> edit.addClip(clip));
                bob.edit(edit -> edit.addClip(clip.withTrack("bob")));
            }
            ann.edit(SampleProject.describe("c0", "the slow fox").andThen(SampleProject.describe("c1", "so long")));
            bob.edit(
                    SampleProject.describe("c0", "the quick fox jumps").andThen(SampleProject.describe("c1", "adieu")));
            ann.awaitSaved();
            bob.connect(owner).awaitSaved();

            Project stored = SampleProject.stored(owner, project);
            Await.until(
                    "both have it all",
                    () -> ann.project().equals(stored) && bob.project().equals(stored));
            assertThat(stored.document().clips()).hasSize(2_202);
            assertThat(stored.clip("c0").text()).isEqualTo("the slow fox jumps");
        }
        Json conflict = owner.get(project + "/conflicts").list("conflicts").get(0);
        assertThat(conflict.toString()).contains("\"current\":\"adieu\"", "\"other\":\"so long\"");
        owner.post(project + "/conflicts", Map.of("key", conflict.get("key"), "takeOther", true))
                .ok();
        assertThat(SampleProject.texts(owner, project).get(1)).isEqualTo("so long");

        Await.until("a late snapshot is stored", () -> snapshots().stream().anyMatch(sequence -> sequence > 1_700));
        assertThat(snapshots()).hasSizeLessThan(4).contains(0);
        assertThat(Snapshot.fromJson(
                                owner.get(project + "/snapshot?sequence=601").text())
                        .project()
                        .document()
                        .clips())
                .hasSize(602);
    }

    @Test
    void anOperationSentTwiceIsAppliedOnce() {
        Operation operation =
                Edit.make(ann.project(), "twice", "Add", edit -> edit.addClip(SampleProject.clip(30, "once")));
        ann.sendRaw(new SyncMessage.Submit(List.of(operation, operation)).toJson());
        assertThat(owner.post(project + "/operations", operation.toJson())
                        .ok()
                        .json()
                        .get("sequence")
                        .asInt())
                .isOne();
        ann.edit(SampleProject.describe("c0", "after"));
        ann.awaitSaved();
        assertThat(owner.get(project).json().get("sequence").asInt()).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource(Role.class)
    void eachOperationIsHeldToTheRoleAndARefusedOneIsKept(Role role) {
        try (LiveEditor member = LiveEditor.join(server.newMember(owner, project, role), project)) {
            member.edit(SampleProject.describe("c0", "changed"));
            member.edit(edit -> edit.addComment("c0", SampleProject.clip(0, "").start(), "a remark"));
            member.awaitSaved();
            Project stored = SampleProject.stored(owner, project);
            assertThat(stored.clip("c0").text().equals("changed")).isEqualTo(role.includes(Role.EDITOR));
            assertThat(stored.comments().isEmpty()).isEqualTo(role == Role.VIEWER);
            assertThat(member.project()).isEqualTo(stored);
            Project wanted = member.read((replica, sync) -> replica.projectWithRefused());
            assertThat(wanted.clip("c0").text()).isEqualTo("changed");
            assertThat(wanted.comments()).hasSize(1);
        }
    }

    @Test
    void outsidersAreToldNothing() {
        for (ApiClient outsider : List.of(server.anonymous(), server.newUser(), server.newAdministrator())) {
            try (LiveEditor editor = new LiveEditor(project, Journal.NONE).connect(outsider)) {
                assertThat(editor.awaitClosed().retry()).isFalse();
                assertThat(editor.project()).isEqualTo(Project.EMPTY);
            }
        }
    }

    @Test
    void revokingALinkEndsItsGuestsAndLeavesThemTheirWork() {
        ApiClient.Reply link = link("editor");
        ApiClient guest = server.guest(link.string("url"));
        try (LiveEditor editor = LiveEditor.join(guest, project)) {
            owner.delete(project + "/links/" + link.string("id")).ok();
            editor.edit(SampleProject.describe("c0", "too late"));
            assertThat(editor.awaitClosed().retry()).isFalse();
            assertThat(editor.project().clip("c0").text()).isEqualTo("too late");
        }
        assertThat(SampleProject.texts(owner, project)).doesNotContain("too late");
        guest.get(project).problem(404);
        guest.post("/api/guest/accept", Map.of("secret", ApiClient.secretOf(link.string("url"))))
                .problem(404);
    }

    @Test
    void anExpiredLinkEndsItsGuests() {
        long tomorrow = System.currentTimeMillis() + Duration.ofDays(1).toMillis();
        ApiClient.Reply link = owner.post(project + "/links", Map.of("role", "editor", "expires", tomorrow));
        ApiClient guest = server.guest(link.string("url"));
        try (LiveEditor editor = LiveEditor.join(guest, project)) {
            server.database().execute("UPDATE guest_links SET expires = 1 WHERE id = ?", link.string("id"));
            editor.edit(SampleProject.describe("c0", "too late"));
            assertThat(editor.awaitClosed().retry()).isFalse();
        }
        guest.get(project).problem(404);
        assertThat(owner.get(project + "/links").list("links")).isEmpty();
        owner.post(project + "/links", Map.of("role", "viewer", "expires", 1)).problem(400);
        link("owner").problem(400);
    }

    @Test
    void aNewRoleTakesEffectAtOnceAndTheTrashEndsAll() {
        ApiClient member = server.user("demoted");
        owner.put(project + "/members/demoted", Map.of("role", "editor")).ok();
        try (LiveEditor editor = LiveEditor.join(member, project)) {
            owner.put(project + "/members/demoted", Map.of("role", "viewer")).ok();
            assertThat(editor.awaitClosed().retry()).isTrue();
            Role role = editor.connect(member)
                    .awaitLive()
                    .read((replica, sync) -> sync.self().role());
            assertThat(role).isEqualTo(Role.VIEWER);
        }
        owner.delete(project).ok();
        assertThat(ann.awaitClosed().retry()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"not JSON", "{\"v\": 2}", "{\"v\": 1, \"type\": \"closed\"}"})
    void aBadMessageEndsTheConnectionWithTheReason(String message) {
        ann.sendRaw(message);
        assertThat(ann.awaitClosed().reason()).containsAnyOf("expected", "newer release", "hello first");
    }

    private ApiClient.Reply link(String role) {
        return owner.post(project + "/links", Map.of("role", role));
    }

    private List<Integer> snapshots() {
        String id = project.substring(project.lastIndexOf('/') + 1);
        return server.database()
                .read(handle -> handle.select("SELECT sequence FROM snapshots WHERE project = ?", id)
                        .mapTo(Integer.class)
                        .list());
    }
}
