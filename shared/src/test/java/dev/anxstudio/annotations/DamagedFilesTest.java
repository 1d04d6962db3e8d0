package dev.anxstudio.annotations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.RandomDocuments;
import dev.anxstudio.document.Repair;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DamagedFilesTest {
    private static final String SYNTAX = "<>/&;#\"'=:.,-0919 \t\n\n[]!?\\{}e%()";

    @Property(seed = "1", tries = 100)
    void aDamagedFileGivesAValidDocumentOrOneOfOurErrors(@ForAll long seed) {
        Random random = new Random(seed);
        Document document = new RandomDocuments(seed).full();
        for (AnnotationFormat format : AnnotationFormats.all()) {
            String text = damaged(Reading.write(document, format.name(), new Problems()), random);
            checkReadOrRefused(text);
        }
    }

    @Property(seed = "1", tries = 300)
    void soDoesOneThatAnotherProgramWrote(@ForAll long seed) {
        Random random = new Random(seed);
        ReaderSamples.ALL.forEach(sample -> checkReadOrRefused(damaged(sample, random)));
    }

    private static void checkReadOrRefused(String text) {
        Document repaired;
        try {
            repaired = Repair.apply(Reading.of(text).document(), new Problems());
        } catch (InputException refused) {
            assertThat(refused.reason()).isNotBlank();
            return;
        }
        Reading again = Reading.of(Reading.write(repaired, "cmml", new Problems()));
        assertThat(again.problems().list()).as(text).noneMatch(Problem::violation);
        assertThat(again.clips()).as(text).hasSameSizeAs(repaired.clips());
    }

    static String damaged(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(8); edits > 0 && damaged.length() > 1; edits--) {
            int from = random.nextInt(damaged.length());
            int to = Math.min(damaged.length(), from + random.nextInt(12));
            switch (random.nextInt(8)) {
                case 0 -> damaged.setLength(to);
                case 1, 2 -> damaged.delete(from, to);
                case 3, 4 -> damaged.insert(random.nextInt(damaged.length()), damaged.substring(from, to));
                default -> damaged.setCharAt(from, SYNTAX.charAt(random.nextInt(SYNTAX.length())));
            }
        }
        return damaged.toString();
    }
}
