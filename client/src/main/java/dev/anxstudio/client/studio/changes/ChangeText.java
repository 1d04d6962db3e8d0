package dev.anxstudio.client.studio.changes;

import dev.anxstudio.client.studio.model.ClipText;
import dev.anxstudio.client.studio.ui.TextDiff;
import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.Change;
import dev.anxstudio.edit.Conflict;
import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.Project;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line that says what a change did.
 *
 * @param clip the key of the clip that it is about, if the project still has that; else empty
 * @param about the item and its field, such as {@code “Intro”, description}
 */
public record ChangeText(String clip, String about, TextDiff difference) {
    private static final int LONGEST_NAME = 36;
    private static final String TIME_PREFIX = "npt:";
    private static final String EMBEDDED = "data:";

    /**
     * A line for an item that was added or deleted, else one for each field. Items are named as {@code project} has
     * them.
     */
    public static List<ChangeText> of(Change change, Project project) {
        String clip = change.subject() == ItemKind.CLIP && project.clip(change.key()) != null ? change.key() : "";
        List<ChangeText> lines = new ArrayList<>();
        if (change.subject() == ItemKind.CONFLICT) {
            return lines;
        }
        if (change.subject() == ItemKind.TRACK || change.subject() == ItemKind.VOCABULARY) {
            return StructureText.of(change, project);
        }
        if (change.adds() || change.removes()) {
            String about =
                    (change.adds() ? "Added " : "Deleted ") + change.subject().label();
            TextDiff text = TextDiff.between(
                    shortText(change, change.before(), project), shortText(change, change.after(), project));
            return List.of(new ChangeText(clip, about, text.abridged()));
        }
        for (String field : change.fields()) {
            if (!field.equals("extras")) {
                TextDiff text = TextDiff.between(
                        value(field, change.before().get(field), project),
                        value(field, change.after().get(field), project));
                lines.add(new ChangeText(clip, field(change.subject(), change.key(), field, project), text.abridged()));
            }
        }
        return lines;
    }

    /** Such as {@code Description of “Intro”}. */
    public static String field(ItemKind subject, String key, String field, Project project) {
        return switch (subject) {
            case CLIP -> fieldName(field) + " of " + name(project.clip(key));
            case DOCUMENT -> fieldName(field) + " of the recording";
            default -> "Comment, " + field;
        };
    }

    /** The two versions of a conflict's field, the displaced one first. */
    public static TextDiff difference(Conflict conflict, Project project) {
        String current = conflict.currentText(project);
        if (conflict.field().equals("track") || conflict.field().equals("parent")) {
            Json key = current.isEmpty() ? Json.NULL : Json.of(current);
            return TextDiff.between(
                    value(conflict.field(), conflict.other(), project), value(conflict.field(), key, project));
        }
        return TextDiff.between(conflict.otherText(project), current);
    }

    static String fieldName(String field) {
        return switch (field) {
            case "extras" -> "Imported details";
            case "metas" -> "Metadata";
            case "imports" -> "Media";
            case "lang" -> "Language";
            case "dir" -> "Direction";
            case "utc" -> "UTC";
            default -> field.isEmpty() ? "Content" : Character.toUpperCase(field.charAt(0)) + field.substring(1);
        };
    }

    /** A clip's title or first words in quotes, or what else can be said of it. */
    public static String name(@Nullable Clip clip) {
        if (clip == null) {
            return "a deleted clip";
        }
        String label = ClipText.label(clip);
        return label.isEmpty() ? "a clip on " + clip.track() : "“" + TextDiff.cut(label, LONGEST_NAME) + "”";
    }

    /** What it takes to get from one state to another, such as {@code 2 clips come back and 1 changes}. */
    public static String summary(List<Change> changes) {
        int added = 0;
        int removed = 0;
        int altered = 0;
        for (Change change : changes) {
            if (change.subject() == ItemKind.CLIP) {
                added += change.adds() ? 1 : 0;
                removed += change.removes() ? 1 : 0;
                altered += change.adds() || change.removes() ? 0 : 1;
            }
        }
        List<String> parts = new ArrayList<>();
        count(parts, added, "clip comes back", "clips come back");
        count(parts, removed, "clip goes", "clips go");
        count(parts, altered, "clip changes", "clips change");
        if (added + removed + altered < changes.size()) {
            parts.add("the tracks or the recording's details change");
        }
        return parts.isEmpty() ? "nothing changes" : String.join(", ", parts);
    }

    private static void count(List<String> parts, int number, String one, String several) {
        if (number > 0) {
            parts.add(number + " " + (number == 1 ? one : several));
        }
    }

    /** A short text that identifies an item; empty for one that is absent. */
    private static String shortText(Change change, Json item, Project project) {
        if (item.isNull()) {
            return "";
        }
        for (String field : List.of("title", "description", "caption", "text", "id")) {
            if (!value(item.get(field)).isEmpty()) {
                return value(item.get(field));
            }
        }
        return change.subject() == ItemKind.CLIP
                ? "on " + value("track", item.get("track"), project) + " at " + value(item.get("start"))
                : change.key();
    }

    /** A field's value, with names in place of keys. */
    private static String value(String field, Json value, Project project) {
        if (value.isString() && field.equals("track")) {
            return StructureText.trackName(value.asString(), project);
        }
        return value.isString() && field.equals("parent") ? name(project.clip(value.asString())) : value(value);
    }

    private static String value(Json field) {
        String text = Change.display(field.has("text") ? field.get("text") : field);
        if (text.startsWith(EMBEDDED)) {
            return "a picture";
        }
        return text.startsWith(TIME_PREFIX) ? text.substring(TIME_PREFIX.length()) : text;
    }
}
