package dev.anxstudio.client.studio.sharing;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.live.ProjectSocket;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.CopyField;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Submission;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;

/**
 * A project's public page: its link and embed code for everyone, and for an owner the controls to publish or unpublish
 * it.
 */
public final class PublishDialog {
    private final TemplateView view = new TemplateView("publish");
    private final CopyField link = new CopyField(view.get("codes"), "Link");
    private final CopyField embed = new CopyField(view.get("codes"), "Embed code");
    private final CopyField frame = new CopyField(view.get("codes"), "Embed code for sites that allow no scripts");
    private final Workspace workspace;
    private final String path;
    private final ProjectSocket connection;

    private PublishDialog(Workspace workspace, ProjectSocket connection) {
        this.workspace = workspace;
        this.path = Api.project(workspace.stored().id()) + "/publication";
        this.connection = connection;
    }

    public static void show(Workspace workspace, ProjectSocket connection) {
        PublishDialog dialog = new PublishDialog(workspace, connection);
        Api.get(dialog.path)
                .then(dialog::open, failure -> Toasts.failed("Could not see whether this is published", failure));
    }

    private void open(Json publication) {
        Submission.attach(view.get("form"), view.get("error"), this::publish);
        view.get("unpublish")
                .onClick(() -> Api.delete(path)
                        .then(
                                done -> {
                                    display(Json.NULL);
                                    view.get("publish").focus();
                                },
                                failure -> view.get("error").setText(Wording.sentence(failure))));
        view.get("form").setHidden(!connection.may(Role.OWNER));
        view.get("prefix").setText(Url.resolve("p/"));
        display(publication);
        new Dialog("Publish", view.root()).show();
    }

    private Promise<?> publish() {
        if (connection.hasUnsent()) {
            throw InputException.unsupported(
                    Location.NONE, "your latest edits have not reached the server yet; try again when they have");
        }
        String slug = view.get("slug").getValue().trim();
        Json request = Json.object().put("visibility", view.get("public").isChecked() ? "public" : "unlisted");
        return Api.put(path, slug.isEmpty() ? request : request.put("slug", slug))
                .chain(publication -> PosterUpload.send(workspace, publication))
                .map(this::display);
    }

    private boolean display(Json publication) {
        boolean published = publication.get("published").asBoolean();
        boolean current = publication.get("current").asBoolean();
        String url = publication.get("url").asString("");
        link.show(url, "");
        embed.show(publication.get("embed").asString(""), "");
        frame.show(publication.get("iframe").asString(""), "");
        view.get("open").setHidden(!published);
        view.get("unpublish").setHidden(!published);
        view.get("publish").setText(published ? "Publish changes" : "Publish");
        view.get("publish-state").setAttribute("data-state", !published ? "private" : current ? "live" : "offline");
        if (!published) {
            view.get("publish-state")
                    .setText(connection.may(Role.OWNER) ? "Not published" : "Not published. An owner can publish it.");
            return false;
        }
        boolean listed = publication.get("visibility").asString().equals("public");
        view.get("open").setAttribute("href", url);
        view.get("publish-state")
                .setText(current ? "Published, and up to date" : "Published, without the latest edits");
        view.get(listed ? "public" : "unlisted").setChecked(true);
        view.get("slug").setValue(publication.get("slug").asString());
        return true;
    }
}
