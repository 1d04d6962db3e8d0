package dev.anxstudio.client.studio.comments;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.KeyedRows;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import java.util.List;

/** One comment, with its author and what may be done to it. */
final class CommentRow implements KeyedRows.Row<Comment> {
    private final TemplateView view = new TemplateView("comment");
    private final CommentActions actions;
    private String key = "";

    CommentRow(CommentActions actions) {
        this.actions = actions;
        view.get("menu").onClick(this::offer);
    }

    @Override
    public Html root() {
        return view.root();
    }

    @Override
    public void show(Comment comment) {
        key = comment.key();
        Author author = comment.author().id().isEmpty() ? new Author("", "You") : comment.author();
        Labels.avatar(view.get("avatar"), author);
        view.get("author").setText(author.name());
        view.get("text").setText(comment.text());
        view.get("menu").setHidden(!actions.mayDelete(comment));
        if (comment.created() != 0) {
            Labels.age(view.get("age"), (double) comment.created());
        } else {
            view.get("age").setText(actions.connection() == null ? "" : "not sent yet");
        }
    }

    private void offer() {
        Comment comment = actions.workspace().project().comment(key);
        if (comment != null) {
            new Menu()
                    .item("Edit", "", actions.mayEdit(comment), () -> editText(comment))
                    .item("Delete", "", true, this::delete)
                    .showUnder(view.get("menu"));
        }
    }

    private void editText(Comment comment) {
        TemplateView body = new TemplateView("comment-edit");
        Html text = body.get("text");
        text.setValue(comment.text());
        new Dialog("Edit the comment", body.root())
                .withAction("Save", () -> {
                    if (Strings.isBlank(text.getValue())) {
                        throw InputException.malformed(Location.NONE, "a comment needs some text");
                    }
                    actions.edit("Edit comment", edit -> edit.editComment(key, Strings.trim(text.getValue())));
                })
                .show();
        TextFields.focusEnd(text);
    }

    private void delete() {
        Dialog.report("Delete this comment?", "Undo does not bring a comment back. Replies to it stay.", List.of())
                .withAction("Delete", () -> actions.edit("Delete comment", edit -> edit.removeComment(key)))
                .show();
    }
}
