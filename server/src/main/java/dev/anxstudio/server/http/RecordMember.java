package dev.anxstudio.server.http;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A component of a request or reply record, as a member of a JSON object.
 *
 * @param type for a {@link Clearable}, that of its value
 * @param description empty if it has none
 */
record RecordMember(
        String name,
        Type type,
        boolean nullable,
        boolean clearable,
        boolean omitIfNull,
        String description,
        Method accessor) {
    private static final ClassValue<List<RecordMember>> MEMBERS = new ClassValue<>() {
        @Override
        protected List<RecordMember> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents())
                    .map(RecordMember::of)
                    .toList();
        }
    };

    /** In the order of their declaration. */
    static List<RecordMember> allOf(Class<?> record) {
        return MEMBERS.get(record);
    }

    /** The {@code T} of a {@code List<T>}; null for any other type. */
    static @Nullable Type itemType(Type type) {
        return argumentOf(List.class, type);
    }

    @Nullable
    Object valueIn(Record record) {
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + accessor, e);
        }
    }

    private static RecordMember of(RecordComponent component) {
        Type cleared = argumentOf(Clearable.class, component.getGenericType());
        Description description = component.getAnnotation(Description.class);
        Method accessor = component.getAccessor();
        accessor.setAccessible(true);
        return new RecordMember(
                component.getName(),
                cleared == null ? component.getGenericType() : cleared,
                cleared != null || component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                cleared != null,
                component.isAnnotationPresent(OmitIfNull.class),
                description == null ? "" : description.value(),
                accessor);
    }

    private static @Nullable Type argumentOf(Class<?> generic, Type type) {
        return type instanceof ParameterizedType given && given.getRawType().equals(generic)
                ? given.getActualTypeArguments()[0]
                : null;
    }
}
