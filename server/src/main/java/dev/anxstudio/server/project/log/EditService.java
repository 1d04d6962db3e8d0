package dev.anxstudio.server.project.log;

import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import java.util.List;
import java.util.function.Consumer;

/** Turns a request into an operation in its project's log, made by its caller in their role. */
public record EditService(LogRegistry logs) {
    /** The header by which a script can send a request again without the edit being made twice. */
    public static final String IDEMPOTENCY_KEY = "Idempotency-Key";

    private static final int ID_LENGTH = 24;

    /** The project as it is now. */
    public Project project(Call call) {
        return logs.of(call.project()).current().project();
    }

    /** The past as the caller may see it. */
    public HistoryView historyView(Call call) {
        return new HistoryView(project(call), call.role());
    }

    /** Commits an edit, and returns the commit once it is durable. For a repeated request that is the first one's. */
    public Commit apply(Call call, String label, Consumer<Edit> action) {
        String key = call.context().header(IDEMPOTENCY_KEY);
        String id = key == null
                ? Secrets.newId()
                : Secrets.hash(call.caller().id() + key).substring(0, ID_LENGTH);
        Commit earlier = key == null ? null : logs.of(call.project()).find(id);
        return earlier != null ? earlier : apply(call, Edit.make(project(call), id, label, action));
    }

    /** Commits an operation, and returns the commit in the version that the operation was written in. */
    public Commit applyInItsVersion(Call call, Operation operation) {
        ProjectLog log = logs.of(call.project());
        Snapshot before = log.current();
        Commit commit = apply(call, operation);
        if (operation.version() > 1) {
            return commit;
        }
        boolean next = commit.sequence() == before.sequence() + 1;
        return (next ? Commit.inVersion1(before.project(), List.of(commit)) : log.inVersion(1, List.of(commit))).get(0);
    }

    private Commit apply(Call call, Operation operation) {
        ProjectLog log = logs.of(call.project());
        SubmitResult result = log.submit(List.of(operation), call.caller().author(), call.role())
                .get(0);
        HttpError refusal = result.refusal();
        if (refusal != null) {
            throw refusal;
        }
        Commit commit = log.commits(result.sequence() - 1, result.sequence()).get(0);
        return result.repeated() ? historyView(call).of(commit) : commit;
    }
}
