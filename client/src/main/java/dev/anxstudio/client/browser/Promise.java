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
public final class Promise<T> {
    private final List<Runnable> waiting = new ArrayList<>();
    private final List<T> arrived = new ArrayList<>(1);
    private @Nullable RuntimeException failure;

    public static <T> Promise<T> done(T value) {
        Promise<T> later = new Promise<>();
        later.complete(value);
        return later;
    }

    public static <T extends JSObject> Promise<T> of(JsPromise<T> promise) {
        Promise<T> later = new Promise<>();
        promise.then(value -> later.complete(value), error -> later.fail(BrowserException.of(error)));
        return later;
    }

    /** The results of {@code step} for each item in turn; the first failure ends it. */
    public static <I, R> Promise<List<R>> each(List<I> items, Function<I, Promise<R>> step) {
        Promise<List<R>> all = new Promise<>();
        next(items.iterator(), step, new ArrayList<>(), all);
        return all;
    }

    private static <I, R> void next(
            Iterator<I> items, Function<I, Promise<R>> step, List<R> results, Promise<List<R>> all) {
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

    public <R> Promise<R> map(Function<T, R> step) {
        return chain(result -> done(step.apply(result)));
    }

    /** Goes on with another step. What that throws becomes the failure of the result. */
    public <R> Promise<R> chain(Function<T, Promise<R>> step) {
        Promise<R> next = new Promise<>();
        listen(result -> next.follow(() -> step.apply(result)), next::fail);
        return next;
    }

    /** Turns a failure into a value. */
    public Promise<T> recover(Function<RuntimeException, T> remedy) {
        return otherwise(cause -> done(remedy.apply(cause)));
    }

    /** Answers a failure with another attempt. */
    public Promise<T> otherwise(Function<RuntimeException, Promise<T>> attempt) {
        Promise<T> next = new Promise<>();
        listen(next::complete, cause -> next.follow(() -> attempt.apply(cause)));
        return next;
    }

    /** Ends a chain. {@code failed} also hears of what {@code succeeded} throws. */
    public void then(Consumer<T> succeeded, Consumer<RuntimeException> failed) {
        Promise<T> last = map(result -> {
            succeeded.accept(result);
            return result;
        });
        last.listen(result -> {}, failed);
    }

    private void follow(Supplier<Promise<T>> step) {
        Promise<T> inner;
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
