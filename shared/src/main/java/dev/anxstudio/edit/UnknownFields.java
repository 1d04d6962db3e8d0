package dev.anxstudio.edit;

import dev.anxstudio.edit.item.ItemJson;
import dev.anxstudio.text.json.Json;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of one item that this release does not know. They are kept, so that a later one loses nothing here. */
record UnknownFields(String key, Json fields) {

    static String keyOf(ItemKind kind, String item) {
        return kind.label() + "/" + item;
    }

    /** Those of an item's fields that are not {@code known}; null if there are none. A snapshot adds the key. */
    static @Nullable UnknownFields among(Json fields, Set<String> known, ItemKind kind, String item) {
        Json unknown = null;
        for (Map.Entry<String, Json> field : fields.members().entrySet()) {
            if (!field.getKey().equals("key")
                    && !known.contains(field.getKey())
                    && !field.getValue().isNull()) {
                ConflictJson.requireShallow(field.getValue(), 0);
                unknown = (unknown == null ? Json.object() : unknown).put(field.getKey(), field.getValue());
            }
        }
        return unknown == null ? null : new UnknownFields(keyOf(kind, item), unknown);
    }

    static Json addTo(Json known, @Nullable UnknownFields unknown) {
        if (unknown != null) {
            unknown.fields.members().forEach(known::put);
        }
        return known;
    }

    /** Lets an {@link ItemTable} hold them. */
    record Serializer() implements ItemJson<UnknownFields> {
        @Override
        public Set<String> fieldNames() {
            return Set.of();
        }

        @Override
        public String key(UnknownFields item) {
            return item.key();
        }

        @Override
        public Json write(UnknownFields item) {
            return item.fields();
        }

        @Override
        public UnknownFields read(String key, Json fields) {
            return new UnknownFields(key, fields);
        }
    }
}
