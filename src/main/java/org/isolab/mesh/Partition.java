package org.isolab.mesh;

import java.util.Arrays;

/** The numbers below some size, in groups that can be joined. A group is known by its smallest member. */
public final class Partition {
    private final int[] parent;

    public Partition(int size) {
        parent = new int[size];
        Arrays.setAll(parent, member -> member);
    }

    public int group(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    public void join(int first, int second) {
        int a = group(first);
        int b = group(second);
        parent[Math.max(a, b)] = Math.min(a, b);
    }

    /** Each member's group, numbered from 0 without gaps. */
    public int[] labels() {
        int[] labels = new int[parent.length];
        int count = 0;
        for (int member = 0; member < labels.length; member++) {
            int group = group(member);
            labels[member] = group == member ? count++ : labels[group];
        }
        return labels;
    }
}
