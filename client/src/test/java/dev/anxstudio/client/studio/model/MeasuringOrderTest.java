package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MeasuringOrderTest {
    @Test
    void goesToWhatIsInViewAndThenTakesTheRestOnce() {
        MeasuringOrder order = new MeasuringOrder(500);
        assertThat(order.take()).isEqualTo(new TimeRange(0, 120));

        order.setInView(new TimeRange(400, 490));

        assertThat(order.take()).isEqualTo(new TimeRange(360, 480));
        assertThat(order.take()).isEqualTo(new TimeRange(480, 600));
        assertThat(order.progress()).isEqualTo(0.4);
        assertThat(order.take()).isEqualTo(new TimeRange(120, 240));
        assertThat(order.take()).isEqualTo(new TimeRange(240, 360));
        assertThat(order.take()).isNull();
    }
}
