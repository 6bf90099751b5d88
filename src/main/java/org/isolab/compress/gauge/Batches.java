package org.isolab.compress.gauge;

import java.util.List;
import java.util.stream.IntStream;

/** Shares a range of work among threads in batches of a fixed size, so that no result depends on how many there are. */
final class Batches {
    interface Work<T> {
        T on(int from, int to);
    }

    private Batches() {}

    /** The result of each batch, in order. */
    static <T> List<T> map(int from, int to, int size, Runnable checkpoint, Work<T> work) {
        return IntStream.range(0, (to - from + size - 1) / size)
                .parallel()
                .mapToObj(batch -> {
                    checkpoint.run();
                    return work.on(from + batch * size, Math.min(to, from + (batch + 1) * size));
                })
                .toList();
    }
}
