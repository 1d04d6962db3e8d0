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
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<T> outcome = new ArrayList<>(1);
    private @Nullable RuntimeException failure;

    public static <T> Promise<T> done(T value) {
        Promise<T> created = new Promise<>();
        created.complete(value);
        return created;
    }

    public static <T extends JSObject> Promise<T> of(JsPromise<T> promise) {
        Promise<T> created = new Promise<>();
        promise.then(value -> created.complete(value), error -> created.fail(BrowserException.of(error)));
        return created;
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
            outcome.add(result);
            notifyListeners();
        }
    }

    public void fail(RuntimeException cause) {
        if (isPending()) {
            failure = cause;
            notifyListeners();
        }
    }

    public boolean isPending() {
        return outcome.isEmpty() && failure == null;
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
    public Promise<T> recover(Function<RuntimeException, T> fallback) {
        return otherwise(cause -> done(fallback.apply(cause)));
    }

    /** Follows a failure with another attempt. */
    public Promise<T> otherwise(Function<RuntimeException, Promise<T>> attempt) {
        Promise<T> next = new Promise<>();
        listen(next::complete, cause -> next.follow(() -> attempt.apply(cause)));
        return next;
    }

    /** Runs an action after either outcome, and passes that outcome on unless the action throws. */
    public Promise<T> andFinally(Runnable action) {
        return otherwise(cause -> {
                    action.run();
                    throw cause;
                })
                .map(result -> {
                    action.run();
                    return result;
                });
    }

    /** Ends a chain. {@code failed} also receives what {@code succeeded} throws. */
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
        if (!outcome.isEmpty()) {
            succeeded.accept(outcome.get(0));
        } else if (failure != null) {
            failed.accept(failure);
        } else {
            listeners.add(() -> listen(succeeded, failed));
        }
    }

    private void notifyListeners() {
        for (Runnable listener : listeners) {
            listener.run();
        }
        listeners.clear();
    }
}
