package dev.anxstudio.server.project.content;

import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Comment threads. */
public record CommentRoutes(EditService editing) {
    private static final String PATH = DocumentRoutes.PATH + "/comments";

    record CommentRequest(
            @Description("Plain text") String text,

            @Description("The key of the clip to comment on") @Nullable
            String clip,

            @Description("The moment to comment on, in seconds") @Nullable
            Timestamp time,

            @Description("The key of the thread to reply to") @Nullable
            String thread) {}

    record CommentPatch(
            @Description("Whether the thread is settled") @Nullable
            Boolean resolved,

            @Description("The new wording") @Nullable String text) {}

    record CommentReply(String key, Author author, long created, String text) {}

    record ThreadReply(
            String key,
            Author author,
            long created,
            String text,

            @Description("The clip's key; empty for a comment on a moment")
            String clip,

            @Nullable Rational time,
            boolean resolved,
            List<CommentReply> replies) {}

    record ThreadList(List<ThreadReply> threads) {}

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.VIEWER, "The threads, oldest first")
                .answers(200, ThreadList.class)
                .to(this::list);
        routes.post(PATH, Access.COMMENTER, "Comment on a clip or a moment, or reply")
                .takes(CommentRequest.class)
                .header(EditService.IDEMPOTENCY_KEY, "Any text; a request repeated with it adds no second comment")
                .answers(201, EditReply.class)
                .to(this::add);
        routes.patch(PATH + "/{comment}", Access.COMMENTER, "Resolve or reopen a thread, or reword one's own comment")
                .takes(CommentPatch.class)
                .answers(200, EditReply.class)
                .to(this::change);
        routes.delete(PATH + "/{comment}", Access.COMMENTER, "Delete one's own comment, or as an owner anyone's")
                .answersNothing()
                .to(call -> editing.apply(call, "Delete comment", edit -> edit.removeComment(call.path("comment"))));
    }

    private ThreadList list(Call call) {
        Project project = editing.project(call);
        Timeline timeline = project.document().timeline();
        return new ThreadList(project.threads().stream()
                .map(thread -> describe(thread.first(), thread.replies(), timeline))
                .toList());
    }

    private EditReply add(Call call) {
        CommentRequest request = call.body(CommentRequest.class);
        String text = notBlank(request.text());
        Commit commit = editing.apply(call, "Comment", edit -> {
            if (request.thread() != null) {
                edit.reply(request.thread(), text);
            } else if (request.clip() != null) {
                Clip clip = edit.clip(request.clip());
                edit.addComment(clip.key(), clip.start(), text);
            } else {
                edit.addComment("", Fields.required("time", request.time()), text);
            }
        });
        return EditReply.of(commit, ItemKind.COMMENT);
    }

    private EditReply change(Call call) {
        CommentPatch patch = call.body(CommentPatch.class);
        return EditReply.of(editing.apply(call, "Change comment", edit -> {
            if (patch.text() != null) {
                edit.editComment(call.path("comment"), notBlank(patch.text()));
            }
            if (patch.resolved() != null) {
                edit.resolveThread(call.path("comment"), patch.resolved());
            }
        }));
    }

    private static String notBlank(String text) {
        if (text.isBlank()) {
            throw HttpError.badRequest("\"text\" cannot be empty");
        }
        return text;
    }

    private static ThreadReply describe(Comment first, List<Comment> replies, Timeline timeline) {
        return new ThreadReply(
                first.key(),
                first.author(),
                first.created(),
                first.text(),
                first.clip(),
                ApiTimes.seconds(first.time(), timeline),
                first.resolved(),
                replies.stream()
                        .map(reply -> new CommentReply(reply.key(), reply.author(), reply.created(), reply.text()))
                        .toList());
    }
}
