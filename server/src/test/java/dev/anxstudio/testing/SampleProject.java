package dev.anxstudio.testing;

import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** The small project that the server's tests work on. Its clips have the keys {@code c0} and {@code c1}. */
public final class SampleProject {
    public static final String CMML = """
            <cmml>
              <stream><import src="my%20talk.mp4"/></stream>
              <head><title>A talk</title></head>
              <clip id="intro" start="0" end="5"><desc>the quick fox</desc></clip>
              <clip id="outro" start="5" end="9"><desc>goodbye</desc></clip>
            </cmml>
            """;

    private SampleProject() {}

    public static Clip clip(int start, String text) {
        return Clip.of("notes", Timestamp.of(Rational.of(start)), Timestamp.of(Rational.of(start + 1)))
                .withDescription(text);
    }

    public static Consumer<Edit> describe(String key, String text) {
        return edit -> edit.changeClip(edit.clip(key).withDescription(text));
    }

    /** The text of each clip, as the server has it. */
    public static List<String> texts(ApiClient api, String project) {
        return column(api.get(project + "/clips").list("clips"), "text");
    }

    public static List<String> column(List<Json> rows, String name) {
        return rows.stream().map(row -> row.get(name).asString()).toList();
    }

    public static Project stored(ApiClient api, String project) {
        return Snapshot.fromJson(api.get(project + "/snapshot?v=2").ok().text()).project();
    }

    public static byte[] noise(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return bytes;
    }
}
