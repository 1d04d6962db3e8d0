package dev.anxstudio.server.publish;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.document.structure.TrackTree;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.InputException;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.OmitIfNull;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import dev.anxstudio.server.publish.delivery.PublicationVisibility;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Publishing and unpublishing a project. */
public record PublicationRoutes(PublicationStore publications, LogRegistry logs) {
    private static final String PATH = "/api/projects/{project}/publication";

    record PublishRequest(
            @Description(PublicationVisibility.MEANING) PublicationVisibility visibility,

            @Description("The end of its address: " + Slugs.RULE) @Nullable
            String slug,

            @Description("The names of the tracks to publish. By default none that is hidden, or was left out before")
            @Nullable
            List<String> tracks,

            @Description(
                    "Whether to follow the present or next broadcast, with every edit, and then to publish its recording")
            @Nullable
            Boolean live) {}

    record PublicationReply(
            @Description("If false, the only other member is defaultTracks")
            boolean published,

            @OmitIfNull @Nullable String slug,
            @OmitIfNull @Nullable PublicationVisibility visibility,
            @Description("Its page") @OmitIfNull @Nullable String url,

            @Description("HTML for the widget") @OmitIfNull @Nullable
            String embed,

            @Description("HTML for an iframe") @OmitIfNull @Nullable
            String iframe,

            @Description("Whether publishing again would change nothing") @OmitIfNull @Nullable
            Boolean current,

            @Description("The tracks that are public, by their names there") @OmitIfNull @Nullable
            List<String> tracks,

            @Description("The same tracks by their names now, less any deleted or hidden since") @OmitIfNull @Nullable
            List<String> chosenTracks,

            @Description("Whether it follows the present or next broadcast") @OmitIfNull @Nullable
            Boolean live,

            @Description("Unless it is published: the tracks that a request without tracks would publish")
            @OmitIfNull
            @Nullable
            List<String> defaultTracks) {}

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.VIEWER, "Whether and where the project is published")
                .answers(200, PublicationReply.class)
                .to(call -> describe(call, publications.of(call.project())));
        routes.put(PATH, Access.OWNER, "Publish the project as it is now, or publish it again")
                .takes(PublishRequest.class)
                .answers(200, PublicationReply.class)
                .to(this::publish);
        routes.delete(PATH, Access.OWNER, "Unpublish the project")
                .answersNothing()
                .to(call -> publications.unpublish(call.project()));
    }

    private PublicationReply publish(Call call) {
        PublishRequest request = call.body(PublishRequest.class);
        String slug = Slugs.requested(request.slug());
        Snapshot snapshot = logs.of(call.project()).current();
        TrackChoice tracks = choice(call, snapshot.project(), request.tracks());
        PublicationStore.Terms terms = new PublicationStore.Terms(
                request.visibility(), slug, tracks, call.caller().id(), Boolean.TRUE.equals(request.live()));
        return describe(call, publications.publish(call.project(), snapshot, terms));
    }

    private TrackChoice choice(Call call, Project project, @Nullable List<String> names) {
        if (names == null) {
            return TrackChoice.unasked(project, publications.tracksOf(call.project()));
        }
        try {
            TrackFilter.only(project.document(), names);
        } catch (InputException unknown) {
            throw HttpError.badRequest(unknown.reason());
        }
        return TrackChoice.of(project, names, true);
    }

    private PublicationReply describe(Call call, @Nullable Publication publication) {
        if (publication == null) {
            return new PublicationReply(
                    false, null, null, null, null, null, null, null, null, null, defaultTracks(call));
        }
        PublicAddress address = new PublicAddress(call.baseUrl(), publications.prefix() + "/" + publication.slug());
        Document published = publications.documentOf(publication);
        Snapshot now = logs.of(publication.project()).current();
        TrackChoice choice = publications.tracksOf(publication.project());
        return new PublicationReply(
                true,
                publication.slug(),
                publication.visibility(),
                address.page(),
                address.widgetCode(),
                address.iframeCode(published.head().title().text(), "", PublicAddress.WIDTH, PublicAddress.HEIGHT),
                publications.isCurrent(publication, now),
                published.clipTracks().stream().map(ClipTrack::name).toList(),
                choice == null ? List.of() : choice.namesIn(now.project()),
                publications.isLive(publication.project()),
                null);
    }

    /** A track of overlapping clips is not named, since it goes wherever its main track goes. */
    private List<String> defaultTracks(Call call) {
        Project project = logs.of(call.project()).current().project();
        List<String> names = choice(call, project, null).namesIn(project);
        return TrackTree.ofChoices(project.document()).tracks().stream()
                .map(ClipTrack::name)
                .filter(names::contains)
                .toList();
    }
}
