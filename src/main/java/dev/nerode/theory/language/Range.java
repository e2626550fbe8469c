package dev.nerode.theory.language;

/** The whole numbers from {@code least} to {@code most}. The ends of a long stand for no bound. */
record Range(long least, long most) {
    static final Range NATURAL = new Range(0, Long.MAX_VALUE);
    static final Range ALL = new Range(Long.MIN_VALUE, Long.MAX_VALUE);
    static final Range EMPTY = new Range(Long.MAX_VALUE, Long.MIN_VALUE);

    static Range of(long only) {
        return new Range(only, only);
    }

    boolean isEmpty() {
        return least > most;
    }

    boolean hasLeast() {
        return least != Long.MIN_VALUE;
    }

    boolean hasMost() {
        return most != Long.MAX_VALUE;
    }

    boolean isFinite() {
        return hasLeast() && hasMost();
    }

    /** Of two ranges that are not empty. */
    Range plus(Range other) {
        return new Range(
                hasLeast() && other.hasLeast() ? Math.addExact(least, other.least) : Long.MIN_VALUE,
                hasMost() && other.hasMost() ? Math.addExact(most, other.most) : Long.MAX_VALUE);
    }

    /** {@code factor} is not 0. */
    Range times(long factor) {
        Range signed =
                factor > 0 ? this : new Range(hasMost() ? -most : Long.MIN_VALUE, hasLeast() ? -least : Long.MAX_VALUE);
        return new Range(
                signed.hasLeast() ? Math.multiplyExact(signed.least, Math.abs(factor)) : Long.MIN_VALUE,
                signed.hasMost() ? Math.multiplyExact(signed.most, Math.abs(factor)) : Long.MAX_VALUE);
    }

    /** Whether all of its numbers stand in {@code relation} to 0, or none does. */
    boolean settles(Relation relation) {
        boolean verdict = relation.holds(least, 0);
        return relation.holds(most, 0) == verdict && (least > 0 || most < 0 || relation.holds(0, 0) == verdict);
    }
}
