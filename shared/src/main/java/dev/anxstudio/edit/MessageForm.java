package dev.anxstudio.edit;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import java.util.List;

/** The JSON of each message. */
final class MessageForm {

    private MessageForm() {}

    static Json write(Message message) {
        if (message instanceof Message.Hello hello) {
            return typed("hello")
                    .put("sequence", hello.sequence())
                    .put("lastOperation", hello.lastOperation())
                    .put("pending", hello.pending());
        } else if (message instanceof Message.Submit submit) {
            return typed("submit").put("operations", Fields.array(submit.operations(), Operation::toTree));
        } else if (message instanceof Message.Moved moved) {
            return typed("moved").put("place", moved.place().toTree());
        } else if (message instanceof Message.Welcome welcome) {
            Snapshot snapshot = welcome.snapshot();
            return typed("welcome")
                    .put("you", welcome.you().toTree())
                    .put("snapshot", snapshot == null ? null : snapshot.toTree())
                    .put("commits", Fields.array(welcome.commits(), Commit::toTree))
                    .put("settled", welcome.settled())
                    .put("maxBytes", welcome.maxBytes());
        } else if (message instanceof Message.Committed committed) {
            return typed("committed").put("commits", Fields.array(committed.commits(), Commit::toTree));
        } else if (message instanceof Message.Settled settled) {
            return typed("settled").put("operations", settled.operationIds());
        } else if (message instanceof Message.Refused refused) {
            return typed("refused").put("operation", refused.operationId()).put("reason", refused.reason());
        } else if (message instanceof Message.Peers peers) {
            return typed("peers")
                    .put("present", Fields.array(peers.present(), Peer::toTree))
                    .put("gone", peers.gone());
        }
        Message.Closed closed = (Message.Closed) message;
        return typed("closed").put("reason", closed.reason()).put("retry", closed.retry());
    }

    static Message read(Json json) {
        String type = Fields.text(json, "type");
        return switch (type) {
            case "hello" ->
                new Message.Hello(
                        json.get("sequence").asInt(), Fields.text(json, "lastOperation"), strings(json, "pending"));
            case "submit" -> new Message.Submit(Fields.list(json, "operations", Operation::fromTree));
            case "moved" -> new Message.Moved(Place.fromTree(json.get("place")));
            case "welcome" ->
                new Message.Welcome(
                        Peer.fromTree(json.get("you")),
                        json.has("snapshot") ? Snapshot.fromTree(json.get("snapshot")) : null,
                        Fields.list(json, "commits", Commit::fromTree),
                        strings(json, "settled"),
                        json.get("maxBytes").asInt());
            case "committed" -> new Message.Committed(Fields.list(json, "commits", Commit::fromTree));
            case "settled" -> new Message.Settled(strings(json, "operations"));
            case "refused" -> new Message.Refused(Fields.text(json, "operation"), Fields.text(json, "reason"));
            case "peers" -> new Message.Peers(Fields.list(json, "present", Peer::fromTree), strings(json, "gone"));
            case "closed" ->
                new Message.Closed(
                        Fields.text(json, "reason"), json.get("retry").asBoolean());
            default -> throw InputException.unsupported(Location.NONE, "\"" + type + "\" is not a kind of message");
        };
    }

    private static Json typed(String type) {
        return Json.object().put("type", type);
    }

    private static List<String> strings(Json json, String name) {
        return Fields.list(json, name, Json::asString);
    }
}
