package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.text.json.Json;
import org.teavm.jso.core.JSDate;

/** People, roles, dates and differences as they are shown. */
public final class Labels {
    private Labels() {}

    /** Makes an element with the class {@code avatar} stand for a person. */
    public static void avatar(Html element, Author person) {
        Avatar avatar = Avatar.of(person);
        element.setAttribute("data-initials", avatar.initials());
        element.getStyle().setProperty("--colour", "var(--person-" + avatar.colour() + ")");
    }

    /** A person's colour, in a form that a canvas takes. */
    public static String colour(Author person) {
        return Html.root().computedStyle("--person-" + Avatar.of(person).colour());
    }

    public static String role(Role role) {
        return capitalised(role.label());
    }

    public static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A moment of the recording to the second, such as {@code 12:03}. */
    public static String moment(double seconds) {
        return TimeDisplay.length(Math.floor(seconds));
    }

    /** The role that a member, a link or a project has in the server's answer. */
    public static Role roleIn(Json entry) {
        return Role.labelled(entry.get("role").asString());
    }

    /** The title of a project in the server's answer. */
    public static String title(Json project) {
        String title = project.get("title").asString("");
        return title.isEmpty() ? "Untitled" : title;
    }

    /** A date in the server's answer. */
    public static String date(Json millis) {
        return Device.formatDate(millis.asDouble());
    }

    /** Shows how long ago something was, with the date as its tooltip. */
    public static void age(Html element, double millis) {
        String date = Device.formatDate(millis);
        String age = RelativeTime.of(millis, JSDate.now());
        element.setText(age.isEmpty() ? date : age);
        element.setAttribute("title", date);
    }

    /** Replaces an element's content with a text in which deletions are struck out and insertions are marked. */
    public static void difference(Html element, TextDiff difference) {
        element.replaceChildren();
        element.append(difference.lead());
        appendMarked(element, "del", difference.removed());
        appendMarked(element, "ins", difference.added());
        element.append(difference.tail());
    }

    private static void appendMarked(Html parent, String tag, String text) {
        if (!text.isEmpty()) {
            Html marked = Html.create(tag);
            marked.setText(text);
            parent.append(marked);
        }
    }
}
