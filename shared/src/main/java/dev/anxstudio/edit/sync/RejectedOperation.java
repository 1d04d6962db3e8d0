package dev.anxstudio.edit.sync;

import dev.anxstudio.edit.FormatVersion;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.text.json.Json;

/** An operation that the server would not take, kept so that its author can try again or save it elsewhere. */
public record RejectedOperation(Operation operation, String reason) {
    /** The reason for an operation that the server took once, and no longer has. */
    public static final String LOST = "the server was restored from a backup that lacks this edit";

    public String toJson() {
        return FormatVersion.write(operation.toTree().put("reason", reason));
    }

    public static RejectedOperation fromJson(String text) {
        Json json = FormatVersion.read(text);
        return new RejectedOperation(Operation.fromTree(json), SparseObject.text(json, "reason"));
    }
}
