package dev.anxstudio.server.ops;

import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.text.json.Json;
import java.nio.file.Files;

/** The answers for a supervisor and a load balancer. */
public record Health(Database database, DataFolder data) {

    public void addTo(RouteRegistry routes) {
        routes.get("/healthz", Access.ANYONE, "Whether the process is alive")
                .answers(200, "{status: \"ok\"}")
                .to(Health::ok);
        routes.get("/readyz", Access.ANYONE, "Whether it can serve: 503 without its database or its data folder")
                .answers(200, "{status: \"ok\"}")
                .to(this::ready);
    }

    private void ready(Call call) {
        database.read(handle -> handle.select("SELECT 1").mapTo(Integer.class).one());
        if (!Files.isWritable(data.media())) {
            throw new HttpError(503, "the data folder cannot be written to");
        }
        ok(call);
    }

    private static void ok(Call call) {
        call.context().header("Cache-Control", "no-store");
        call.reply(Json.object().put("status", "ok"));
    }
}
