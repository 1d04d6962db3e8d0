package dev.anxstudio.server.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TaskSchedulerTest {
    @Test
    void aChoreRunsAgainAfterRunningOutOfMemory() throws InterruptedException {
        CountDownLatch runs = new CountDownLatch(2);
        try (TaskScheduler scheduler = new TaskScheduler()) {
            scheduler.every(Duration.ofMillis(1), "index something huge", () -> {
                runs.countDown();
                if (runs.getCount() > 0) {
                    throw new OutOfMemoryError("Java heap space");
                }
            });

            assertThat(runs.await(30, TimeUnit.SECONDS)).isTrue();
        }
    }
}
