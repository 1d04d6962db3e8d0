package dev.anxstudio.server.publish.pages;

import dev.anxstudio.io.InputException;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Route;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.publish.CollectionPublicationStore;
import dev.anxstudio.server.publish.PublicationStore;
import dev.anxstudio.server.publish.delivery.MediaTypes;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import dev.anxstudio.server.publish.delivery.PublishedRecording;
import dev.anxstudio.server.publish.delivery.RecordingRepository;
import dev.anxstudio.server.publish.delivery.RecordingResponder;
import dev.anxstudio.server.publish.delivery.SignInCheck;
import dev.anxstudio.server.publish.live.LiveResponder;
import dev.anxstudio.server.publish.poster.PosterRoutes;
import dev.anxstudio.server.search.IndexSearcher;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The public addresses: recordings as pages and as files, the lists of them, and what other sites ask about them. */
public final class PageRoutes {
    private final List<RecordingRepository> repositories;
    private final CollectionPublicationStore collections;
    private final IndexSearcher search;
    private final PosterRoutes posters;
    private final LiveResponder live;
    private final RecordingResponder responder = new RecordingResponder();

    public PageRoutes(
            List<RecordingRepository> repositories,
            CollectionPublicationStore collections,
            IndexSearcher search,
            PosterRoutes posters,
            LiveResponder live) {
        this.live = live;
        this.posters = posters;
        this.repositories = repositories;
        this.collections = collections;
        this.search = search;
    }

    public void addTo(RouteRegistry routes) {
        ListPages lists = new ListPages(search, collections);
        page(routes, "/p", lists::index);
        page(routes, "/elsewhere", lists::elsewhere);
        routes.get("/sitemap.xml", Access.ANYONE, "The public recordings")
                .unlisted()
                .to(lists::sitemap);
        routes.get("/robots.txt", Access.ANYONE, "What crawlers should leave")
                .unlisted()
                .to(ListPages::robots);
        routes.get("/oembed", Access.ANYONE, "The code that embeds a public recording (oEmbed 1.0)")
                .query("url", "The address of its page, which may name a time or a clip")
                .query("maxwidth", "In pixels")
                .query("maxheight", "In pixels")
                .answers(200, OEmbed.OEmbedReply.class)
                .to(new OEmbed(repositories)::answer);
        for (RecordingRepository repository : repositories) {
            String path = "/" + repository.prefix() + "/<name>";
            routes.get(path, Access.ANYONE, "A recording")
                    .unlisted()
                    .to(SignInPage.onRefusal(call -> recording(call, repository)));
            routes.options(path, "Preflight").unlisted().to(call -> RecordingResponder.preflight(call.context()));
        }
    }

    private static void page(RouteRegistry routes, String path, Route.Handler handler) {
        routes.get(path, Access.ANYONE, "A page").unlisted().to(handler);
    }

    /** A name may have a dot in it, so what follows the last one is an extension only if it is a known one. */
    private void recording(Call call, RecordingRepository unguarded) throws IOException {
        RecordingResponder.allowAnyOrigin(call.context());
        String name = call.path("name");
        if (unguarded instanceof PublicationStore && live.servePublic(call, name)) {
            return;
        }
        RecordingRepository repository = SignInCheck.guard(unguarded, call);
        String extension = MediaTypes.extensionOf(name);
        if ((MediaTypes.isTemporal(extension) && !name.endsWith(IiifManifest.SUFFIX))
                || repository.file(name) != null) {
            responder.serve(call.context(), repository, name);
            return;
        }
        try {
            PublishedRecording published = repository.find(name, "");
            String suffix = published == null ? suffixOf(name) : "";
            if (!suffix.isEmpty()) {
                published = repository.find(name.substring(0, name.length() - suffix.length()), "");
            }
            if (published != null) {
                send(call, published, suffix);
            } else {
                HtmlPage.sendMissing(call);
            }
        } catch (InputException e) {
            throw RecordingResponder.toHttpError(e);
        }
    }

    private static String suffixOf(String name) {
        return Stream.of(PublicAddress.EMBED_SUFFIX, PosterRoutes.SUFFIX, IiifManifest.SUFFIX)
                .filter(name::endsWith)
                .findFirst()
                .orElse("");
    }

    private void send(Call call, PublishedRecording published, String suffix) throws IOException {
        switch (suffix) {
            case PosterRoutes.SUFFIX -> posters.send(call, published);
            case IiifManifest.SUFFIX -> IiifManifest.send(call, published, live.aired(published.path()));
            case PublicAddress.EMBED_SUFFIX ->
                new RecordingPage(published, call, live.isOnAir(published.path()))
                        .embedded()
                        .send(call);
            default ->
                new RecordingPage(published, call, live.isOnAir(published.path()))
                        .full(search, posters.hasOwn(published), collections.holding(published.path()))
                        .send(call);
        }
    }
}
