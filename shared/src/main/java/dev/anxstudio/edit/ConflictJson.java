package dev.anxstudio.edit;

import dev.anxstudio.edit.item.ItemJson;
import dev.anxstudio.edit.item.SparseObject;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import java.util.Set;

/** The fields of a conflict. */
record ConflictJson() implements ItemJson<Conflict> {
    private static final Set<String> FIELDS = Set.of("subject", "item", "field", "by", "other", "kept");

    /** Deeper than any field goes. The value is stored unread, and must not take a snapshot past JSON's limit. */
    private static final int MAX_DEPTH = 10;

    @Override
    public Set<String> fieldNames() {
        return FIELDS;
    }

    @Override
    public String key(Conflict conflict) {
        return conflict.key();
    }

    @Override
    public Json write(Conflict conflict) {
        SparseObject fields = new SparseObject()
                .text("subject", conflict.subject().label())
                .text("item", conflict.item())
                .text("field", conflict.field())
                .text("by", conflict.by());
        if (!conflict.kept().isNull()) {
            fields.json().put("kept", conflict.kept());
        }
        return conflict.other().isNull() ? fields.json() : fields.json().put("other", conflict.other());
    }

    @Override
    public Conflict read(String key, Json json) {
        ItemKind subject = ItemKind.labelled(SparseObject.text(json, "subject"));
        String field = SparseObject.text(json, "field");
        if (subject != ItemKind.CLIP && (subject != ItemKind.DOCUMENT || field.isEmpty())) {
            throw InputException.malformed(Location.NONE, "a conflict is about a clip or a field of the document");
        }
        requireShallow(json.get("other"), 0);
        requireShallow(json.get("kept"), 0);
        return new Conflict(
                key,
                subject,
                SparseObject.text(json, "item"),
                field,
                json.get("other"),
                json.get("kept"),
                SparseObject.text(json, "by"));
    }

    static void requireShallow(Json value, int depth) {
        if (depth > MAX_DEPTH) {
            throw InputException.overLimit(Location.NONE, "a field's value is nested too deeply");
        }
        if (value.isArray()) {
            value.items().forEach(item -> requireShallow(item, depth + 1));
        } else if (value.isObject()) {
            value.members().values().forEach(member -> requireShallow(member, depth + 1));
        }
    }
}
