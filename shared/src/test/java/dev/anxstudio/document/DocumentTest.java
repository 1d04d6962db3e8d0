package dev.anxstudio.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.time.Timestamp;
import java.util.List;
import org.junit.jupiter.api.Test;

class DocumentTest {
    @Test
    void aNewClipDoesNotGetTheKeyOfOneThatHasMoved() {
        Clip clip = Clip.of(Clip.DEFAULT_TRACK, Timestamp.parse("1"), null);
        List<Clip> read = Document.EMPTY.withClips(List.of(clip, clip, clip)).clips();

        Document edited = Document.EMPTY.withClips(List.of(read.get(1), clip, clip, read.get(2), clip));

        assertThat(edited.clips()).extracting(Clip::key).containsExactly("c1", "c3", "c4", "c2", "c5");
    }
}
