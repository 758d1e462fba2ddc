package io.github.tsmlcheck.saxon;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers the results of a function. Reading takes no lock. A full cache starts afresh: a series has few units. */
final class BoundedCache<K, V> {
    static final int CAPACITY = 1024;

    private final Map<K, V> results = new ConcurrentHashMap<>();
    private final Function<K, V> function;

    BoundedCache(Function<K, V> function) {
        this.function = function;
    }

    V get(K key) {
        V result = results.get(key);
        if (result == null) {
            result = function.apply(key);
            if (results.size() >= CAPACITY) {
                results.clear();
            }
            results.put(key, result);
        }
        return result;
    }

    int size() {
        return results.size();
    }
}
