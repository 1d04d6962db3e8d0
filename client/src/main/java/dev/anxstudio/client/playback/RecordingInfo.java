package dev.anxstudio.client.playback;

import dev.anxstudio.client.worker.jobs.OpenRecording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.teavm.jso.core.JSArray;

/**
 * What the worker found in a recording.
 *
 * @param annotated whether it holds CMML or chapters
 * @param warning names the streams that nothing here can read; or is empty
 */
record RecordingInfo(double basetime, List<PartInfo> parts, boolean annotated, String warning) {

    static RecordingInfo of(OpenRecording.RecordingDescription description) {
        List<PartInfo> parts = new ArrayList<>();
        JSArray<OpenRecording.PartDescription> listed = description.getParts();
        for (int i = 0; i < listed.getLength(); i++) {
            OpenRecording.PartDescription part = listed.get(i);
            parts.add(new PartInfo(i, part.getStart(), part.getEnd(), streams(part.getStreams())));
        }
        return new RecordingInfo(description.getBasetime(), parts, description.isAnnotated(), description.getWarning());
    }

    double start() {
        return parts.get(0).start();
    }

    double end() {
        return parts.get(parts.size() - 1).end();
    }

    static List<PartInfo.Stream> streams(JSArray<OpenRecording.StreamDescription> listed) {
        List<PartInfo.Stream> streams = new ArrayList<>();
        for (int i = 0; i < listed.getLength(); i++) {
            OpenRecording.StreamDescription stream = listed.get(i);
            streams.add(new PartInfo.Stream(
                    stream.getIndex(),
                    stream.isVideo(),
                    stream.getCodec(),
                    stream.getName(),
                    stream.getStart(),
                    stream.getEnd(),
                    stream.getLanguage(),
                    stream.getWidth(),
                    stream.getHeight(),
                    Arrays.asList(stream.getTypes())));
        }
        return streams;
    }
}
