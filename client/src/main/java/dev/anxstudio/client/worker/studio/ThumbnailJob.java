package dev.anxstudio.client.worker.studio;

import dev.anxstudio.annodex.Part;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.client.browser.FrameCanvas;
import dev.anxstudio.client.browser.ImageBitmap;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.VideoFrame;
import dev.anxstudio.client.worker.jobs.MakeThumbnail;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Track;
import org.jspecify.annotations.Nullable;

/** Makes thumbnails one at a time. The decoder stays where it was, so a row of them from left to right decodes no frame twice. */
final class ThumbnailJob {
    /** No thumbnail is more than this many times as wide as high, or as high as wide. */
    private static final double MOST_OBLONG = 6;

    private @Nullable Recording recording;
    private @Nullable Part part;
    private @Nullable PictureReader reader;
    private double position;

    /** A keyframe within the stretch costs one frame's decoding. Without one, it takes the frame in the middle. */
    Promise<MakeThumbnail.Reply> make(MakeThumbnail.Request request) {
        if (recording == null) {
            recording = Recording.open(InspectJobs.source(request.getFile()), new Problems());
        }
        double middle = (request.getFrom() + request.getTo()) / 2;
        Part wanted = recording.parts().get(0);
        for (Part each : recording.parts()) {
            wanted = each.extent().start().toDouble() <= middle ? each : wanted;
        }
        if (!PictureReader.hasPicture(wanted)) {
            return Promise.done(MakeThumbnail.Reply.of(middle, null));
        }
        return readerOf(wanted).chain(pictures -> {
            double keyframe = pictures.keyframeBefore(middle);
            double time = keyframe >= request.getFrom() ? keyframe : middle;
            if (position < keyframe || position > time) {
                pictures.seek(keyframe);
            }
            position = time;
            return pictures.readUntil(time, frame -> {}).map(read -> MakeThumbnail.Reply.of(time, image(pictures)));
        });
    }

    private Promise<PictureReader> readerOf(Part wanted) {
        if (reader != null && wanted.equals(part)) {
            return Promise.done(reader);
        }
        if (reader != null) {
            reader.close();
        }
        reader = null;
        return PictureReader.open(wanted).map(opened -> {
            part = wanted;
            reader = opened;
            position = Double.POSITIVE_INFINITY;
            return opened;
        });
    }

    private static @Nullable ImageBitmap image(PictureReader pictures) {
        VideoFrame frame = pictures.current();
        if (frame == null) {
            return null;
        }
        Track.Video format = pictures.format();
        double stored = format.croppedWidth() * format.pixelAspect().toDouble() / Math.max(1, format.croppedHeight());
        double shown = format.rotation() % 180 == 0 ? stored : 1 / stored;
        int width = (int) Math.rint(MakeThumbnail.HEIGHT * Math.max(1 / MOST_OBLONG, Math.min(MOST_OBLONG, shown)));
        FrameCanvas canvas = FrameCanvas.create(width, MakeThumbnail.HEIGHT, true);
        pictures.draw(frame, canvas);
        return canvas.toBitmap();
    }
}
