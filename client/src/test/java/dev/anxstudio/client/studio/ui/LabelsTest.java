package dev.anxstudio.client.studio.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.item.Author;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {

    @ParameterizedTest
    @CsvSource({"ada, A", "Gil (guest), G", "Ada of the Lab, AL", "émile 𐐨x, É𐐀", "' ', ?"})
    void aBadgeHasTheFirstAndLastInitials(String name, String initials) {
        assertThat(Avatar.of(new Author("id", name)).initials()).isEqualTo(initials);
    }

    @ParameterizedTest
    @CsvSource({"-5, just now", "0.9, just now", "59, 59 min ago", "60, 1 h ago", "1439, 23 h ago", "1440, ''"})
    void anAgeGivesWayToTheDateAfterADay(double minutes, String words) {
        assertThat(RelativeTime.of(0, minutes * 60_000)).isEqualTo(words);
    }
}
