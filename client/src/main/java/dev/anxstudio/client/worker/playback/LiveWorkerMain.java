package dev.anxstudio.client.worker.playback;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.overlay.DisplayModelWriter;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobContext;
import dev.anxstudio.client.worker.JobDispatcher;
import dev.anxstudio.client.worker.jobs.OpenRecording;
import dev.anxstudio.client.worker.jobs.ReadChunk;
import dev.anxstudio.client.worker.jobs.ReadStream;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Track;
import dev.anxstudio.text.TextDecoder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSArray;

/** The entry point of {@code anx-live-worker.js}, which reads open-ended streams. */
public final class LiveWorkerMain {
    private final LiveReader reader = new LiveReader();
    private List<String> types = List.of();
    private @Nullable ChunkEncoder chunks;
    private String lastModel = "";

    private LiveWorkerMain() {}

    public static void main(String[] args) {
        LiveWorkerMain worker = new LiveWorkerMain();
        new JobDispatcher()
                .on(ReadStream.CONNECT, (connection, context) -> {
                    worker.reader.connect(connection.isContinuing(), connection.isTimed());
                    return Promise.done(Empty.create());
                })
                .on(ReadStream.ADD, (bytes, context) -> {
                    worker.reader.add(bytes.toJavaArray());
                    return Promise.done(worker.read(context));
                })
                .on(ReadStream.SELECT, (selection, context) -> Promise.done(worker.select(selection, context)))
                .on(ReadStream.LIST, (list, context) -> Promise.done(worker.list(list)))
                .listen();
    }

    private ReadStream.Progress select(ReadChunk.Selection selection, JobContext<Empty> context) {
        reader.select(selection.getVideo(), selection.getAudio());
        types = List.of(selection.getVideoType(), selection.getAudioType());
        chunks = null;
        return read(context);
    }

    private ReadStream.Progress list(ReadStream.ClipList list) {
        String text = TextDecoder.decode(list.getBytes().toJavaArray(), new Problems());
        reader.list(Cmml.read(text, new Problems()), list.getUntil());
        return ReadStream.Progress.of(null, 0, changedModel(), false, null, false);
    }

    private ReadStream.Progress read(JobContext<Empty> context) {
        LiveReader.Link link = reader.read();
        ReadChunk.Chunk chunk = null;
        if (link != null) {
            if (chunks == null) {
                // However long the stream has run, each link's segments begin a second or two after 0.
                int lead = 1 + (int) Math.ceil(-link.packets().earliest());
                chunks = new ChunkEncoder(
                        link.packets(), link.origin(), lead, types, (track, own) -> ChunkEncoder.flacSilence());
            }
            chunk = chunks.next(context);
        }
        LiveReader.Link next = reader.nextLink();
        return ReadStream.Progress.of(
                chunk,
                link == null ? 0 : link.from(),
                changedModel(),
                reader.isListOutdated(),
                next == null ? null : describe(next.tracks()),
                reader.isAtEndOfLink());
    }

    /** Most packets of clips are repeats, which change nothing. */
    private String changedModel() {
        Document document = reader.changedAnnotations();
        String model = document == null ? lastModel : DisplayModelWriter.write(document, List.of());
        boolean same = model.equals(lastModel);
        lastModel = model;
        return same ? "" : model;
    }

    private static JSArray<OpenRecording.StreamDescription> describe(List<Track> tracks) {
        JSArray<OpenRecording.StreamDescription> streams = new JSArray<>();
        for (int i = 0; i < tracks.size(); i++) {
            streams.push(RecordingJobs.stream(i, tracks.get(i), "", 0, Double.POSITIVE_INFINITY));
        }
        return streams;
    }
}
