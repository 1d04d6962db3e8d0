package dev.anxstudio.server.ops;

import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.FolderBinding;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import java.nio.file.Files;

/** The answers for a supervisor and a load balancer. */
public record Health(Database database, DataFolder data) {

    record HealthReply(@Description("Always \"ok\"") String status) {}

    public void addTo(RouteRegistry routes) {
        routes.get("/healthz", Access.ANYONE, "Whether the process is alive")
                .answers(200, HealthReply.class)
                .to(Health::ok);
        routes.get("/readyz", Access.ANYONE, "Whether it can serve: 503 without its database or its data folder")
                .answers(200, HealthReply.class)
                .to(this::ready);
    }

    private HealthReply ready(Call call) {
        String obstacle = database.obstacle();
        if (obstacle != null) {
            throw new HttpError(503, obstacle);
        }
        if (new FolderBinding(database, data).isBroken()) {
            throw new HttpError(503, "the data folder now belongs to another database");
        }
        if (!Files.isWritable(data.media())) {
            throw new HttpError(503, "the data folder cannot be written to");
        }
        return ok(call);
    }

    private static HealthReply ok(Call call) {
        call.context().header("Cache-Control", "no-store");
        return new HealthReply("ok");
    }
}
