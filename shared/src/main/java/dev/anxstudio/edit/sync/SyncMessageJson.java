package dev.anxstudio.edit.sync;

import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import java.util.List;

/** The JSON of each message. */
final class SyncMessageJson {

    private SyncMessageJson() {}

    static Json write(SyncMessage message) {
        if (message instanceof SyncMessage.Hello hello) {
            Json json = typed("hello")
                    .put("sequence", hello.sequence())
                    .put("lastOperation", hello.lastOperation())
                    .put("pending", hello.pending());
            return hello.reads() > 1 ? json.put("reads", hello.reads()) : json;
        } else if (message instanceof SyncMessage.Submit submit) {
            return typed("submit").put("operations", SparseObject.array(submit.operations(), Operation::toTree));
        } else if (message instanceof SyncMessage.Moved moved) {
            return typed("moved").put("place", moved.place().toTree());
        } else if (message instanceof SyncMessage.Welcome welcome) {
            Snapshot snapshot = welcome.snapshot();
            return typed("welcome")
                    .put("you", welcome.you().toTree())
                    .put("snapshot", snapshot == null ? null : snapshot.toTree())
                    .put("commits", SparseObject.array(welcome.commits(), Commit::toTree))
                    .put("settled", welcome.settled())
                    .put("maxBytes", welcome.maxBytes());
        } else if (message instanceof SyncMessage.Committed committed) {
            return typed("committed").put("commits", SparseObject.array(committed.commits(), Commit::toTree));
        } else if (message instanceof SyncMessage.Settled settled) {
            return typed("settled").put("operations", settled.operationIds());
        } else if (message instanceof SyncMessage.Refused refused) {
            return typed("refused").put("operation", refused.operationId()).put("reason", refused.reason());
        } else if (message instanceof SyncMessage.Peers peers) {
            return typed("peers")
                    .put("present", SparseObject.array(peers.present(), Peer::toTree))
                    .put("gone", peers.gone());
        } else if (message instanceof SyncMessage.OnAir air) {
            return typed("broadcast")
                    .put("state", air.state())
                    .put("start", air.start())
                    .put("present", air.present());
        }
        SyncMessage.Closed closed = (SyncMessage.Closed) message;
        return typed("closed").put("reason", closed.reason()).put("retry", closed.retry());
    }

    static SyncMessage read(Json json) {
        String type = SparseObject.text(json, "type");
        return switch (type) {
            case "hello" ->
                new SyncMessage.Hello(
                        json.get("sequence").asInt(),
                        SparseObject.text(json, "lastOperation"),
                        strings(json, "pending"),
                        json.has("reads") ? json.get("reads").asInt() : 1);
            case "submit" -> new SyncMessage.Submit(SparseObject.list(json, "operations", Operation::fromTree));
            case "moved" -> new SyncMessage.Moved(PeerPosition.fromTree(json.get("place")));
            case "welcome" ->
                new SyncMessage.Welcome(
                        Peer.fromTree(json.get("you")),
                        json.has("snapshot") ? Snapshot.fromTree(json.get("snapshot")) : null,
                        SparseObject.list(json, "commits", Commit::fromTree),
                        strings(json, "settled"),
                        json.get("maxBytes").asInt());
            case "committed" -> new SyncMessage.Committed(SparseObject.list(json, "commits", Commit::fromTree));
            case "settled" -> new SyncMessage.Settled(strings(json, "operations"));
            case "refused" ->
                new SyncMessage.Refused(SparseObject.text(json, "operation"), SparseObject.text(json, "reason"));
            case "peers" ->
                new SyncMessage.Peers(SparseObject.list(json, "present", Peer::fromTree), strings(json, "gone"));
            case "broadcast" ->
                new SyncMessage.OnAir(
                        SparseObject.text(json, "state"),
                        json.get("start").asDouble(),
                        json.get("present").asDouble());
            case "closed" ->
                new SyncMessage.Closed(
                        SparseObject.text(json, "reason"), json.get("retry").asBoolean());
            default -> throw InputException.unsupported(Location.NONE, "\"" + type + "\" is not a kind of message");
        };
    }

    private static Json typed(String type) {
        return Json.object().put("type", type);
    }

    private static List<String> strings(Json json, String name) {
        return SparseObject.list(json, name, Json::asString);
    }
}
