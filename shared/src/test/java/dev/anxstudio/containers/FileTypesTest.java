package dev.anxstudio.containers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.containers.format.FileType;
import org.junit.jupiter.api.Test;

class FileTypesTest {
    @Test
    void noTwoContainersShareAnExtension() {
        assertThat(Containers.fileTypes()).extracting(FileType::extension).doesNotHaveDuplicates();
    }

    @Test
    void everyTypeButAnnodexHasAMuxer() {
        assertThat(Containers.fileTypes())
                .filteredOn(type -> Containers.muxerFor(type.extension()) == null)
                .allMatch(FileType::annodex)
                .extracting(FileType::extension)
                .containsExactly("anx", "axv", "axa");
    }
}
