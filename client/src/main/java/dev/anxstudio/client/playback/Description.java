package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.Message;
import dev.anxstudio.client.browser.Messages;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.core.JSArray;

/**
 * What the engine found in a recording.
 *
 * @param annotated whether it holds CMML or chapters
 * @param warning names the streams that nothing here can read; or is empty
 */
record Description(double basetime, List<Part> parts, boolean annotated, String warning) {

    static Description of(Message answer) {
        List<Part> parts = new ArrayList<>();
        JSArray<Message> listed = Messages.in(answer, "parts");
        for (int i = 0; i < listed.getLength(); i++) {
            Message part = listed.get(i);
            parts.add(new Part(i, part.number("start"), part.number("end"), streams(Messages.in(part, "streams"))));
        }
        return new Description(answer.number("basetime"), parts, answer.flag("annotated"), answer.text("warning"));
    }

    double start() {
        return parts.get(0).start();
    }

    double end() {
        return parts.get(parts.size() - 1).end();
    }

    private static List<Part.Stream> streams(JSArray<Message> listed) {
        List<Part.Stream> streams = new ArrayList<>();
        for (int i = 0; i < listed.getLength(); i++) {
            Message stream = listed.get(i);
            JSArray<Message> offered = Messages.in(stream, "wrappings");
            List<String> types = new ArrayList<>();
            for (int k = 0; k < offered.getLength(); k++) {
                types.add(offered.get(k).text("type"));
            }
            streams.add(new Part.Stream(
                    i,
                    stream.flag("video"),
                    stream.text("codec"),
                    stream.text("language"),
                    (int) stream.number("width"),
                    (int) stream.number("height"),
                    types));
        }
        return streams;
    }
}
