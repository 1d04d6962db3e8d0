package dev.anxstudio.server.publish;

import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.OmitIfNull;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.collection.CollectionStore;
import dev.anxstudio.server.publish.delivery.PublicationVisibility;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Giving a collection a page, and taking it away. Neither publishes or unpublishes any of its projects. */
public record CollectionPublicationRoutes(CollectionPublicationStore pages) {
    private static final String PATH = "/api/collections/{collection}/publication";

    record CollectionPublishRequest(
            @Description(PublicationVisibility.MEANING) PublicationVisibility visibility,

            @Description("The end of its address: " + Slugs.RULE) @Nullable
            String slug,

            @Description("The page's heading. At first it is the collection's name") @Nullable
            String title) {}

    record CollectionPublicationReply(
            boolean published,
            @OmitIfNull @Nullable String slug,
            @OmitIfNull @Nullable String title,
            @OmitIfNull @Nullable PublicationVisibility visibility,
            @Description("Its page") @OmitIfNull @Nullable String url,

            @Description("How many of its projects are published as public")
            long publicProjects,

            @Description("How many as unlisted; only an unlisted page shows them")
            long unlistedProjects,

            @Description("How many for signed-in people; the page shows them only to those")
            long signedInProjects,

            @Description("The projects that are not published, and so on no page")
            List<CollectionStore.TitledProject> unpublished) {}

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.VIEWER, "Whether and where the collection has a page, and what is published of it")
                .answers(200, CollectionPublicationReply.class)
                .to(this::describe);
        routes.put(PATH, Access.OWNER, "Give the collection a page of its published recordings, or change that page")
                .takes(CollectionPublishRequest.class)
                .answers(200, CollectionPublicationReply.class)
                .to(this::publish);
        routes.delete(PATH, Access.OWNER, "Take the collection's page down; its recordings keep theirs")
                .answersNothing()
                .to(call -> pages.unpublish(call.collection()));
    }

    private CollectionPublicationReply publish(Call call) {
        CollectionPublishRequest request = call.body(CollectionPublishRequest.class);
        String title = request.title() == null ? null : Fields.line("title", request.title());
        pages.publish(
                call.collection(),
                request.visibility(),
                Slugs.requested(request.slug()),
                title,
                call.caller().id());
        return describe(call);
    }

    private CollectionPublicationReply describe(Call call) {
        CollectionPublication page = pages.of(call.collection());
        var projects = pages.projectsOf(call.collection());
        return new CollectionPublicationReply(
                page != null,
                page == null ? null : page.slug(),
                page == null ? null : page.title(),
                page == null ? null : page.visibility(),
                page == null ? null : page.url(call.baseUrl()),
                count(projects, PublicationVisibility.PUBLIC),
                count(projects, PublicationVisibility.UNLISTED),
                count(projects, PublicationVisibility.SIGNED_IN),
                projects.stream()
                        .filter(project -> project.visibility() == null)
                        .map(project -> new CollectionStore.TitledProject(project.id(), project.title()))
                        .toList());
    }

    private static long count(
            List<CollectionPublicationStore.ProjectState> projects, PublicationVisibility visibility) {
        return projects.stream()
                .filter(project -> project.visibility() == visibility)
                .count();
    }
}
