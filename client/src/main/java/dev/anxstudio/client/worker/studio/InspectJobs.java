package dev.anxstudio.client.worker.studio;

import dev.anxstudio.annodex.Part;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.client.browser.BlobSource;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.worker.jobs.DescribeMedia;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.io.BufferedSource;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import org.teavm.jso.typedarrays.Float64Array;

/** The jobs that read a file without decoding it. */
final class InspectJobs {
    private static final int BLOCK_SIZE = 4 << 20;
    private static final int BLOCKS = 8;

    /** A fingerprint covers the length and this many evenly spread samples, the first and last bytes among them. */
    private static final int SAMPLES = 8;

    private static final int SAMPLE_SIZE = 32 << 10;

    private InspectJobs() {}

    static ByteSource source(LocalFile file) {
        return buffered(new BlobSource(file));
    }

    private static ByteSource buffered(ByteSource bytes) {
        return new BufferedSource(bytes, BLOCK_SIZE, BLOCKS);
    }

    static DescribeMedia.Reply describe(LocalFile file) {
        return describe(new BlobSource(file), file.getName());
    }

    static DescribeMedia.Reply describe(DescribeMedia.RemoteFile file) {
        return describe(new RemoteSource(file.getUrl(), (long) file.getSize()), file.getName());
    }

    /** Problems as a reply carries them. */
    static String[] lines(Problems problems) {
        String[] lines = new String[problems.list().size()];
        for (int i = 0; i < lines.length; i++) {
            lines[i] = problems.list().get(i).toString();
        }
        return lines;
    }

    private static DescribeMedia.Reply describe(ByteSource bytes, String name) {
        ByteSource source = buffered(bytes);
        if (!Recording.recognises(source)) {
            return DescribeMedia.Reply.of("", "", new String[0]);
        }
        Problems problems = new Problems().inFile(name);
        try {
            Recording recording = Recording.open(source, problems);
            String media = info(bytes, name, recording).toJson();
            String cmml = Cmml.write(
                    bytes instanceof RemoteSource ? recording.documentWithoutSubtitles() : recording.document(),
                    CmmlVersion.V3_1,
                    problems);
            return DescribeMedia.Reply.of(media, cmml, lines(problems));
        } catch (InputException e) {
            throw e.inFile(name);
        }
    }

    static Float64Array frames(LocalFile file) {
        double[] times = new double[1024];
        int count = 0;
        for (Part part : Recording.open(source(file), new Problems()).parts()) {
            int video = firstTrack(part.media(), true);
            if (video < 0) {
                continue;
            }
            double origin = part.origin().toDouble();
            double earliest = part.extent().start().toDouble();
            double timescale = part.media().tracks().get(video).timescale();
            PacketReader packets = part.media().packets();
            for (Packet packet = packets.next(); packet != null; packet = packets.next()) {
                double time = origin + (double) packet.presentationTime() / timescale;
                if (packet.track() == video && time >= earliest) {
                    times = count < times.length ? times : Arrays.copyOf(times, 2 * count);
                    times[count++] = time;
                }
            }
        }
        Arrays.sort(times, 0, count);
        return Float64Array.fromJavaArray(Arrays.copyOf(times, count));
    }

    /** The index of the default video or audio track; -1 if there is none. */
    static int firstTrack(Demuxer media, boolean video) {
        return Track.defaultIndex(media.tracks(), video);
    }

    private static MediaInfo info(ByteSource bytes, String name, Recording recording) {
        Set<String> summary = new LinkedHashSet<>();
        boolean audio = false;
        double frameRate = 0;
        Track.Video first = null;
        for (Part part : recording.parts()) {
            for (Track track : part.media().tracks()) {
                if (track.format() instanceof Track.Video picture) {
                    Rational rate = picture.frameRate();
                    frameRate = rate == null ? frameRate : rate.toDouble();
                    summary.add(track.codec().label() + " " + picture.width() + "×" + picture.height());
                    first = first == null ? picture : first;
                } else {
                    summary.add(track.codec().label());
                    audio = true;
                }
            }
        }
        Interval extent = recording.extent();
        return new MediaInfo(
                name,
                fingerprint(bytes),
                recording.timeline().basetime(),
                extent.start(),
                Objects.requireNonNullElse(extent.end(), extent.start()),
                first != null,
                audio,
                frameRate,
                first == null ? 0 : first.shownWidth(),
                first == null ? 0 : first.shownHeight(),
                String.join(", ", summary));
    }

    private static String fingerprint(ByteSource source) {
        CRC32 checksum = new CRC32();
        long room = Math.max(0, source.length() - SAMPLE_SIZE);
        for (int i = 0; i < SAMPLES; i++) {
            byte[] sample = source.readUpTo(room * i / (SAMPLES - 1), SAMPLE_SIZE);
            checksum.update(sample, 0, sample.length);
        }
        return source.length() + "-" + Long.toHexString(checksum.getValue());
    }
}
