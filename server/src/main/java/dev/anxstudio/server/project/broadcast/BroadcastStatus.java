package dev.anxstudio.server.project.broadcast;

import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.server.http.Description;
import org.jspecify.annotations.Nullable;

/** What a project's members are told of its broadcast. */
public record BroadcastStatus(
        @Description("on-air, waiting for the source to return, finishing, or off")
        String state,

        @Description("Where it began, in seconds on the document's axis")
        double start,

        @Description("How far its media has come, on the same axis")
        double present) {
    static BroadcastStatus of(@Nullable Broadcast broadcast) {
        if (broadcast == null || !broadcast.hasMedia()) {
            return new BroadcastStatus("off", 0, 0);
        }
        String state =
                broadcast.phase() != Broadcast.Phase.OPEN ? "finishing" : broadcast.isHeld() ? "on-air" : "waiting";
        return new BroadcastStatus(state, broadcast.start() / 1000.0, broadcast.present() / 1000.0);
    }

    public SyncMessage toMessage() {
        return new SyncMessage.OnAir(state, start, present);
    }
}
