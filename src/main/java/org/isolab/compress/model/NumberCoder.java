package org.isolab.compress.model;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * An adaptive binary arithmetic code for whole numbers. A number is its bit length, then its bits; each context learns
 * the odds of the lengths that it meets.
 */
abstract class NumberCoder {
    private static final int LENGTH_BITS = 6;
    private static final int ONE = 1 << 12;
    private static final long MASK = 0xFFFFFFFFL;

    private final Map<String, int[]> counts = new HashMap<>();
    long low;
    long high = MASK;

    /** Writes the bit or reads one, given the last value of the interval that stands for 0. */
    abstract boolean exchange(boolean bit, long split);

    /** Moves on by a byte, whose value is settled. */
    abstract void shift(int settled);

    final boolean flag(String context, boolean value) {
        return learnt(counts.computeIfAbsent(context, name -> new int[2]), 0, value);
    }

    final long natural(String context, long value) {
        int[] seen = counts.computeIfAbsent(context, name -> new int[2 << LENGTH_BITS]);
        int length = Long.SIZE - Long.numberOfLeadingZeros(value);
        int node = 1;
        for (int bit = LENGTH_BITS - 1; bit >= 0; bit--) {
            node = 2 * node + (learnt(seen, 2 * node, (length >> bit & 1) != 0) ? 1 : 0);
        }
        length = node - (1 << LENGTH_BITS);
        long result = Math.min(length, 1);
        for (int bit = length - 2; bit >= 0; bit--) {
            result = 2 * result + (coded(ONE / 2, (value >> bit & 1) != 0) ? 1 : 0);
        }
        return result;
    }

    final long signed(String context, long value) {
        long size = natural(context, Math.abs(value));
        return size != 0 && flag(context + " sign", value < 0) ? -size : size;
    }

    private boolean learnt(int[] seen, int at, boolean value) {
        long chanceOfZero = ONE * (3L * seen[at] + 1) / (3L * (seen[at] + seen[at + 1]) + 2);
        boolean bit = coded(Math.max(1, chanceOfZero), value);
        seen[bit ? at + 1 : at]++;
        return bit;
    }

    private boolean coded(long chanceOfZero, boolean value) {
        long split = low + (high - low) * chanceOfZero / ONE;
        boolean bit = exchange(value, split);
        if (bit) {
            low = split + 1;
        } else {
            high = split;
        }
        while ((low ^ high) >> 24 == 0) {
            shift((int) (low >> 24));
            low = (low << 8) & MASK;
            high = (high << 8 | 0xFF) & MASK;
        }
        return bit;
    }

    static final class Writer extends NumberCoder {
        private final ByteArrayOutputStream out = new ByteArrayOutputStream();

        @Override
        boolean exchange(boolean bit, long split) {
            return bit;
        }

        @Override
        void shift(int settled) {
            out.write(settled);
        }

        /** The reader supplies zeros after the end, so one byte names a value in the last interval. */
        byte[] finish() {
            out.write((int) (high >> 24));
            return out.toByteArray();
        }
    }

    /** Ignores the values that it is passed. */
    static final class Reader extends NumberCoder {
        private final ByteBuffer in;
        private long window;

        Reader(ByteBuffer in) {
            this.in = in;
            for (int i = 0; i < Integer.BYTES; i++) {
                shift(0);
            }
        }

        @Override
        boolean exchange(boolean bit, long split) {
            return window > split;
        }

        @Override
        void shift(int settled) {
            window = (window << 8 | (in.hasRemaining() ? in.get() & 0xFF : 0)) & MASK;
        }
    }
}
