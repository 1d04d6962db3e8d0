package dev.anxstudio.client.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PromiseTest {
    private final List<String> heard = new ArrayList<>();

    @Test
    void whatAStepThrowsSkipsTheLaterStepsUntilItIsAnswered() {
        Promise<String> first = new Promise<>();
        first.map(Integer::parseInt)
                .map(number -> "read " + number)
                .recover(failure -> "unreadable")
                .then(heard::add, failure -> heard.add("failed"));

        first.complete("x");
        first.complete("1");

        assertThat(heard).containsExactly("unreadable");
    }

    @Test
    void andFinallyRunsOnceBeforeEitherOutcomeIsPassedOn() {
        Promise.done("1")
                .map(Integer::parseInt)
                .andFinally(() -> heard.add("closed"))
                .then(number -> heard.add("read " + number), failure -> heard.add("failed"));
        Promise.done("x")
                .map(Integer::parseInt)
                .andFinally(() -> heard.add("closed"))
                .then(number -> heard.add("read " + number), failure -> heard.add("failed"));

        assertThat(heard).containsExactly("closed", "read 1", "closed", "failed");
    }

    @Test
    void eachRunsItsStepsInTurnHoweverManyThereAre() {
        List<Integer> items = IntStream.range(0, 20_000).boxed().toList();
        List<Promise<Integer>> started = new ArrayList<>();
        Promise.each(items, item -> {
                    started.add(new Promise<>());
                    return started.get(item);
                })
                .then(all -> heard.add("done"), failure -> heard.add(failure.getMessage()));

        started.get(0).complete(0);
        started.get(1).fail(new IllegalStateException("full"));

        assertThat(started).hasSize(2);
        assertThat(heard).containsExactly("full");
    }
}
