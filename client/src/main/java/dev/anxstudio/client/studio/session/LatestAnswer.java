package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.ui.Wording;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The last answer to a question that changes with the view. One question is out at a time, and those asked meanwhile are
 * dropped: the view asks again when it hears of the answer. So no stale work queues up behind a scroll.
 */
public final class LatestAnswer<Q, A> {
    private final Function<Q, Promise<A>> work;
    private @Nullable Q question;
    private @Nullable A answer;
    private boolean waiting;
    private String problem = "";

    LatestAnswer(Function<Q, Promise<A>> work) {
        this.work = work;
    }

    /** Asks, unless that was the last question or another is still out. */
    public void ask(Q next, Runnable answered) {
        if (waiting || next.equals(question)) {
            return;
        }
        waiting = true;
        question = next;
        work.apply(next)
                .then(
                        result -> settle(result, "", answered),
                        failure -> settle(null, Wording.cause(failure), answered));
    }

    /** It may be that to an earlier question. */
    public @Nullable A answer() {
        return answer;
    }

    /** Why the last question has no answer; else empty. */
    public String problem() {
        return problem;
    }

    private void settle(@Nullable A result, String cause, Runnable answered) {
        answer = result;
        problem = cause;
        waiting = false;
        answered.run();
    }
}
