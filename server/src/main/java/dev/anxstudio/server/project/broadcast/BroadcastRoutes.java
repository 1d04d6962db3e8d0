package dev.anxstudio.server.project.broadcast;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Authorizer;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.media.MediaFile;
import java.io.IOException;
import java.util.List;

/** Going on air, and off it. */
public record BroadcastRoutes(BroadcastService service, BroadcastStore store, Authorizer authorizer) {
    public static final String PATH = "/api/projects/{project}/broadcast";

    record BroadcastReply(
            @Description("Of the original that the broadcast has become")
            String name,

            String hash,
            long size,
            @Description("What was left out of the stream") List<String> warnings) {}

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.VIEWER, "Whether the project is on air")
                .answers(200, BroadcastStatus.class)
                .to(call -> store.statusOf(call.project()));
        routes.put(PATH, Access.EDITOR, "Broadcast the body; its end is the end of the broadcast")
                .query("grace", "The seconds to wait for this source if it drops; 60 by default")
                .body("application/octet-stream", "Ogg, Matroska, WebM or fragmented MP4, sent as it is made")
                .answers(201, BroadcastReply.class)
                .to(this::receive);
        routes.delete(PATH, Access.EDITOR, "End the broadcast now, and keep it as an original")
                .answersNothing()
                .to(call -> service.stop(call.project()));
        routes.socket(
                PATH + "/source",
                Access.EDITOR,
                "The WebSocket on which a browser sends a broadcast",
                new SourceSockets(service, authorizer)::handle);
    }

    private BroadcastReply receive(Call call) throws IOException {
        BroadcastSource source = new BroadcastSource(
                call.project(),
                call.caller().author(),
                call.context().req().getInputStream(),
                BroadcastSource.graceOf(call.context().queryParam("grace")),
                call.standing(Role.EDITOR));
        Problems problems = new Problems();
        MediaFile original = service.receive(source, start -> {}, problems);
        return new BroadcastReply(
                original.name(),
                original.hash(),
                original.size(),
                problems.list().stream().map(Problem::toString).toList());
    }
}
