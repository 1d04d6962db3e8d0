package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.FetchResponse;
import dev.anxstudio.client.browser.MediaSource;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.WorkerClient;
import dev.anxstudio.client.worker.jobs.ReadChunk;
import dev.anxstudio.client.worker.jobs.ReadStream;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSDate;
import org.teavm.jso.typedarrays.Int8Array;

/** Keeps a connection to an open-ended stream, and has a worker turn what comes into chunks and clips. */
final class LiveLoader {
    private static final int FIRST_RETRY_MS = 500;
    private static final int LAST_RETRY_MS = 8000;

    /** With the pauses between them, these take about a minute. */
    private static final int MAX_REFUSALS = 12;

    /** A shorter pause in reading is the browser taking in a chunk, and leaves nothing waiting at the host. */
    private static final int LAG_MS = 1000;

    /** Takes the media, and is told what becomes of the stream. */
    interface Listener {
        boolean wantsMore();

        /** The host has answered, so it is known whether it {@linkplain #canSeek can seek}. */
        void opened();

        void arrived(LiveBuffer.Piece piece);

        /** No more clips of the past are to be expected. */
        void listed();

        void warningChanged();

        /** Nothing more will come. {@code atEnd} is false if the host has a file by now, with the rest. */
        void over(boolean atEnd);

        void failed(String reason);
    }

    private final LiveAddress address;
    private final WorkerClient worker;
    private final LiveClipLoader clips;
    private final Listener listener;
    private LiveDownload download = new LiveDownload(() -> {});
    private PartInfo.Choice choice = new PartInfo.Choice(null, null, "");
    private String notice = "";
    private double start = Double.NaN;
    private double present = Double.NaN;
    private double presentAt;
    private double idleSince;
    private double asked = Double.NaN;
    private double until = Double.NaN;
    private boolean opened;
    private boolean idle;
    private boolean lagging;
    private boolean endOfLink;
    private int failures;
    private int refusals;
    private int retryTimer;

    LiveLoader(String folder, String url, Listener listener, Consumer<String> models) {
        this.listener = listener;
        address = new LiveAddress(MediaUrl.of(url));
        worker = new WorkerClient(folder + PlayerScripts.LIVE_WORKER);
        clips = new LiveClipLoader(worker, address.clipList(), models, listener::listed);
    }

    /** Begins anew at a time, or if that is NaN, at the present. Only a host that {@link #canSeek} heeds the time. */
    void startAt(double time) {
        asked = time;
        until = Double.NaN;
        connect();
    }

    /** Whether the host keeps the past, and takes {@code ?t=}. */
    boolean canSeek() {
        return !Double.isNaN(start);
    }

    /** The start of what a host that can seek keeps. */
    double start() {
        return start;
    }

    /** The time that the source has reached. While reading lags behind that, it is reckoned by the clock. */
    double present() {
        return present + (lagging ? (JSDate.now() - presentAt) / 1000 : 0);
    }

    boolean isLagging() {
        return lagging;
    }

    /** One failure is nothing to speak of: a host drops a listener who has paused. */
    String warning() {
        return failures > 1 ? MediaLoader.OFFLINE : notice;
    }

    /** Reads on, if more is wanted and nothing is on its way. */
    void update() {
        if (idle && listener.wantsMore()) {
            idle = false;
            download.read(this::received);
        }
        lagging |= idle && canSeek() && JSDate.now() - idleSince > LAG_MS;
    }

    void close() {
        disconnect();
        clips.close();
        worker.close();
    }

    private void awaitDemand() {
        idle = true;
        idleSince = JSDate.now();
        update();
    }

    private void connect() {
        disconnect();
        download = new LiveDownload(this::retry);
        download.open(
                canSeek()
                        ? address.from(Double.isNaN(until) ? asked : until)
                        : address.url().resource(),
                this::answered);
    }

    private void disconnect() {
        Window.clearTimeout(retryTimer);
        download.close();
        idle = false;
        endOfLink = false;
    }

    private void answered(FetchResponse response) {
        if (!response.isOk()) {
            refused(response);
        } else if (opened && !response.header("content-length").isEmpty()) {
            finish(false, "");
        } else {
            refusals = 0;
            if (!response.header("x-live-start").isEmpty()) {
                start = Double.parseDouble(response.header("x-live-start"));
                present = Double.parseDouble(response.header("x-live-present"));
                presentAt = JSDate.now();
                lagging = false;
            }
            worker.send(ReadStream.CONNECT, ReadStream.Connection.of(!Double.isNaN(until), canSeek()));
            if (canSeek()) {
                clips.fetchList();
            }
            awaitDemand();
            if (!opened) {
                opened = true;
                listener.opened();
            }
        }
    }

    /** A source that has dropped may return, and until then its address is not found. */
    private void refused(FetchResponse response) {
        int status = response.getStatus();
        if (status == 404 && !response.header("x-live-present").isEmpty() && refusals++ == 0) {
            // It is on air, but has not come as far as the clock suggested.
            asked = Double.NaN;
            until = Double.NaN;
            connect();
        } else if (status < 500 && ++refusals >= MAX_REFUSALS) {
            finish(true, "The stream has stopped (HTTP " + status + ").");
        } else {
            retry();
        }
    }

    /** The pauses vary, so that a host's listeners do not all return at once. */
    private void retry() {
        disconnect();
        double pause = Math.min(LAST_RETRY_MS, FIRST_RETRY_MS * Math.pow(2, failures++));
        retryTimer = Window.setTimeout(this::connect, pause * (1 + Math.random()) / 2);
        listener.warningChanged();
    }

    private void finish(boolean atEnd, String warning) {
        disconnect();
        failures = 0;
        lagging = false;
        notice = warning.isEmpty() ? notice : warning;
        listener.over(atEnd);
    }

    private void received(Int8Array bytes) {
        if (bytes.getLength() > 0) {
            follow(worker.send(ReadStream.ADD, bytes));
        } else if (endOfLink) {
            finish(true, "");
        } else {
            retry();
        }
    }

    private void follow(Promise<ReadStream.Progress> reply) {
        LiveDownload from = download;
        reply.then(
                progress -> {
                    clips.take(progress);
                    if (!from.isClosed()) {
                        take(progress);
                    }
                },
                cause -> {
                    if (!from.isClosed()) {
                        listener.failed(address.url().name() + ": " + cause.getMessage());
                    }
                });
    }

    private void take(ReadStream.Progress progress) {
        LiveDownload from = download;
        endOfLink = progress.isEndOfLink();
        deliver(progress.getChunk(), progress.getFrom());
        if (from.isClosed()) {
            return;
        }
        if (progress.getLink() == null) {
            awaitDemand();
        } else {
            select(RecordingInfo.streams(progress.getLink()));
        }
    }

    private void deliver(ReadChunk.@Nullable Chunk chunk, double from) {
        if (chunk == null) {
            return;
        }
        until = chunk.getUntil();
        if (!(until <= present())) {
            present = until;
            presentAt = JSDate.now();
        }
        if (failures > 0) {
            failures = 0;
            listener.warningChanged();
        }
        listener.arrived(new LiveBuffer.Piece(chunk, from, choice));
    }

    private void select(List<PartInfo.Stream> streams) {
        choice = new PartInfo(0, 0, 0, streams).choose(0, 0, MediaSource::supports);
        if (choice.video() == null && choice.audio() == null) {
            listener.failed(choice.warning());
            return;
        }
        notice = choice.warning();
        listener.warningChanged();
        follow(worker.send(ReadStream.SELECT, choice.selection(0, MediaSource::supports)));
    }
}
