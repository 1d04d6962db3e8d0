package dev.anxstudio.e2e.benchmark;

import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.io.Problems;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How the time of {@code anx convert} grows with the number of clips. Documents of 10,000 and of 100,000 clips on three
 * tracks are written in each format and converted to CMML (CMML itself to WebVTT), first by the command in a new JVM
 * and then in this one, where start-up does not flatter the ratio. There only the converting thread's time counts: the
 * collector's share depends on how the heap is sized, not on the code.
 *
 * <p>Without arguments, the command is run once for each format that is read, apart from SMIL, which cannot have so many elements.
 * Formats that are named as arguments get the median of three runs.
 */
public final class ConvertBenchmark {
    private static final int FEW = 10_000;
    private static final int MANY = 100_000;
    private static final int MAX_RATIO = 12;
    private static final int ROUNDS = 3;
    private static final int WARM_ROUNDS = 9;
    private static final List<String> FORMATS =
            List.of("cmml", "vtt", "srt", "eaf", "textgrid", "audacity", "csv", "chapters");

    private ConvertBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("anx-convert");
        MarkdownTable table = new MarkdownTable(
                "Conversion", "10,000 clips", "100,000 clips", "Ratio", "Target", "Ratio when warm, less collection");
        int rounds = arguments.length > 0 ? ROUNDS : 1;
        Document fewClips = document(FEW);
        Document manyClips = document(MANY);
        for (String name : arguments.length > 0 ? List.of(arguments) : FORMATS) {
            AnnotationFormat from = AnnotationFormats.byName(name);
            AnnotationFormat to = AnnotationFormats.byName(name.equals("cmml") ? "vtt" : "cmml");
            byte[] few = from.write(fewClips, WriteOptions.DEFAULT, new Problems());
            byte[] many = from.write(manyClips, WriteOptions.DEFAULT, new Problems());
            Path small = Files.write(folder.resolve("few"), few);
            Path large = Files.write(folder.resolve("many"), many);
            double smallSeconds = median(rounds, () -> byCommand(small, to));
            double largeSeconds = median(rounds, () -> byCommand(large, to));
            // The median of several runs also passes over those that only warm the JVM.
            double warmFew = median(WARM_ROUNDS, () -> inProcess(few, to));
            double warmMany = median(ROUNDS, () -> inProcess(many, to));
            table.row(
                    from.label() + " to " + to.label(),
                    MarkdownTable.seconds(smallSeconds),
                    MarkdownTable.seconds(largeSeconds),
                    MarkdownTable.ratio(largeSeconds, smallSeconds),
                    MarkdownTable.target("at most " + MAX_RATIO, largeSeconds <= MAX_RATIO * smallSeconds),
                    MarkdownTable.ratio(warmMany, warmFew));
        }
        table.print();
        for (String name : List.of("few", "many", "out", "")) {
            Files.delete(folder.resolve(name));
        }
    }

    private static Document document(int count) {
        return Document.EMPTY.withClips(IntStream.range(0, count)
                .mapToObj(i -> Clip.of(
                                "speaker " + i % 3,
                                Timestamp.of(Rational.of(i * 7L, 4)),
                                Timestamp.of(Rational.of(i * 7L + 5, 4)))
                        .withAttributes(Attributes.NONE.withId("line-" + i))
                        .withDescription("Line " + i + ", in which someone says a sentence of ordinary length."))
                .toList());
    }

    private static double median(int rounds, DoubleSupplier measurement) {
        return Timings.median(DoubleStream.generate(measurement).limit(rounds).toArray());
    }

    private static double byCommand(Path input, AnnotationFormat to) {
        return Timings.seconds(() -> Subprocess.of(
                        Anx.JAVA,
                        "-jar",
                        PackagedJar.PATH,
                        "convert",
                        input,
                        "--to",
                        to.name(),
                        "-o",
                        input.resolveSibling("out"))
                .run()
                .ok());
    }

    private static double inProcess(byte[] input, AnnotationFormat to) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        to.write(AnnotationFormats.read(input, "", new Problems()), WriteOptions.DEFAULT, new Problems());
        return (threads.getCurrentThreadCpuTime() - start) / 1e9;
    }
}
