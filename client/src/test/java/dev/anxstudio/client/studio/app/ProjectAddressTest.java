package dev.anxstudio.client.studio.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectAddressTest {

    @ParameterizedTest
    @CsvSource({"project=a1&t=12.5, 12.5", "project=a1&x=y&t=1:30, 90", "project=a1&t=soon, NaN", "project=a1&t=, NaN"})
    void readsTheProjectAndTheMoment(String fragment, double seconds) {
        assertThat(ProjectAddress.withParameters(fragment)).isEqualTo(new ProjectAddress("a1", seconds));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "project=a1", "guest=x&t=1"})
    void leavesOtherAddressesAlone(String fragment) {
        assertThat(ProjectAddress.withParameters(fragment)).isNull();
    }
}
