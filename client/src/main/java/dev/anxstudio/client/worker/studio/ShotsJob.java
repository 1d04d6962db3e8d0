package dev.anxstudio.client.worker.studio;

import dev.anxstudio.annodex.Part;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.FrameCanvas;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.VideoFrame;
import dev.anxstudio.client.worker.JobContext;
import dev.anxstudio.client.worker.jobs.DetectShots;
import dev.anxstudio.client.worker.studio.shots.ShotDetector;
import dev.anxstudio.io.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.teavm.jso.typedarrays.Float64Array;

/** Shows the shot detector every frame of a file. */
final class ShotsJob {
    private static final int FRAMES_PER_REPORT = 48;

    private final JobContext<DetectShots.Report> context;
    private final FrameCanvas canvas = FrameCanvas.create(ShotDetector.WIDTH, ShotDetector.HEIGHT, false);
    private final List<Double> found = new ArrayList<>();
    private final ShotDetector detector =
            new ShotDetector((seconds, strength) -> found.addAll(List.of(seconds, strength)));
    private double reached;
    private int seen;
    private int lost;

    private ShotsJob(JobContext<DetectShots.Report> context) {
        this.context = context;
    }

    static Promise<DetectShots.Report> run(LocalFile file, JobContext<DetectShots.Report> context) {
        ShotsJob job = new ShotsJob(context);
        return Promise.each(
                        Recording.open(InspectJobs.source(file), new Problems()).parts(), job::watch)
                .map(parts -> job.finish());
    }

    private Promise<Boolean> watch(Part part) {
        if (!PictureReader.hasPicture(part)) {
            return Promise.done(true);
        }
        return PictureReader.open(part)
                .chain(reader -> reader.readUntil(Double.POSITIVE_INFINITY, frame -> see(reader, frame))
                        .andFinally(() -> {
                            lost += reader.missing();
                            reader.close();
                        }));
    }

    private void see(PictureReader reader, VideoFrame frame) {
        reached = frame.seconds();
        reader.draw(frame, canvas);
        detector.add(reached, canvas.pixels().toJavaArray());
        if (seen++ % FRAMES_PER_REPORT == 0) {
            context.progress(report());
        }
    }

    private DetectShots.Report finish() {
        if (seen == 0) {
            throw new BrowserException("Error", "this browser could not decode any frame of the picture");
        }
        detector.finish();
        return report();
    }

    private DetectShots.Report report() {
        double[] pairs = new double[found.size()];
        Arrays.setAll(pairs, found::get);
        found.clear();
        return DetectShots.Report.of(reached, Float64Array.fromJavaArray(pairs), lost);
    }
}
