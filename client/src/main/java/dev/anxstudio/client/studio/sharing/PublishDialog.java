package dev.anxstudio.client.studio.sharing;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.files.TrackBoxes;
import dev.anxstudio.client.studio.live.ProjectSocket;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.CopyField;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Submission;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.VisibilityChoice;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A project's public page: its link and embed code for everyone, and for an owner the controls to publish or unpublish
 * it.
 */
public final class PublishDialog {
    private final TemplateView view = new TemplateView("publish");
    private final CopyField link = new CopyField(view.get("codes"), "Link");
    private final CopyField embed = new CopyField(view.get("codes"), "Embed code");
    private final CopyField frame = new CopyField(view.get("codes"), "Embed code for sites that allow no scripts");
    private final VisibilityChoice visibility = new VisibilityChoice(view.get("visibility"));
    private final Workspace workspace;
    private final String path;
    private final ProjectSocket connection;

    /** By the key of their track, which may be renamed while the dialog is open. */
    private final Map<String, Html> boxes = new LinkedHashMap<>();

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
        view.get("live").on("change", event -> showLiveHint());
        listTracks(publication);
        display(publication);
        new Dialog("Publish", view.root()).show();
    }

    private Promise<?> publish() {
        connection.requireAllSent();
        String slug = view.get("slug").getValue().trim();
        Json request = Json.object()
                .put("visibility", visibility.value())
                .put("live", view.get("live").isChecked());
        // Without a list, a live page also takes the tracks that are yet to be made.
        if (!view.get("live").isChecked() || !tickedTracks().equals(TrackFilter.visible(workspace.document()))) {
            request = request.put("tracks", tickedTracks());
        }
        return Api.put(path, slug.isEmpty() ? request : request.put("slug", slug))
                .chain(publication -> PosterUpload.send(workspace, publication))
                .map(this::display);
    }

    /** What is published stays ticked, and nothing else is. At first, all that is not hidden is. */
    private void listTracks(Json publication) {
        Document document = workspace.document();
        List<String> visible = TrackFilter.visible(document);
        List<String> ticked = publication.has("chosenTracks")
                ? SparseObject.list(publication, "chosenTracks", Json::asString)
                : visible;
        TrackBoxes.addTo(view.get("tracks"), document, name -> visible.contains(name) ? "" : "Hidden · ")
                .forEach((name, box) -> {
                    box.setChecked(ticked.contains(name));
                    boxes.put(workspace.project().trackKey(name), box);
                });
        view.get("track-choice").setHidden(boxes.isEmpty());
    }

    private List<String> tickedTracks() {
        List<String> names = new ArrayList<>();
        boxes.forEach((key, box) -> {
            ClipTrack track = workspace.project().track(key);
            if (track != null && box.isChecked()) {
                names.add(track.name());
            }
        });
        return names;
    }

    private void showLiveHint() {
        view.get("live-hint").setHidden(!view.get("live").isChecked());
    }

    private boolean display(Json publication) {
        boolean live = publication.get("live").asBoolean();
        view.get("live").setChecked(live);
        showLiveHint();
        boolean published = publication.get("published").asBoolean();
        boolean current = publication.get("current").asBoolean();
        String url = publication.get("url").asString("");
        // A browser does not tell another site's player who is signed in.
        boolean restricted = publication.get("visibility").asString("").equals(VisibilityChoice.SIGNED_IN);
        link.show(url, restricted ? "It asks people to sign in, and so cannot be embedded in other sites." : "");
        embed.show(restricted ? "" : publication.get("embed").asString(""), "");
        frame.show(restricted ? "" : publication.get("iframe").asString(""), "");
        List<String> tracks = SparseObject.list(publication, "tracks", Json::asString);
        view.get("public-tracks").setHidden(!published);
        view.get("public-tracks")
                .setText(
                        tracks.isEmpty()
                                ? "The page has no tracks."
                                : "Tracks on the page: " + String.join(", ", tracks));
        view.get("open").setHidden(!published);
        view.get("unpublish").setHidden(!published);
        view.get("publish").setText(published ? "Publish changes" : "Publish");
        view.get("publish-state")
                .setAttribute("data-state", !published ? "private" : current || live ? "live" : "offline");
        if (!published) {
            view.get("publish-state")
                    .setText(connection.may(Role.OWNER) ? "Not published" : "Not published. An owner can publish it.");
            return false;
        }
        view.get("open").setAttribute("href", url);
        view.get("publish-state")
                .setText(
                        live
                                ? "Published live"
                                : current ? "Published, and up to date" : "Published, without the latest edits");
        visibility.choose(publication.get("visibility").asString());
        view.get("slug").setValue(publication.get("slug").asString());
        return true;
    }
}
