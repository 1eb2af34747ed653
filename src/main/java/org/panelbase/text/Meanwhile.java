package org.panelbase.text;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Does work on another thread. The supplier that is returned waits for its result, or throws what it threw. */
public final class Meanwhile {
    private Meanwhile() {}

    /** On a thread of its own, so it is for work of some milliseconds at least. */
    public static <T> Supplier<T> start(Supplier<T> work) {
        return start(work, task -> new Thread(task, "meanwhile").start());
    }

    public static <T> Supplier<T> start(Supplier<T> work, Executor executor) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(work, executor);
        return () -> {
            try {
                return result.join();
            } catch (CompletionException failure) {
                throw failure.getCause() instanceof RuntimeException own ? own : failure;
            }
        };
    }
}
