package dev.anxstudio.client.studio.changes;

import dev.anxstudio.client.studio.ui.TextDiff;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.edit.Change;
import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.Project;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;

/** What a change did to a track or a vocabulary, in sentences that go by names. */
final class StructureText {
    private final Change change;
    private final Project project;

    /** Such as {@code the track “words”}. */
    private final String item;

    private StructureText(Change change, Project project) {
        this.change = change;
        this.project = project;
        boolean whole = change.adds() || change.removes();
        String stated = change.after()
                .get("name")
                .asString(whole ? change.before().get("name").asString(change.key()) : "");
        String known = change.subject() == ItemKind.TRACK
                ? trackName(change.key(), project)
                : project.vocabularyName(change.key());
        String name = !stated.isEmpty() ? stated : known.isEmpty() ? change.key() : known;
        this.item = "the " + change.subject().label() + " " + quoted(name);
    }

    static List<ChangeText> of(Change change, Project project) {
        return new StructureText(change, project).lines();
    }

    /** A track that is gone is called by its key, which was its first name. */
    static String trackName(String key, Project project) {
        ClipTrack track = project.track(key);
        return track == null ? key : track.name();
    }

    private List<ChangeText> lines() {
        if (change.adds() || change.removes()) {
            return List.of(sentence((change.adds() ? "Added " : "Deleted ") + item));
        }
        List<ChangeText> lines = new ArrayList<>();
        for (String field : change.fields()) {
            if (!field.equals("extras")
                    && !(field.equals("relation") && change.fields().contains("parent"))) {
                lines.add(line(field, change.before().get(field), change.after().get(field)));
            }
        }
        return lines;
    }

    private ChangeText line(String field, Json before, Json after) {
        return switch (field) {
            case "name" ->
                sentence("Renamed the " + change.subject().label() + " " + quoted(before.asString(change.key()))
                        + " to " + quoted(after.asString(change.key())));
            case "hidden" -> sentence((after.asBoolean() ? "Hid " : "Showed ") + item);
            case "order" -> sentence("Moved " + item + (after.asInt() < before.asInt() ? " up" : " down"));
            case "parent" ->
                sentence("Made " + item + (after.isNull() ? " independent" : " depend on " + track(after)));
            case "relation" -> sentence("Changed how " + item + " depends on its parent");
            case "colour" -> sentence("Changed the colour of " + item);
            case "overflowOf" ->
                sentence(
                        after.isNull()
                                ? "Made " + item + " a track of its own"
                                : "Made " + item + " hold the overlaps of " + track(after));
            case "vocabulary" ->
                sentence(after.isNull() ? "Took the vocabulary from " + item : "Gave " + item + vocabulary(after));
            case "entries" -> difference("Entries", values(before), values(after));
            default -> difference(ChangeText.fieldName(field), Change.display(before), Change.display(after));
        };
    }

    private String track(Json key) {
        return quoted(trackName(key.asString(), project));
    }

    private String vocabulary(Json key) {
        String name = project.vocabularyName(key.asString());
        return name.isEmpty() ? " a vocabulary" : " the vocabulary " + quoted(name);
    }

    private ChangeText difference(String field, String before, String after) {
        return new ChangeText(
                "", field + " of " + item, TextDiff.between(before, after).abridged());
    }

    private static String values(Json entries) {
        List<String> values = new ArrayList<>();
        for (Json entry : entries.items()) {
            String description = entry.get("description").asString("");
            values.add(entry.get("value").asString("") + (description.isEmpty() ? "" : " (" + description + ")"));
        }
        return String.join(", ", values);
    }

    private static ChangeText sentence(String text) {
        return new ChangeText("", text, TextDiff.between("", ""));
    }

    private static String quoted(String name) {
        return "“" + name + "”";
    }
}
