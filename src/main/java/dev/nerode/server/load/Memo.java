package dev.nerode.server.load;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

/** Keeps the results of a slow function for as long as their arguments are in use. No result may hold its argument. */
public final class Memo<K, V> {
    /** A way to run a job, such as {@link GradingTurn#take}. */
    public interface Turn {
        <T> T take(Supplier<T> job);
    }

    private final Map<K, CompletableFuture<V>> known = Collections.synchronizedMap(new WeakHashMap<>());
    private final Function<K, V> function;

    public Memo(Function<K, V> function) {
        this.function = function;
    }

    /**
     * Works it out once, and those who ask for the same meanwhile wait for that. So a function that spends a budget must
     * not be called this way from a job of the grading pool, where the first caller could be paused.
     */
    public V get(K key) {
        CompletableFuture<V> mine = new CompletableFuture<>();
        CompletableFuture<V> first = known.putIfAbsent(key, mine);
        return (first == null ? mine.completeAsync(() -> function.apply(key), Runnable::run) : first).join();
    }

    /** Takes a turn only if the result is not known. Nobody waits for that turn, since it may be paused or refused. */
    public V get(K key, Turn turn) {
        CompletableFuture<V> first = known.get(key);
        if (first != null) {
            return first.join();
        }
        V value = turn.take(() -> function.apply(key));
        known.putIfAbsent(key, CompletableFuture.completedFuture(value));
        return value;
    }
}
