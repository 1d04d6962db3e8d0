package dev.anxstudio.server;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.server.accounts.SignOnNotice;
import dev.anxstudio.server.admin.StorageRoutes;
import dev.anxstudio.server.db.FolderBinding;
import dev.anxstudio.server.http.Authorizer;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.http.StaticSite;
import dev.anxstudio.server.ops.Health;
import dev.anxstudio.server.ops.Metrics;
import dev.anxstudio.server.project.ProjectRoutes;
import dev.anxstudio.server.project.broadcast.BroadcastRoutes;
import dev.anxstudio.server.project.collection.CollectionRoutes;
import dev.anxstudio.server.project.collection.CollectionStore;
import dev.anxstudio.server.project.content.ClipRoutes;
import dev.anxstudio.server.project.content.CommentRoutes;
import dev.anxstudio.server.project.content.DocumentRoutes;
import dev.anxstudio.server.project.content.HistoryRoutes;
import dev.anxstudio.server.project.content.TrackRoutes;
import dev.anxstudio.server.project.content.VocabularyRoutes;
import dev.anxstudio.server.project.listing.ListRoutes;
import dev.anxstudio.server.project.listing.VisitStore;
import dev.anxstudio.server.project.live.RoomRegistry;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.server.project.media.ExcerptRoutes;
import dev.anxstudio.server.project.media.MediaRoutes;
import dev.anxstudio.server.project.members.GuestRoutes;
import dev.anxstudio.server.project.members.MemberRoutes;
import dev.anxstudio.server.publish.live.LiveFeeds;
import dev.anxstudio.server.tasks.TaskScheduler;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** One running node. */
public final class Server implements AutoCloseable {
    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(10);
    private static final Duration SOCKET_IDLE_TIME = Duration.ofMinutes(2);

    /** A download holds a thread for as long as its reader takes, so there are enough for many slow ones. */
    private static final int MAX_THREADS = 2000;

    private final ServerSettings settings;
    private final Services services;
    private final RoomRegistry rooms;
    private final Metrics metrics;
    private final LiveFeeds listeners;
    private final Javalin javalin;

    private Server(ServerSettings settings, Services services) {
        this.settings = settings;
        this.services = services;
        Authorizer authorizer = new Authorizer(
                services.accounts().credentials()::holder,
                services.members()::access,
                services.members()::roleInCollection);
        this.rooms = RoomRegistry.start(
                authorizer,
                services.logs(),
                services.segments().store(),
                services.scheduler(),
                settings.limits(),
                new VisitStore(services.database()));
        this.metrics = new Metrics(settings.data(), rooms::connectionCount, settings.logRequests());
        services.logs().listen((project, after, commits) -> metrics.countEdits(commits.size()));
        RouteRegistry routes = new RouteRegistry(authorizer, settings.origins(), settings.limits());
        new BroadcastRoutes(services.broadcasts(), services.segments().store(), authorizer).addTo(routes);
        this.listeners = addRoutes(routes);
        services.broadcasts().start(new FolderBinding(services.database(), settings.data()));
        this.javalin = Javalin.create(config -> configure(config, routes));
    }

    /**
     * Opens the database and starts to listen.
     *
     * @throws InputException if either cannot be done
     */
    public static Server start(ServerSettings settings) {
        Services services = Services.start(settings);
        try {
            Server server = new Server(settings, services);
            server.javalin.start(settings.host(), settings.port());
            return server;
        } catch (JavalinException e) {
            services.close();
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            String reason = Objects.requireNonNullElse(cause.getMessage(), "no such address");
            throw InputException.unsupported(
                    Location.NONE, "cannot listen on " + settings.host() + ":" + settings.port() + ": " + reason);
        } catch (RuntimeException e) {
            services.close();
            throw e;
        }
    }

    /** The address that it listens on, such as {@code http://127.0.0.1:8080}. */
    public String url() {
        String host = settings.host().equals("0.0.0.0") || settings.host().equals("::") ? "localhost" : settings.host();
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + javalin.port();
    }

    /** A one-time link that makes the first administrator; null once there is one. */
    public @Nullable String setupLink() {
        return services.accounts().invitations().setupLink(publicUrl());
    }

    /** What the operator should know of single sign-on. It waits for the provider's answer. */
    public List<String> signOnNotice() {
        return new SignOnNotice(services.accounts(), publicUrl()).lines();
    }

    private String publicUrl() {
        return Objects.requireNonNullElse(settings.origins().publicUrl(), url());
    }

    /** Takes no more requests, lets those under way finish, and closes the database. */
    @Override
    public void close() {
        rooms.disconnectAll();
        listeners.close();
        services.broadcasts().dismissSources();
        TaskScheduler.attempt("let every request finish", javalin::stop);
        services.close();
    }

    /** The first route that matches is used, so the site, which matches all, is last. */
    private LiveFeeds addRoutes(RouteRegistry routes) {
        EditService editing = new EditService(services.logs());
        services.accounts().addRoutes(routes, services.events(), settings.limits());
        new DocumentRoutes(editing, services.media()).addTo(routes);
        CollectionStore collections = new CollectionStore(services.database(), services.events());
        new ProjectRoutes(
                        services.projects(),
                        editing,
                        collections,
                        services.segments().store())
                .addTo(routes);
        ListRoutes.start(services.database(), services.logs(), services.media(), services.scheduler())
                .addTo(routes);
        new CollectionRoutes(collections, services.logs(), services.media()).addTo(routes);
        new MemberRoutes(collections.members(), services.accounts().people(), services.events()).addTo(routes);
        new StorageRoutes(services.media().quota(), services.accounts().people()).addTo(routes);
        new ClipRoutes(editing).addTo(routes);
        new TrackRoutes(editing).addTo(routes);
        new VocabularyRoutes(editing).addTo(routes);
        new CommentRoutes(editing).addTo(routes);
        new HistoryRoutes(editing, services.database()).addTo(routes);
        new MemberRoutes(services.members(), services.accounts().people(), services.events()).addTo(routes);
        new GuestRoutes(services.database(), services.accounts(), services.events()).addTo(routes);
        new MediaRoutes(services.media(), services.uploads(), editing).addTo(routes);
        new ExcerptRoutes(services.media(), editing).addTo(routes);
        rooms.addTo(routes);
        LiveFeeds feeds = PublicSite.start(settings, services, routes);
        new Health(services.database(), settings.data()).addTo(routes);
        metrics.addTo(routes);
        new StaticSite().addTo(routes);
        return feeds;
    }

    private void configure(JavalinConfig config, RouteRegistry routes) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        // Replies state their exact length, and most bytes are media. The site compresses its own files.
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.threadPool = new QueuedThreadPool(MAX_THREADS);
        config.jetty.modifyServer(jetty -> {
            jetty.setStopTimeout(TIME_TO_FINISH.toMillis());
            jetty.insertHandler(new GracefulHandler());
            jetty.setErrorHandler(HttpError::sendForJetty);
        });
        config.jetty.modifyWebSocketServletFactory(sockets -> {
            sockets.setMaxTextMessageSize(settings.limits().bodyBytes());
            sockets.setMaxBinaryMessageSize(settings.limits().bodyBytes());
            sockets.setIdleTimeout(SOCKET_IDLE_TIME);
        });
        config.requestLogger.http(metrics::countRequest);
        routes.install(config.routes);
    }
}
