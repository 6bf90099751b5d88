package org.isolab.compress.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isolab.compress.model.Quadric;
import org.isolab.compress.model.Term.Side;
import org.isolab.render.scene.Vec3;

/** A set of points, with a bit for each point and each of some quadrics, so that a side is tried on 64 at once. */
final class Crowd {
    private final List<Vec3> all;
    private final List<long[]> inside;
    /** The members, as the words of bits that are not empty, and where those belong. */
    private final long[] words;

    private final int[] places;
    private final int size;

    private Crowd(List<Vec3> all, List<long[]> inside, long[] words, int[] places) {
        this.all = all;
        this.inside = inside;
        this.words = words;
        this.places = places;
        int count = 0;
        for (int i = 0; i < places.length; i++) {
            count += Long.bitCount(words[i]);
        }
        size = count;
    }

    static Crowd of(List<Vec3> points, List<Quadric> quadrics) {
        long[] words = new long[(points.size() + 63) / 64];
        Arrays.setAll(words, i -> 64 * i + 64 <= points.size() ? -1L : (1L << points.size()) - 1);
        List<long[]> inside =
                quadrics.parallelStream().map(quadric -> held(points, quadric)).toList();
        return new Crowd(points, inside, words, IntStream.range(0, words.length).toArray());
    }

    private static long[] held(List<Vec3> points, Quadric quadric) {
        long[] bits = new long[(points.size() + 63) / 64];
        for (int i = 0; i < points.size(); i++) {
            bits[i / 64] |= quadric.at(points.get(i)) >= 0 ? 1L << i : 0;
        }
        return bits;
    }

    int size() {
        return size;
    }

    List<Vec3> points() {
        return IntStream.range(0, 64 * places.length)
                .filter(i -> (words[i / 64] >> i & 1) != 0)
                .mapToObj(i -> all.get(64 * places[i / 64] + i % 64))
                .toList();
    }

    int count(Side side) {
        long[] bits = inside.get(side.part());
        int count = 0;
        for (int i = 0; i < places.length; i++) {
            count += Long.bitCount(words[i] & bits[places[i]]);
        }
        return side.inside() ? count : size - count;
    }

    Crowd within(List<Side> sides) {
        return filtered(sides, true);
    }

    Crowd outside(List<Side> sides) {
        return filtered(sides, false);
    }

    /** The same members with no gaps between their bits, once that is worth the work. */
    Crowd packed(List<Quadric> quadrics) {
        return size < 16 * places.length || quadrics.size() > inside.size() ? of(points(), quadrics) : this;
    }

    private Crowd filtered(List<Side> sides, boolean within) {
        int[] keptPlaces = new int[places.length];
        long[] kept = new long[places.length];
        int length = 0;
        for (int i = 0; i < places.length; i++) {
            long common = -1;
            for (Side side : sides) {
                common &= inside.get(side.part())[places[i]] ^ (side.inside() ? 0 : -1);
            }
            keptPlaces[length] = places[i];
            kept[length] = words[i] & (within ? common : ~common);
            length += kept[length] == 0 ? 0 : 1;
        }
        return new Crowd(all, inside, kept, Arrays.copyOf(keptPlaces, length));
    }
}
