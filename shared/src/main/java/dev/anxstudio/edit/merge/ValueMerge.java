package dev.anxstudio.edit.merge;

import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Merges two versions of one field: objects by member, lists by item and prose by word. */
public final class ValueMerge {
    private static final Set<String> PROSE = Set.of("text", "title", "alt", "content", "value");

    private final boolean incomingWins;
    private boolean byCharacter;
    private boolean collided;

    /** Where the versions collide, the result has the incoming one if {@code incomingWins}, else the current. */
    public ValueMerge(boolean incomingWins) {
        this.incomingWins = incomingWins;
    }

    /** One that goes by characters rather than words, which suits showing a difference but not making an edit. */
    public static ValueMerge byCharacter() {
        ValueMerge merge = new ValueMerge(false);
        merge.byCharacter = true;
        return merge;
    }

    public boolean collided() {
        return collided;
    }

    /** JSON's null stands for an absent value, in the arguments and the result. */
    public Json merge(String name, Json base, Json current, Json incoming) {
        if (current.equals(base) || current.equals(incoming)) {
            return incoming;
        }
        if (incoming.equals(base)) {
            return current;
        }
        if (current.isObject()
                && (incoming.isObject() || (byCharacter && incoming.isNull()))
                && (base.isObject() || base.isNull())) {
            return objects(base, current, incoming);
        }
        if (isList(base) && isList(current) && isList(incoming)) {
            return name.equals("entries")
                    ? EntryMerge.merge(this, base, current, incoming)
                    : lists(base.items(), current.items(), incoming.items());
        }
        if (PROSE.contains(name) && isText(base) && isText(current) && isText(incoming)) {
            String was = base.asString("");
            return Json.of(
                    byCharacter
                            ? TextMerge.byCharacter(was, current.asString(""), incoming.asString(""))
                            : TextMerge.merge(was, current.asString(""), incoming.asString(""), this::collision));
        }
        return collision(current, incoming);
    }

    /** A value with the words of both, the first's before the second's; null if they differ in more than words. */
    public static @Nullable Json both(String name, Json first, Json second) {
        if (first.equals(second)) {
            return first;
        }
        if (PROSE.contains(name) && first.isString() && second.isString()) {
            return Json.of(TextMerge.both(first.asString(), second.asString()));
        }
        if (first.isObject()
                && second.isObject()
                && first.members().keySet().equals(second.members().keySet())) {
            Json object = Json.object();
            for (String member : first.members().keySet()) {
                Json value = both(member, first.get(member), second.get(member));
                if (value == null) {
                    return null;
                }
                object.put(member, value);
            }
            return object;
        }
        return first.isArray() && second.isArray() ? both(first.items(), second.items()) : null;
    }

    private static @Nullable Json both(List<Json> first, List<Json> second) {
        if (first.size() != second.size()) {
            return null;
        }
        List<Json> items = new ArrayList<>();
        for (int i = 0; i < first.size(); i++) {
            Json item = both("", first.get(i), second.get(i));
            if (item == null) {
                return null;
            }
            items.add(item);
        }
        return Json.of(items);
    }

    private Json objects(Json base, Json current, Json incoming) {
        Set<String> names = new LinkedHashSet<>(current.members().keySet());
        names.addAll(incoming.members().keySet());
        Json merged = Json.object();
        for (String name : names) {
            Json value = merge(name, base.get(name), current.get(name), incoming.get(name));
            if (!value.isNull()) {
                merged.put(name, value);
            }
        }
        return merged;
    }

    private Json lists(List<Json> base, List<Json> current, List<Json> incoming) {
        List<Json> merged =
                ListMerge.merge(base, Hunk.between(base, current), Hunk.between(base, incoming), this::overlap);
        return merged == null || merged.isEmpty() ? Json.NULL : Json.of(merged);
    }

    /** Items that both sides still have are taken to be in their old places, and any further ones to be new. */
    private List<Json> overlap(List<Json> base, List<Json> current, List<Json> incoming) {
        if (current.size() < base.size() || incoming.size() < base.size()) {
            return collision(current, incoming);
        }
        List<Json> merged = new ArrayList<>();
        for (int i = 0; i < base.size(); i++) {
            merged.add(merge("", base.get(i), current.get(i), incoming.get(i)));
        }
        List<Json> added = current.subList(base.size(), current.size());
        merged.addAll(added);
        Set<Json> alreadyAdded = new HashSet<>(added);
        for (Json item : incoming.subList(base.size(), incoming.size())) {
            if (!alreadyAdded.contains(item)) {
                merged.add(item);
            }
        }
        return merged;
    }

    private <T> T collision(T current, T incoming) {
        collided = true;
        return incomingWins ? incoming : current;
    }

    private static boolean isList(Json value) {
        return value.isArray() || value.isNull();
    }

    private static boolean isText(Json value) {
        return value.isString() || value.isNull();
    }
}
