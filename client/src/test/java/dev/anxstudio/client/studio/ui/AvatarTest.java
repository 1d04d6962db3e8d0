package dev.anxstudio.client.studio.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.item.Author;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AvatarTest {

    @ParameterizedTest
    @CsvSource({"ada, A", "Gil (guest), G", "Ada of the Lab, AL", "émile 𐐨x, É𐐀", "' ', ?"})
    void hasTheFirstAndLastInitials(String name, String initials) {
        assertThat(Avatar.of(new Author("id", name)).initials()).isEqualTo(initials);
    }
}
