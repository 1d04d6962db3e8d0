package dev.anxstudio.server;

import dev.anxstudio.server.accounts.Accounts;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.log.Logs;
import dev.anxstudio.server.projects.Projects;
import dev.anxstudio.server.sharing.Members;
import dev.anxstudio.server.store.Chores;
import dev.anxstudio.server.store.Database;
import dev.anxstudio.server.store.Notices;
import dev.anxstudio.server.uploads.MediaLibrary;
import dev.anxstudio.server.uploads.Uploads;
import java.time.Duration;

/** The parts of a server that know nothing of its routes, made once and handed to the features that need them. */
record Services(
        Database database,
        Notices notices,
        Chores chores,
        Accounts accounts,
        Members members,
        Logs logs,
        MediaLibrary media,
        Uploads uploads,
        Projects projects)
        implements AutoCloseable {
    private static final Duration SWEEP_PAUSE = Duration.ofMinutes(15);

    static Services start(Settings settings) {
        Limits limits = settings.limits();
        Database database = Database.open(settings.databaseUrl());
        Notices notices = new Notices(database);
        Chores chores = new Chores();
        Accounts accounts = Accounts.of(database, limits);
        Members members = new Members(database);
        Logs logs = new Logs(database, notices, chores, limits);
        logs.watchOtherNodes();
        MediaLibrary media = new MediaLibrary(database, settings.data());
        Uploads uploads = new Uploads(database, settings.data(), media, limits);
        Projects projects = new Projects(database, logs, members, media, notices);
        chores.every(SWEEP_PAUSE, "remove what has expired", () -> {
            accounts.sweep();
            projects.emptyTrash(Duration.ofDays(limits.trashDays()));
            uploads.sweep();
            media.sweep();
        });
        return new Services(database, notices, chores, accounts, members, logs, media, uploads, projects);
    }

    @Override
    public void close() {
        chores.close();
        notices.close();
        database.close();
    }
}
