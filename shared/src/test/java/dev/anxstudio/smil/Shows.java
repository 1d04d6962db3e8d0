package dev.anxstudio.smil;

import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;

/** Schedules SMIL given inline. Media named like {@code 10.ogg} lasts that many seconds; any other is missing. */
final class Shows {
    private static final SmilResources NAMED_BY_LENGTH = new SmilResources() {
        @Override
        public Rational length(String src) {
            return src.matches("\\d+\\.og[gv]") ? Rational.parse(src.substring(0, src.indexOf('.'))) : null;
        }

        @Override
        public byte[] content(String src) {
            String text = switch (src) {
                case "note.txt" -> "A <b>note</b>\n";
                case "page.html" ->
                    "<head><title>t</title></head><script>1<2</script><p>One &amp;\n<b>two</b><br>three";
                case "talk.vtt" -> "WEBVTT\n\n00:01.000 --> 00:02.000\none\n\n00:03.000 --> 00:05.000\ntwo\n";
                default -> null;
            };
            return text == null ? null : text.getBytes(StandardCharsets.UTF_8);
        }
    };

    private Shows() {}

    static Presentation file(String text, SwitchPreferences preferences, Problems problems) {
        return Smil.read(text, preferences, problems).schedule(NAMED_BY_LENGTH, problems);
    }

    static Presentation body(String body, SwitchPreferences preferences, Problems problems) {
        return file("<smil><body>\n" + body + "</body></smil>", preferences, problems);
    }

    /** Such as {@code a 0-5, b 5-}. */
    static String times(Presentation presentation) {
        return presentation.items().stream()
                .map(item -> item.media().id() + " " + text(item.extent()))
                .collect(Collectors.joining(", "));
    }

    static String text(Interval extent) {
        return extent.start().toDecimal(3) + "-"
                + (extent.end() == null ? "" : extent.end().toDecimal(3));
    }
}
