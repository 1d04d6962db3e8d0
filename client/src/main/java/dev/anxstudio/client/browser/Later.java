package dev.anxstudio.client.browser;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** A Java value that arrives later, or fails to. TeaVM has no {@code CompletableFuture}. */
public final class Later<T> {
    private final List<Runnable> waiting = new ArrayList<>();
    private final List<T> arrived = new ArrayList<>(1);
    private @Nullable RuntimeException failure;

    public static <T> Later<T> done(T value) {
        Later<T> later = new Later<>();
        later.complete(value);
        return later;
    }

    public static <T extends JSObject> Later<T> of(Promised<T> promise) {
        Later<T> later = new Later<>();
        promise.then(value -> later.complete(value), error -> later.fail(BrowserException.of(error)));
        return later;
    }

    /** The results of {@code step} for each item in turn; the first failure ends it. */
    public static <I, R> Later<List<R>> each(List<I> items, Function<I, Later<R>> step) {
        Later<List<R>> all = new Later<>();
        next(items.iterator(), step, new ArrayList<>(), all);
        return all;
    }

    private static <I, R> void next(
            Iterator<I> items, Function<I, Later<R>> step, List<R> results, Later<List<R>> all) {
        if (!items.hasNext()) {
            all.complete(results);
            return;
        }
        done(items.next())
                .chain(step)
                .listen(
                        result -> {
                            results.add(result);
                            next(items, step, results, all);
                        },
                        all::fail);
    }

    /** Only the first outcome counts. */
    public void complete(T result) {
        if (isPending()) {
            arrived.add(result);
            wake();
        }
    }

    public void fail(RuntimeException cause) {
        if (isPending()) {
            failure = cause;
            wake();
        }
    }

    public boolean isPending() {
        return arrived.isEmpty() && failure == null;
    }

    public <R> Later<R> map(Function<T, R> step) {
        return chain(result -> done(step.apply(result)));
    }

    /** Goes on with another step. What that throws becomes the failure of the result. */
    public <R> Later<R> chain(Function<T, Later<R>> step) {
        Later<R> next = new Later<>();
        listen(result -> next.follow(() -> step.apply(result)), next::fail);
        return next;
    }

    /** Turns a failure into a value. */
    public Later<T> recover(Function<RuntimeException, T> remedy) {
        return otherwise(cause -> done(remedy.apply(cause)));
    }

    /** Answers a failure with another attempt. */
    public Later<T> otherwise(Function<RuntimeException, Later<T>> attempt) {
        Later<T> next = new Later<>();
        listen(next::complete, cause -> next.follow(() -> attempt.apply(cause)));
        return next;
    }

    /** Ends a chain. {@code failed} also hears of what {@code succeeded} throws. */
    public void then(Consumer<T> succeeded, Consumer<RuntimeException> failed) {
        Later<T> last = map(result -> {
            succeeded.accept(result);
            return result;
        });
        last.listen(result -> {}, failed);
    }

    private void follow(Supplier<Later<T>> step) {
        Later<T> inner;
        try {
            inner = step.get();
        } catch (RuntimeException e) {
            fail(e);
            return;
        }
        inner.listen(this::complete, this::fail);
    }

    private void listen(Consumer<T> succeeded, Consumer<RuntimeException> failed) {
        if (!arrived.isEmpty()) {
            succeeded.accept(arrived.get(0));
        } else if (failure != null) {
            failed.accept(failure);
        } else {
            waiting.add(() -> listen(succeeded, failed));
        }
    }

    private void wake() {
        for (Runnable listener : waiting) {
            listener.run();
        }
        waiting.clear();
    }
}
