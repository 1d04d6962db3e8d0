package dev.anxstudio.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RepairTest {
    private final Problems problems = new Problems();

    @Test
    void validationNamesTheClipAtFault() {
        Document document = Document.EMPTY.withClips(List.of(
                clip("a", "0", "5"),
                clip("a", "6", "9"),
                clip("b", "7", "8"),
                clip("c", "10", null).withAnchor(new Clip.Anchor(Attributes.NONE, "", "More"))));
        assertThat(Validation.check(document))
                .extracting(finding -> finding.clipKey() + ": " + finding.message())
                .containsExactly(
                        "c1: the id \"a\" is already in use",
                        "c3: the link has no address (href)",
                        "c2: the clip \"b\" overlaps the clip \"a\" on track \"default\"");
    }

    @Test
    void listsEachRepair() {
        Document sloppy = Document.EMPTY
                .withStream(new Stream("", Timestamp.parse("2"), null, List.of()))
                .withClips(List.of(
                        clip("a", "9", "4"), clip("a", "1", "5"), clip("a-2", "4", "6"), clip("3 b", "20", null)));

        assertThat(Repair.apply(sloppy, problems).clips())
                .extracting(clip ->
                        clip.id() + " " + clip.track() + " " + clip.start().bareText() + " " + clip.end())
                .containsExactly("a-3 default 2 5", "a-2 default-2 4 6", "a default 9 null", "_3_b default 20 null");
        assertThat(problems.list())
                .extracting(Problem::message)
                .containsExactly(
                        "changed the id \"a\" to \"a-3\"",
                        "changed the id \"3 b\" to \"_3_b\"",
                        "moved the time 1 up to the basetime",
                        "removed the end 4 of the clip \"a\", as it lies before the start",
                        "the clip \"a-2\" overlaps another, so it was moved to track \"default-2\"",
                        "put the clips in order of time");
    }

    @Property(seed = "1")
    void anyMessComesOutValidWithAllItsClips(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<String> time = () ->
                (random.nextInt(8) == 0 ? "clock:20030601T12000" + random.nextInt(9) + "Z" : "" + random.nextInt(9));
        List<Clip> clips = IntStream.range(0, 12)
                .mapToObj(i -> clip(
                        List.of("", "a", "a-2", "9").get(random.nextInt(4)),
                        time.get(),
                        random.nextBoolean() ? null : time.get()))
                .toList();
        Stream stream = new Stream("a", Timestamp.parse("7/3"), null, List.of(Import.of("")));

        Document repaired = Repair.apply(Document.EMPTY.withStream(stream).withClips(clips), problems);

        assertThat(repaired.clips()).hasSize(12);
        assertThat(Validation.check(repaired)).noneMatch(Validation.Finding::violation);
    }

    @Property(seed = "2")
    void leavesAValidDocumentAlone(@ForAll long seed) {
        Document document = new RandomDocuments(seed).full();
        assertThat(Repair.apply(document, problems)).isEqualTo(document);
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void shiftKeepsASchemeThatCanSayTheNewTime() {
        Document document = Document.EMPTY.withClips(List.of(clip("a", "smpte-25:00:00:01:05", "4")));
        assertThat(Shift.apply(document, Rational.of(60), problems)
                        .clips()
                        .get(0)
                        .start())
                .hasToString("smpte-25:00:01:01:05");
        assertThat(Shift.apply(document, Rational.parse("0.01"), problems)
                        .clips()
                        .get(0)
                        .start())
                .hasToString("npt:1.21");
    }

    @Test
    void shiftSaysWhatFallsOffTheStart() {
        Document document =
                Document.EMPTY.withClips(List.of(clip("a", "0", null), clip("b", "2", "5"), clip("c", "6", "7")));
        assertThat(Shift.apply(document, Rational.of(-3), problems).clips())
                .extracting(clip -> clip.id() + " " + clip.start() + " " + clip.end())
                .containsExactly("b npt:0 npt:2", "c npt:3 npt:4");
        assertThat(problems.list()).hasSize(2).first().asString().contains("\"a\"", "left out");
    }

    @Property(seed = "3")
    void shiftingBackRestoresEveryTime(@ForAll long seed, @ForAll @IntRange(min = 1) int millis) {
        Document document = new RandomDocuments(seed).full();
        Rational seconds = Rational.of(millis, 1000);
        Document later = Shift.apply(document, seconds, problems);
        assertThat(later).isNotEqualTo(document);
        assertThat(Shift.apply(later, seconds.negated(), problems)).isEqualTo(document);
    }

    private static Clip clip(String id, String start, String end) {
        return Clip.of(Clip.DEFAULT_TRACK, Timestamp.parse(start), end == null ? null : Timestamp.parse(end))
                .withAttributes(Attributes.NONE.withId(id));
    }
}
