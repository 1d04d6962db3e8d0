package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Import;
import dev.anxstudio.merging.ImportUri;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImportReplacementTest {
    private static final Import OLD =
            TestProject.cmml("<stream><import src='talk.wav#t=5,9' contenttype='audio/wav' start='3'/></stream>")
                    .stream()
                    .imports()
                    .get(0);

    @Test
    void keepsThePlaceAndSelectionButNotTheType() {
        Import item = ImportReplacement.of(OLD, "take #2.mp3", candidate -> false);

        assertThat(item.src()).isEqualTo("take %232.mp3#t=5,9");
        assertThat(item.start()).isNotNull().isEqualTo(OLD.start());
        assertThat(item.contentType()).isEmpty();
    }

    @Test
    void aNameThatWasUsedGetsANumber() {
        List<String> used = List.of("talk.wav", "talk-2.wav");

        Import item =
                ImportReplacement.of(OLD, "talk.wav", candidate -> used.contains(ImportUri.fileName(candidate.src())));

        assertThat(item.src()).isEqualTo("talk-3.wav#t=5,9");
    }
}
