package dev.anxstudio.client.studio.collections;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.ui.CopyField;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.Submission;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.VisibilityChoice;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;

/** A collection's page: its link, an owner's controls for it, and the projects that it cannot show yet. */
final class CollectionPublishDialog {
    private final TemplateView view = new TemplateView("collection-publish");
    private final CopyField link = new CopyField(view.get("link"), "Link");
    private final VisibilityChoice visibility = new VisibilityChoice(view.get("visibility"));
    private final ProjectCollection collection;
    private final String path;
    private final boolean owner;

    /** The visibility of the page as it is saved, which the projects that are published from here get too. */
    private String saved = "";

    private boolean closed;

    private CollectionPublishDialog(ProjectCollection collection) {
        this.collection = collection;
        this.path = collection.path() + "/publication";
        this.owner = collection.role() == Role.OWNER;
    }

    static void show(ProjectCollection collection) {
        CollectionPublishDialog dialog = new CollectionPublishDialog(collection);
        Api.get(dialog.path)
                .then(dialog::open, failure -> Toasts.failed("Could not see whether this is published", failure));
    }

    private void open(Json page) {
        Submission.attach(view.get("form"), view.get("error"), this::publish);
        Submission.attach(view.get("rest"), view.get("rest-error"), this::askForTracks);
        view.get("unpublish")
                .onClick(() -> Api.delete(path)
                        .chain(done -> refresh())
                        .then(
                                done -> view.get("publish").focus(),
                                failure -> view.get("error").setText(Wording.sentence(failure))));
        view.get("form").setHidden(!owner);
        view.get("prefix").setText(Url.resolve("c/"));
        view.get("title").setValue(collection.name());
        display(page);
        new Dialog("Publish " + collection.name(), view.root())
                .onClose(() -> closed = true)
                .show();
    }

    private Promise<Boolean> refresh() {
        return Api.get(path).map(this::display);
    }

    private Promise<?> publish() {
        Json request = Json.object()
                .put("visibility", visibility.value())
                .put("title", view.get("title").getValue())
                .put("slug", view.get("slug").getValue());
        return Api.put(path, request).map(this::display);
    }

    /** The list is read anew, so that no publication is replaced. */
    private Promise<?> askForTracks() {
        return Api.list(path, "unpublished")
                .chain(projects -> Promise.each(projects, project -> {
                            progress("Reading", projects.indexOf(project), projects.size());
                            return closed
                                    ? Promise.done(List.<String>of())
                                    : Api.get(publicationOf(project))
                                            .map(state -> SparseObject.list(state, "defaultTracks", Json::asString));
                        })
                        .chain(tracks -> refresh().map(published -> {
                            if (!closed) {
                                ask(projects, tracks);
                            }
                            return published;
                        })));
    }

    private void ask(List<Json> projects, List<List<String>> tracks) {
        String title = "Publish " + Wording.count(projects.size(), "project") + " " + terms() + "?";
        TrackQuestion.dialog(title, tracks, ticked -> {
                    view.get("publish-rest").setHidden(true);
                    publishProjects(projects, tracks, ticked)
                            .then(done -> {}, failure -> view.get("rest-error").setText(Wording.sentence(failure)));
                })
                .show();
    }

    private void progress(String verb, int index, int total) {
        view.get("counts").setText(verb + " " + (index + 1) + " of " + total + ". Keep this open.");
    }

    private String terms() {
        return saved.equals(VisibilityChoice.SIGNED_IN) ? "for signed-in people" : "as " + saved;
    }

    private static String publicationOf(Json project) {
        return Api.project(project.get("id").asString()) + "/publication";
    }

    /** One request for each, since media may take long to prepare. */
    private Promise<?> publishProjects(List<Json> projects, List<List<String>> tracks, List<String> ticked) {
        Json terms = Json.object().put("visibility", saved);
        List<String> failures = new ArrayList<>();
        return Promise.each(projects, project -> {
                    if (closed) {
                        return Promise.done(Json.NULL);
                    }
                    int index = projects.indexOf(project);
                    progress("Publishing", index, projects.size());
                    List<String> names = new ArrayList<>(tracks.get(index));
                    names.retainAll(ticked);
                    return Api.put(publicationOf(project), terms.put("tracks", names))
                            .recover(failure -> {
                                failures.add(Labels.title(project) + ": " + Wording.sentence(failure));
                                return Json.NULL;
                            });
                })
                .chain(done -> {
                    Dialog.fill(view.get("failures"), failures);
                    view.get("failures").setHidden(failures.isEmpty());
                    return refresh();
                });
    }

    private boolean display(Json page) {
        boolean published = page.get("published").asBoolean();
        saved = page.get("visibility").asString("");
        link.show(page.get("url").asString(""), "");
        view.get("open").setHidden(!published);
        view.get("unpublish").setHidden(!published);
        view.get("publish").setText(published ? "Save changes" : "Publish");
        view.get("state").setAttribute("data-state", published ? "live" : "private");
        view.get("state")
                .setText(published ? "Published" : owner ? "Not published" : "Not published. An owner can publish it.");
        if (published) {
            view.get("open").setAttribute("href", page.get("url").asString());
            view.get("title").setValue(page.get("title").asString());
            view.get("slug").setValue(page.get("slug").asString());
            visibility.choose(saved);
        }
        displayProjects(page, published);
        return published;
    }

    private void displayProjects(Json page, boolean published) {
        int waiting = page.get("unpublished").items().size();
        int unlisted = page.get("unlistedProjects").asInt();
        int restricted = page.get("signedInProjects").asInt();
        int all = waiting + unlisted + restricted + page.get("publicProjects").asInt();
        view.get("counts")
                .setText(
                        all == 0
                                ? "The collection has no projects."
                                : waiting == 0
                                        ? "Every project is published."
                                        : waiting + " of " + Wording.count(all, "project") + verb(waiting)
                                                + "not published.");
        boolean offered = owner && published && waiting > 0;
        view.get("publish-rest").setHidden(!offered);
        view.get("publish-rest").setText(waiting == 1 ? "Publish it" : "Publish all " + waiting);
        hint("rest-hint", offered ? "Each is published " + terms() + ". You choose the tracks first." : "");
        List<String> notes = new ArrayList<>();
        if (published && unlisted > 0 && !saved.equals(VisibilityChoice.UNLISTED)) {
            notes.add(Wording.count(unlisted, "recording") + verb(unlisted) + "unlisted, and so not on this page.");
        }
        if (published && restricted > 0 && !saved.equals(VisibilityChoice.SIGNED_IN)) {
            notes.add(Wording.count(restricted, "recording") + verb(restricted) + "shown only to signed-in people.");
        }
        hint("left-out", String.join(" ", notes));
    }

    private void hint(String name, String text) {
        view.get(name).setText(text);
        view.get(name).setHidden(text.isEmpty());
    }

    private static String verb(int count) {
        return count == 1 ? " is " : " are ";
    }
}
