package dev.anxstudio.edit;

import dev.anxstudio.text.json.Json;

/** An operation that the server would not take, kept so that its author can try again or save it elsewhere. */
public record Refusal(Operation operation, String reason) {

    public String toJson() {
        return Versioned.write(operation.toTree().put("reason", reason));
    }

    public static Refusal fromJson(String text) {
        Json json = Versioned.read(text);
        return new Refusal(Operation.fromTree(json), Fields.text(json, "reason"));
    }
}
