package dev.anxstudio.server;

import dev.anxstudio.server.accounts.AccountServices;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.db.FolderBinding;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.project.ProjectStore;
import dev.anxstudio.server.project.broadcast.BroadcastService;
import dev.anxstudio.server.project.broadcast.BroadcastStore;
import dev.anxstudio.server.project.broadcast.SegmentFiles;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.project.media.MediaLibrary;
import dev.anxstudio.server.project.media.UploadStore;
import dev.anxstudio.server.project.members.MemberStore;
import dev.anxstudio.server.tasks.TaskScheduler;
import java.time.Duration;

/** The parts of a server that know nothing of its routes, made once and handed to the features that need them. */
record Services(
        Database database,
        EventBus events,
        TaskScheduler scheduler,
        AccountServices accounts,
        MemberStore members,
        LogRegistry logs,
        MediaLibrary media,
        UploadStore uploads,
        SegmentFiles segments,
        BroadcastService broadcasts,
        ProjectStore projects)
        implements AutoCloseable {
    private static final Duration SWEEP_PAUSE = Duration.ofMinutes(15);

    static Services start(ServerSettings settings) {
        Limits limits = settings.limits();
        Database database = FolderBinding.open(settings.databaseUrl(), settings.data());
        EventBus events = new EventBus(database);
        TaskScheduler scheduler = new TaskScheduler();
        AccountServices accounts = AccountServices.of(database, limits, settings.signIn());
        MemberStore members = new MemberStore(database);
        LogRegistry logs = new LogRegistry(database, events, scheduler, limits);
        logs.watchOtherNodes();
        MediaLibrary media = new MediaLibrary(database, settings.data());
        UploadStore uploads = new UploadStore(database, settings.data(), media, limits);
        SegmentFiles segments = new SegmentFiles(
                new BroadcastStore(database, events), settings.data().broadcasts());
        BroadcastService broadcasts = new BroadcastService(segments, media, logs, limits);
        ProjectStore projects = new ProjectStore(database, logs, members, media, events);
        scheduler.every(SWEEP_PAUSE, "remove what has expired", () -> {
            accounts.sweep();
            projects.emptyTrash(Duration.ofDays(limits.trashDays()));
            uploads.sweep();
            media.sweep();
        });
        return new Services(
                database, events, scheduler, accounts, members, logs, media, uploads, segments, broadcasts, projects);
    }

    @Override
    public void close() {
        broadcasts.close();
        scheduler.close();
        events.close();
        database.close();
    }
}
