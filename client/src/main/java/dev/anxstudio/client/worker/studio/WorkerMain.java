package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.JobDispatcher;
import dev.anxstudio.client.worker.jobs.BuildFile;
import dev.anxstudio.client.worker.jobs.DescribeMedia;
import dev.anxstudio.client.worker.jobs.DetectShots;
import dev.anxstudio.client.worker.jobs.DetectSpeech;
import dev.anxstudio.client.worker.jobs.ListFrames;
import dev.anxstudio.client.worker.jobs.MakeThumbnail;
import dev.anxstudio.client.worker.jobs.MeasureWaveform;
import dev.anxstudio.client.worker.jobs.ReadStretch;

/** The entry point of {@code worker.js}. */
public final class WorkerMain {
    private WorkerMain() {}

    public static void main(String[] args) {
        TypedArrayChecksum.install();
        StretchJobs stretches = new StretchJobs();
        ThumbnailJob thumbnails = new ThumbnailJob();
        new JobDispatcher()
                .on(PageDecoding.INTRODUCTION, (introduction, context) -> PageDecoding.introduced(introduction))
                .on(DescribeMedia.LOCAL, (file, context) -> Promise.done(InspectJobs.describe(file)))
                .on(DescribeMedia.REMOTE, (file, context) -> Promise.done(InspectJobs.describe(file)))
                .on(ListFrames.JOB, (file, context) -> Promise.done(InspectJobs.frames(file)))
                .on(MeasureWaveform.JOB, stretches::peaks)
                .on(DetectSpeech.JOB, SpeechJob::run)
                .on(DetectShots.JOB, ShotsJob::run)
                .on(MakeThumbnail.JOB, (request, context) -> thumbnails.make(request))
                .on(ReadStretch.SAMPLES, stretches::samples)
                .on(ReadStretch.SPECTROGRAM, (request, context) -> stretches.spectrogram(request))
                .on(BuildFile.JOB, BuildJob::run)
                .on(BuildFile.FORMATS, BuildJob::formats)
                .listen();
    }
}
