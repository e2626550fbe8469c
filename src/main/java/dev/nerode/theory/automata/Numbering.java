package dev.nerode.theory.automata;

import java.util.Arrays;

/** Numbers long keys 0, 1, 2… in order of first sight. Open addressing; expected constant time. */
public final class Numbering {
    /** What one key costs in memory, in ints: itself, and its share of a table at most half full. */
    public static final int INTS_PER_KEY = 6;

    private long[] keys = new long[16];
    /** A key's number plus one; 0 marks a free slot. */
    private int[] slots = new int[32];

    private int size;

    public int size() {
        return size;
    }

    public long key(int number) {
        return keys[number];
    }

    /** The key's number. It is new exactly when it equals the size before the call. */
    public int number(long key) {
        int slot = slotOf(key);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        if (size == keys.length) {
            grow();
            slot = slotOf(key);
        }
        keys[size] = key;
        slots[slot] = ++size;
        return size - 1;
    }

    public static long pair(int first, int second) {
        return (long) first << 32 | second;
    }

    public static int first(long pair) {
        return (int) (pair >>> 32);
    }

    public static int second(long pair) {
        return (int) pair;
    }

    private int slotOf(long key) {
        int mask = slots.length - 1;
        int slot = (int) (((key ^ (key >>> 32)) * 0x9E3779B97F4A7C15L) >>> 33) & mask;
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, size * 2);
        slots = new int[size * 4];
        for (int number = 0; number < size; number++) {
            slots[slotOf(keys[number])] = number + 1;
        }
    }
}
