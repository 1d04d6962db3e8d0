package dev.anxstudio.annotations.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.document.Vocabulary.Entry;
import dev.anxstudio.io.Problems;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VocabularyTableTest {
    private final Problems problems = new Problems();

    @Test
    void readsCellsCopiedFromASpreadsheet() {
        assertThat(VocabularyTable.read("peck\tat food, or not\tp\t#FF0000\tyes\r\nrest\r\n", problems))
                .containsExactly(
                        new Entry("peck", "at food, or not", "p", "#ff0000", true, Map.of()), Entry.of("rest"));
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void headingsGiveTheColumnsAnyOrder() {
        assertThat(VocabularyTable.read("Key;Code;Meaning\nn;noun;\"a; b\"\n", problems))
                .containsExactly(Entry.of("noun").withKey("n").withDescription("a; b"));
    }

    @Test
    void aListIsNotDividedAtAStrayComma() {
        assertThat(VocabularyTable.read("yes\nno, never\nmaybe", problems))
                .extracting(Entry::value)
                .containsExactly("yes", "no, never", "maybe");
    }

    @Test
    void saysWhatItLeftOut() {
        assertThat(VocabularyTable.read("value,colour,size\na,red,1\na,,2\n,#000000,3", problems))
                .containsExactly(Entry.of("a"));
        assertThat(problems.list())
                .extracting(problem -> problem.location().line())
                .containsExactly(1, 2, 3, 4);
        assertThatThrownBy(() -> VocabularyTable.read(" \n", problems)).hasMessageContaining("no values");
    }
}
