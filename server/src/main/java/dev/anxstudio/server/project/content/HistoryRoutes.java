package dev.anxstudio.server.project.content;

import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.OmitIfNull;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.server.project.log.HistoryView;
import dev.anxstudio.server.project.log.ProjectLog;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who changed what and when, named versions, and going back to one. */
public final class HistoryRoutes {
    private static final String PATH = DocumentRoutes.PATH;
    private static final int DEFAULT_PAGE = 50;
    private static final int MAX_PAGE = 500;
    private static final int MAX_CHANGES_SHOWN = 20;

    private final EditService editing;
    private final VersionStore versions;

    record HistoryPage(
            @Description("Each with its first " + MAX_CHANGES_SHOWN + " changes")
            List<CommitReply> commits,

            @Description("The \"before\" of the next page; null on the last") @Nullable
            Integer next,

            @Description("The erasure with which the history begins, if there was one") @OmitIfNull @Nullable
            CommitReply erasure) {}

    record VersionRequest(
            @Description("Such as \"Sent for review\"") String name,

            @Description("The last edit that it includes; the latest by default") @Nullable
            Long sequence) {}

    record VersionReply(String id, int sequence, String name, String author, long created) {
        static VersionReply of(VersionStore.Version version) {
            return new VersionReply(
                    version.id(), version.sequence(), version.name(), version.author(), version.created());
        }
    }

    record VersionList(List<VersionReply> versions) {}

    record RestoreRequest(
            @Description("The last edit to keep; 0 for the project's start")
            long sequence) {}

    public HistoryRoutes(EditService editing, Database database) {
        this.editing = editing;
        this.versions = new VersionStore(database);
    }

    public void addTo(RouteRegistry routes) {
        routes.get(PATH + "/history", Access.VIEWER, "The project's edits, the latest first")
                .query("before", "Only edits with a lower sequence: the last page's \"next\"")
                .query("limit", "At most " + MAX_PAGE + "; " + DEFAULT_PAGE + " by default")
                .query("v", DocumentRoutes.READS)
                .answers(200, HistoryPage.class)
                .to(this::history);
        routes.get(PATH + "/versions", Access.VIEWER, "The named versions, the latest first")
                .answers(200, VersionList.class)
                .to(call -> new VersionList(versions.of(call.project()).stream()
                        .map(VersionReply::of)
                        .toList()));
        routes.post(PATH + "/versions", Access.EDITOR, "Name a version")
                .takes(VersionRequest.class)
                .answers(201, VersionReply.class)
                .to(this::name);
        routes.delete(PATH + "/versions/{version}", Access.EDITOR, "Take a name away; the history stays")
                .answersNothing()
                .to(call -> versions.remove(call.project(), call.path("version")));
        routes.post(PATH + "/restore", Access.EDITOR, "Make the document and tracks what they were, as a new edit")
                .takes(RestoreRequest.class)
                .answers(200, EditReply.class)
                .to(this::restore);
    }

    private HistoryPage history(Call call) {
        ProjectLog log = editing.logs().of(call.project());
        Snapshot now = log.current();
        HistoryView view = new HistoryView(now.project(), call.role());
        int first = now.erased();
        int to = Math.min(now.sequence(), call.query("before", Integer.MAX_VALUE) - 1);
        int from = Math.max(first, to - Math.max(1, Math.min(call.query("limit", DEFAULT_PAGE), MAX_PAGE)));
        List<CommitReply> commits = new ArrayList<>();
        int version = DocumentRoutes.versionRead(call);
        for (Commit whole : log.inVersion(version, log.commits(from, to))) {
            Commit commit = view.of(whole);
            if (!commit.operation().changes().isEmpty()) {
                commits.add(0, CommitReply.abridged(commit, MAX_CHANGES_SHOWN, version));
            }
        }
        CommitReply erasure =
                first == 0 ? null : CommitReply.of(log.commits(first - 1, first).get(0));
        return new HistoryPage(commits, from == first ? null : from + 1, erasure);
    }

    private VersionReply name(Call call) {
        VersionRequest request = call.body(VersionRequest.class);
        int sequence = sequence(call, request.sequence());
        String name = Fields.line("name", request.name());
        return VersionReply.of(versions.add(
                call.project(), sequence, name, call.caller().author().name()));
    }

    private EditReply restore(Call call) {
        int sequence = sequence(call, call.body(RestoreRequest.class).sequence());
        Project earlier = editing.logs().of(call.project()).at(sequence).project();
        String name = versions.of(call.project()).stream()
                .filter(version -> version.sequence() == sequence)
                .map(version -> "\"" + version.name() + "\"")
                .findFirst()
                .orElse("version " + sequence);
        return EditReply.of(editing.apply(call, "Restore " + name, edit -> edit.restore(earlier)));
    }

    /** The sequence that a request names, or without one the latest. */
    private int sequence(Call call, @Nullable Long asked) {
        Snapshot now = editing.logs().of(call.project()).current();
        int latest = now.sequence();
        long sequence = asked == null ? latest : asked;
        if (sequence < now.erased()) {
            throw HttpError.notFound("the project's history before " + now.erased() + " was erased");
        }
        if (sequence > latest) {
            throw HttpError.notFound("the project's history ends at " + latest);
        }
        return (int) sequence;
    }
}
