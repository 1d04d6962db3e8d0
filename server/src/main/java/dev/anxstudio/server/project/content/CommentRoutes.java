package dev.anxstudio.server.project.content;

import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RequestBody;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Timeline;

/** Comment threads. */
public record CommentRoutes(EditService editing) {
    private static final String PATH = DocumentRoutes.PATH + "/comments";

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.VIEWER, "The threads, oldest first")
                .answers(200, "{threads: [{key, author, created, text, clip, time, resolved, replies}]}")
                .to(this::list);
        routes.post(PATH, Access.COMMENTER, "Comment on a clip or a moment, or reply")
                .field("text", "string", "Plain text")
                .optional("clip", "string", "The key of the clip to comment on")
                .optional("time", "number", "The moment to comment on, in seconds")
                .optional("thread", "string", "The key of the thread to reply to")
                .header(EditService.IDEMPOTENCY_KEY, "Any text; a request repeated with it adds no second comment")
                .answers(201, "{key, sequence}")
                .to(this::add);
        routes.patch(PATH + "/{comment}", Access.COMMENTER, "Resolve or reopen a thread, or reword one's own comment")
                .optional("resolved", "boolean", "Whether the thread is settled")
                .optional("text", "string", "The new wording")
                .answers(200, DocumentRoutes.SEQUENCE)
                .to(this::change);
        routes.delete(PATH + "/{comment}", Access.COMMENTER, "Delete one's own comment, or as an owner anyone's")
                .answersNothing()
                .to(call -> editing.apply(call, "Delete comment", edit -> edit.removeComment(call.path("comment"))));
    }

    private void list(Call call) {
        Project project = editing.project(call);
        Timeline timeline = project.document().timeline();
        call.reply(
                "threads",
                project.threads(),
                thread -> describe(thread.first())
                        .put("clip", thread.first().clip())
                        .put("time", ApiTimes.seconds(thread.first().time(), timeline))
                        .put("resolved", thread.first().resolved())
                        .put(
                                "replies",
                                thread.replies().stream()
                                        .map(CommentRoutes::describe)
                                        .toList()));
    }

    private void add(Call call) {
        RequestBody body = call.body();
        String text = wording(body);
        Commit commit = editing.apply(call, "Comment", edit -> {
            if (body.has("thread")) {
                edit.reply(body.text("thread"), text);
            } else if (body.has("clip")) {
                Clip clip = edit.clip(body.text("clip"));
                edit.addComment(clip.key(), clip.start(), text);
            } else {
                edit.addComment("", ApiTimes.read(body, "time"), text);
            }
        });
        call.reply(EditService.describe(commit, ItemKind.COMMENT));
    }

    private void change(Call call) {
        RequestBody body = call.body();
        call.reply(EditService.describe(editing.apply(call, "Change comment", edit -> {
            if (body.has("text")) {
                edit.editComment(call.path("comment"), wording(body));
            }
            if (body.has("resolved")) {
                edit.resolveThread(call.path("comment"), body.flag("resolved"));
            }
        })));
    }

    private static String wording(RequestBody body) {
        if (body.text("text").isBlank()) {
            throw HttpError.badRequest("\"text\" cannot be empty");
        }
        return body.text("text");
    }

    private static Json describe(Comment comment) {
        return Json.object()
                .put("key", comment.key())
                .put("author", comment.author().toTree())
                .put("created", comment.created())
                .put("text", comment.text());
    }
}
