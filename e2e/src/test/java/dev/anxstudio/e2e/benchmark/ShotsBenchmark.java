package dev.anxstudio.e2e.benchmark;

import dev.anxstudio.document.Clip;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Find shots with its default settings, by its buttons in Chromium, against marked cuts.
 *
 * <p>The argument, or else {@code shots} in {@code ANX_CORPUS}, is a folder of videos, each with a {@code NAME.cuts.txt}.
 * That lists the first frame of each new shot, counted from 0, or for a dissolve or fade {@code FIRST-LAST}. A line that
 * begins with {@code #} is a comment, and any such ranges in comments are the only frames that are scored. A clip must
 * begin in the very frame, by ffprobe's times.
 */
public final class ShotsBenchmark {
    private static final String MARKS = ".cuts.txt";
    private static final Pattern RANGE = Pattern.compile("(\\d+)(?:-(\\d+))?");

    /** ffprobe gives times to the microsecond. */
    private static final double ROUNDING = 1e-5;

    private record FrameRange(int first, int last) {
        boolean contains(int frame) {
            return frame >= first && frame <= last;
        }
    }

    private ShotsBenchmark() {}

    public static void main(String[] args) throws IOException {
        String corpus = System.getenv("ANX_CORPUS");
        if (args.length == 0 && corpus == null) {
            System.out.println("Finding shots is not measured: name a folder of marked videos, or set ANX_CORPUS.\n");
            return;
        }
        List<Path> videos;
        try (var all = Files.list(args.length > 0 ? Path.of(args[0]) : Path.of(corpus, "shots"))) {
            videos = all.filter(file -> Files.exists(marks(file))).sorted().toList();
        }
        MarkdownTable table = new MarkdownTable(
                "Find shots", "Cuts", "Precision", "Recall", "Times real time", "Target", "Wrong", "Missed");
        try (StudioProfile studio = new StudioProfile()) {
            for (Path video : videos) {
                double seconds = studio.find("Find shots", video);
                score(table, video, studio.addClips(), studio.duration() / seconds);
            }
        }
        table.print();
        System.exit(0);
    }

    private static void score(MarkdownTable table, Path video, List<Clip> shots, double speed) throws IOException {
        List<FrameRange> scored = new ArrayList<>();
        List<FrameRange> missed = new ArrayList<>();
        for (String line : Files.readAllLines(marks(video))) {
            for (Matcher range = RANGE.matcher(line); range.find(); ) {
                FrameRange frames = new FrameRange(
                        Integer.parseInt(range.group(1)),
                        Integer.parseInt(range.group(range.group(2) == null ? 1 : 2)));
                if (!line.startsWith("#")) {
                    missed.add(frames);
                } else if (range.group(2) != null) {
                    scored.add(frames);
                }
            }
        }
        if (scored.isEmpty()) {
            scored.add(new FrameRange(0, Integer.MAX_VALUE));
        }
        missed.removeIf(cut -> scored.stream().noneMatch(range -> range.contains(cut.first())));
        int marked = missed.size();
        List<Double> times = frameTimes(video);
        List<Integer> wrong = new ArrayList<>();
        for (Clip shot : shots.subList(1, shots.size())) {
            double start = shot.start().value().toDouble() + ROUNDING;
            int frame = (int) times.stream().filter(time -> time <= start).count() - 1;
            if (scored.stream().anyMatch(range -> range.contains(frame))
                    && !missed.removeIf(cut -> cut.contains(frame))) {
                wrong.add(frame);
            }
        }
        double right = marked - missed.size();
        double precision = wrong.isEmpty() ? 1 : right / (right + wrong.size());
        double recall = missed.isEmpty() ? 1 : right / marked;
        table.row(
                video.getFileName(),
                marked,
                String.format(Locale.ROOT, "%.3f", precision),
                String.format(Locale.ROOT, "%.3f", recall),
                String.format(Locale.ROOT, "%.1f", speed),
                MarkdownTable.target("0.9, 0.9, 4", precision >= 0.9 && recall >= 0.9 && speed >= 4),
                wrong,
                missed.stream().map(FrameRange::first).toList());
    }

    private static List<Double> frameTimes(Path video) {
        return Subprocess.of(
                        "ffprobe",
                        "-v",
                        "error",
                        "-select_streams",
                        "v:0",
                        "-show_entries",
                        "packet=pts_time",
                        "-of",
                        "default=nw=1:nk=1",
                        video)
                .run()
                .ok()
                .text()
                .lines()
                .map(Double::valueOf)
                .filter(time -> time >= 0)
                .toList();
    }

    private static Path marks(Path video) {
        return video.resolveSibling(video.getFileName().toString().replaceFirst("(\\.[^.]*)?$", MARKS));
    }
}
