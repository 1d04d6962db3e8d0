package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.PlainObjects;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.core.JSArray;

/**
 * What the engine found in a recording.
 *
 * @param annotated whether it holds CMML or chapters
 * @param warning names the streams that nothing here can read; or is empty
 */
record RecordingInfo(double basetime, List<PartInfo> parts, boolean annotated, String warning) {

    static RecordingInfo of(PlainObject answer) {
        List<PartInfo> parts = new ArrayList<>();
        JSArray<PlainObject> listed = PlainObjects.in(answer, "parts");
        for (int i = 0; i < listed.getLength(); i++) {
            PlainObject part = listed.get(i);
            parts.add(new PartInfo(
                    i, part.number("start"), part.number("end"), streams(PlainObjects.in(part, "streams"))));
        }
        return new RecordingInfo(answer.number("basetime"), parts, answer.flag("annotated"), answer.text("warning"));
    }

    double start() {
        return parts.get(0).start();
    }

    double end() {
        return parts.get(parts.size() - 1).end();
    }

    private static List<PartInfo.Stream> streams(JSArray<PlainObject> listed) {
        List<PartInfo.Stream> streams = new ArrayList<>();
        for (int i = 0; i < listed.getLength(); i++) {
            PlainObject stream = listed.get(i);
            JSArray<PlainObject> offered = PlainObjects.in(stream, "wrappings");
            List<String> types = new ArrayList<>();
            for (int k = 0; k < offered.getLength(); k++) {
                types.add(offered.get(k).text("type"));
            }
            streams.add(new PartInfo.Stream(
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
