package dev.nerode;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Runs a check on seeded random inputs. A failure names its seed, which alone reproduces it. */
public final class Property {
    private Property() {}

    public static void holds(int tries, Consumer<Random> check) {
        for (long seed = 0; seed < tries; seed++) {
            try {
                check.accept(new Random(seed * 0x9E3779B97F4A7C15L));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Fails with seed " + seed + ": " + e, e);
            }
        }
    }

    public static <T> T pick(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
