package dev.anxstudio.server;

import dev.anxstudio.server.admin.AdminRoutes;
import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.erasure.HistoryEraser;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.media.ReplacedMedia;
import dev.anxstudio.server.publish.CollectionPublicationRoutes;
import dev.anxstudio.server.publish.CollectionPublicationStore;
import dev.anxstudio.server.publish.LivePublications;
import dev.anxstudio.server.publish.PublicationRoutes;
import dev.anxstudio.server.publish.PublicationStore;
import dev.anxstudio.server.publish.PublicationUpgrade;
import dev.anxstudio.server.publish.delivery.MediaCache;
import dev.anxstudio.server.publish.delivery.RecordingCache;
import dev.anxstudio.server.publish.folder.MediaFolder;
import dev.anxstudio.server.publish.live.LiveFeeds;
import dev.anxstudio.server.publish.live.LiveResponder;
import dev.anxstudio.server.publish.pages.CollectionPages;
import dev.anxstudio.server.publish.pages.PageRoutes;
import dev.anxstudio.server.publish.pages.SearchPage;
import dev.anxstudio.server.publish.poster.PosterRoutes;
import dev.anxstudio.server.search.ClipSearch;
import dev.anxstudio.server.search.IndexSearcher;
import dev.anxstudio.server.search.IndexWriter;
import dev.anxstudio.server.search.Indexer;
import dev.anxstudio.server.search.SearchRoutes;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Assembles the public part of a server: publications, the media folder, their pages, search, and what takes things out of them. */
final class PublicSite {
    private static final Duration SWEEP_PAUSE = Duration.ofHours(6);

    private PublicSite() {}

    /** Returns the listeners of broadcasts, who must be let go before the server can stop. */
    static LiveFeeds start(ServerSettings settings, Services services, RouteRegistry routes) {
        MediaCache cache = new MediaCache(settings.data().cache());
        RecordingCache recordings = new RecordingCache(cache);
        PublicationStore publications = new PublicationStore(services.database(), services.media(), recordings);
        Path root = settings.media();
        MediaFolder folder =
                root == null ? null : new MediaFolder(root, settings.data().root(), recordings);
        IndexSearcher search = new IndexSearcher(services.database());

        new PublicationRoutes(publications, services.logs()).addTo(routes);
        PosterRoutes posters = new PosterRoutes(services.database());
        posters.addTo(routes);
        ClipSearch clipSearch = new ClipSearch(services.database());
        clipSearch.start(services.scheduler());
        new SearchRoutes(clipSearch).addTo(routes);
        SearchPage searchPage = new SearchPage(clipSearch);
        searchPage.addTo(routes);
        LivePublications onAir = new LivePublications(services.database(), publications, services.logs());
        services.broadcasts().listen(onAir::conclude);
        LiveFeeds feeds = LiveFeeds.start(services.segments().store(), onAir);
        LiveResponder live = new LiveResponder(services.segments(), onAir, feeds);
        live.addTo(routes);
        CollectionPublicationStore collections = new CollectionPublicationStore(services.database());
        new CollectionPublicationRoutes(collections).addTo(routes);
        new CollectionPages(collections, publications, search, searchPage, live).addTo(routes);
        new PageRoutes(
                        folder == null ? List.of(publications) : List.of(publications, folder),
                        collections,
                        search,
                        posters,
                        live)
                .addTo(routes);

        new PublicationUpgrade(services.database(), services.logs()).run();
        Indexer indexer = new Indexer(new IndexWriter(services.database()), services.logs(), publications, folder);
        indexer.start(services.projects(), services.scheduler());
        ReplacedMedia replaced = new ReplacedMedia(services.media(), services.logs());
        new HistoryEraser(services.database(), services.events(), replaced, publications, indexer).addTo(routes);
        new AdminRoutes(
                        services.database(),
                        services.events(),
                        services.accounts().people(),
                        services.members(),
                        services.projects(),
                        publications)
                .addTo(routes);
        services.events().listen(event -> {
            if (event.kind() == ChangeEvent.Kind.ERASED) {
                recordings.clear();
            }
        });
        services.scheduler().every(SWEEP_PAUSE, "sweep the media cache", cache::sweep);
        return feeds;
    }
}
