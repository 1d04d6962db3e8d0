package dev.anxstudio.e2e.benchmark;

import dev.anxstudio.document.Clip;
import dev.anxstudio.testing.Ffmpeg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Find speech with its default settings, by its buttons in Chromium, against people's marks.
 *
 * <p>The argument, or else {@code speech} in {@code ANX_CORPUS}, is a folder of FLAC files with {@code marks.rttm}. Each
 * file is a project, whose added clips are exported. Time is judged in steps of 10 ms, pooled over the files, with no
 * collar; it is speech if any speaker is marked. For speed the files are joined, as 48 kHz stereo AAC, and timed from the
 * click on Find speech until Add clips is enabled. That includes starting the model, and follows the waveform.
 */
public final class SpeechBenchmark {
    private static final int STEPS_PER_SECOND = 100;

    private SpeechBenchmark() {}

    public static void main(String[] args) throws IOException {
        String corpus = System.getenv("ANX_CORPUS");
        if (args.length == 0 && corpus == null) {
            System.out.println(
                    "Finding speech is not measured: name a folder of marked recordings, or set ANX_CORPUS.\n");
            return;
        }
        Path folder = args.length > 0 ? Path.of(args[0]) : Path.of(corpus, "speech");
        List<Path> files;
        try (var all = Files.list(folder)) {
            files = all.filter(file -> file.toString().endsWith(".flac"))
                    .sorted()
                    .toList();
        }
        MarkdownTable table = new MarkdownTable("Find speech", "Ours", "Target");
        try (StudioProfile studio = new StudioProfile()) {
            double found = 0;
            double marked = 0;
            double agreed = 0;
            BitSet inARow = new BitSet();
            double before = 0;
            for (Path file : files) {
                studio.find("Find speech", file);
                BitSet ours = covered(studio.addClips());
                BitSet theirs = marks(folder, file);
                int offset = (int) Math.round(before * STEPS_PER_SECOND);
                theirs.stream().forEach(step -> inARow.set(offset + step));
                before += studio.duration();
                found += ours.cardinality();
                marked += theirs.cardinality();
                ours.and(theirs);
                agreed += ours.cardinality();
            }
            double f1 = 2 * agreed / (found + marked);
            table.row("Precision", share(agreed / found), "").row("Recall", share(agreed / marked), "");
            table.row("F1", share(f1), MarkdownTable.target("0.92", f1 >= 0.92));
            double seconds = studio.find("Find speech", joined(files));
            double speed = studio.duration() / seconds;
            table.row("Times real time", Math.round(speed), MarkdownTable.target("20", speed >= 20));
            BitSet ours = covered(studio.addClips());
            double both = ours.cardinality() + inARow.cardinality();
            ours.and(inARow);
            table.row("F1 of the joined files", share(2 * ours.cardinality() / both), "");
        }
        table.print();
        System.exit(0);
    }

    private static BitSet covered(List<Clip> clips) {
        BitSet speech = new BitSet();
        for (Clip clip : clips) {
            mark(
                    speech,
                    clip.start().value().toDouble(),
                    Objects.requireNonNull(clip.end()).value().toDouble());
        }
        return speech;
    }

    /** A line of RTTM has the recording's name second, and a turn's start and length fourth and fifth. */
    private static BitSet marks(Path folder, Path file) throws IOException {
        BitSet speech = new BitSet();
        for (String line : Files.readAllLines(folder.resolve("marks.rttm"))) {
            List<String> fields = List.of(line.split(" +"));
            if (file.endsWith(fields.get(1) + ".flac")) {
                double start = Double.parseDouble(fields.get(3));
                mark(speech, start, start + Double.parseDouble(fields.get(4)));
            }
        }
        return speech;
    }

    private static void mark(BitSet speech, double start, double end) {
        speech.set((int) Math.round(start * STEPS_PER_SECOND), (int) Math.round(end * STEPS_PER_SECOND));
    }

    private static Path joined(List<Path> files) throws IOException {
        List<String> options = new ArrayList<>();
        files.forEach(file -> options.add("-i " + file));
        options.add("-filter_complex concat=v=0:a=1:n=" + files.size() + " -ar 48000 -ac 2 -aac_coder fast");
        Path joined = LongMedia.folder().resolve("speech.m4a");
        Files.deleteIfExists(joined);
        return Ffmpeg.make(joined, String.join(" ", options));
    }

    private static String share(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }
}
