package dev.anxstudio.server;

import dev.anxstudio.server.delivery.MediaCache;
import dev.anxstudio.server.delivery.Works;
import dev.anxstudio.server.folder.MediaFolder;
import dev.anxstudio.server.http.Routes;
import dev.anxstudio.server.pages.PageRoutes;
import dev.anxstudio.server.publishing.PublicationRoutes;
import dev.anxstudio.server.publishing.Publications;
import dev.anxstudio.server.search.Catalogue;
import dev.anxstudio.server.search.Indexer;
import dev.anxstudio.server.search.Search;
import dev.anxstudio.server.search.SearchRoutes;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Puts together the side of a server that faces the Web: publications, the media folder, their pages and search. */
final class PublicWeb {
    private static final Duration SWEEP_PAUSE = Duration.ofHours(6);

    private PublicWeb() {}

    static void start(Settings settings, Services services, Routes routes) {
        MediaCache cache = new MediaCache(settings.data().cache());
        Works works = new Works(cache);
        Publications publications = new Publications(services.database(), services.media(), works);
        Path root = settings.media();
        MediaFolder folder =
                root == null ? null : new MediaFolder(root, settings.data().root(), works);
        Search search = new Search(services.database());

        new PublicationRoutes(publications, services.logs()).addTo(routes);
        new SearchRoutes(search).addTo(routes);
        new PageRoutes(folder == null ? List.of(publications) : List.of(publications, folder), search).addTo(routes);

        new Indexer(new Catalogue(services.database()), services.logs(), publications, folder)
                .start(services.projects(), services.chores());
        services.chores().every(SWEEP_PAUSE, "sweep the media cache", cache::sweep);
    }
}
