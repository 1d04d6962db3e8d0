package dev.anxstudio.server.http;

import dev.anxstudio.io.InputException;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.lang.reflect.Constructor;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads requests into records and writes replies from them. A component is a record, a list or a {@link ScalarType},
 * and must be present unless it is {@code @Nullable}. Unknown members are ignored. Numbers stay exact, as in {@link Json}.
 */
final class RecordMapper {
    private RecordMapper() {}

    /**
     * Reads a request's body.
     *
     * @throws HttpError with status 400, naming the member that is missing or of the wrong kind
     */
    static <T extends Record> T read(Json json, Class<T> type) {
        if (!json.isObject()) {
            throw HttpError.badRequest("the body must be a JSON object");
        }
        return readRecord(json, type, "");
    }

    static Json write(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return Json.of(items.stream().map(RecordMapper::write).toList());
        } else if (value instanceof Enum<?> constant) {
            return Json.of(ScalarType.label(constant));
        } else if (value instanceof Record record && isObject(record.getClass())) {
            Json object = Json.object();
            for (RecordMember member : RecordMember.allOf(record.getClass())) {
                Object content = member.valueIn(record);
                if (content != null || !member.omitIfNull()) {
                    object.put(member.name(), write(content));
                }
            }
            return object;
        }
        return Json.of(value);
    }

    /** Whether a class is mapped member by member. Times are records too, but are single values in JSON. */
    static boolean isObject(Class<?> type) {
        return type.isRecord() && type != Rational.class && type != Timestamp.class;
    }

    private static <T> T readRecord(Json json, Class<T> type, String prefix) {
        Map<String, Json> given = json.members();
        List<RecordMember> members = RecordMember.allOf(type);
        @Nullable Object[] values = new Object[members.size()];
        Class<?>[] types = new Class<?>[members.size()];
        for (int i = 0; i < values.length; i++) {
            RecordMember member = members.get(i);
            String name = member.name();
            if (!json.has(name) && !member.nullable()) {
                throw Fields.missing(prefix + name);
            }
            Object value = json.has(name) ? readValue(json.get(name), member.type(), prefix + name) : null;
            values[i] = member.clearable() ? new Clearable<>(given.containsKey(name), value) : value;
            types[i] = member.accessor().getReturnType();
        }
        try {
            Constructor<T> constructor = type.getDeclaredConstructor(types);
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make a " + type, e);
        }
    }

    private static Object readValue(Json json, Type type, String path) {
        try {
            Type itemType = RecordMember.itemType(type);
            if (itemType != null) {
                List<Object> items = new ArrayList<>();
                for (Json item : json.items()) {
                    items.add(readValue(item, itemType, path + "[" + items.size() + "]"));
                }
                return items;
            }
            Class<?> plain = (Class<?>) type;
            return isObject(plain)
                    ? readRecord(json, plain, path + ".")
                    : ScalarType.of(plain).reader().apply(json);
        } catch (InputException e) {
            throw HttpError.badRequest("\"" + path + "\": " + e.reason());
        }
    }
}
