package dev.anxstudio.server.publish;

import dev.anxstudio.document.Document;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RequestBody;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import dev.anxstudio.text.json.Json;
import org.jspecify.annotations.Nullable;

/** Publishing and unpublishing a project. */
public record PublicationRoutes(PublicationStore publications, LogRegistry logs) {
    private static final String PATH = "/api/projects/{project}/publication";
    private static final String STATE = "{published, slug, visibility, url, embed, iframe, current}";

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.VIEWER, "Whether and where the project is published")
                .answers(200, STATE)
                .to(call -> call.reply(describe(call, publications.of(call.project()))));
        routes.put(PATH, Access.OWNER, "Publish the project as it is now, or publish it again")
                .field("visibility", "string", "public, or unlisted for those who have the link")
                .optional("slug", "string", "The end of its address: " + Slugs.RULE)
                .answers(200, STATE)
                .to(this::publish);
        routes.delete(PATH, Access.OWNER, "Unpublish the project")
                .answersNothing()
                .to(call -> publications.unpublish(call.project()));
    }

    private void publish(Call call) {
        RequestBody body = call.body();
        String visibility = body.text("visibility");
        if (!visibility.equals("public") && !visibility.equals("unlisted")) {
            throw HttpError.badRequest("\"visibility\" must be public or unlisted");
        }
        String slug = body.text("slug", "").strip();
        if (!slug.isEmpty() && !Slugs.isValid(slug)) {
            throw HttpError.badRequest("\"slug\" must be " + Slugs.RULE);
        }
        Snapshot snapshot = logs.of(call.project()).current();
        call.reply(describe(
                call,
                publications.publish(
                        call.project(), snapshot, visibility.equals("public"), slug.isEmpty() ? null : slug)));
    }

    private Json describe(Call call, @Nullable Publication publication) {
        if (publication == null) {
            return Json.object().put("published", false);
        }
        PublicAddress address = new PublicAddress(call.baseUrl(), publications.prefix() + "/" + publication.slug());
        Document published = publications.documentOf(publication);
        return Json.object()
                .put("published", true)
                .put("slug", publication.slug())
                .put("visibility", publication.listed() ? "public" : "unlisted")
                .put("url", address.page())
                .put("embed", address.widgetCode())
                .put(
                        "iframe",
                        address.iframeCode(
                                published.head().title().text(), "", PublicAddress.WIDTH, PublicAddress.HEIGHT))
                .put(
                        "current",
                        publications.isCurrent(
                                publication, logs.of(publication.project()).current()));
    }
}
