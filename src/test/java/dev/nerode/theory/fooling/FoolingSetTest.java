package dev.nerode.theory.fooling;

import static dev.nerode.theory.fooling.RandomLanguage.AB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.fooling.RandomLanguage.RandomWord;
import dev.nerode.theory.language.WordExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoolingSetTest {
    private static final int SEARCHED = 6;

    /** A fooling set for a language, judged on real words. */
    private record Claim(RandomLanguage language, RandomWord family, RandomWord suffix) {
        boolean failsAt(int i, int j) {
            return !family.existsAt(i, 0)
                    || !family.existsAt(j, 0)
                    || !suffix.existsAt(i, j)
                    || language.contains().test(family.at(i, 0) + suffix.at(i, j))
                            == language.contains().test(family.at(j, 0) + suffix.at(i, j));
        }

        Optional<List<Long>> firstFailure(int start) {
            for (int j = start + 1; j <= start + SEARCHED; j++) {
                for (int i = start; i < j; i++) {
                    if (failsAt(i, j)) {
                        return Optional.of(List.of((long) i, (long) j));
                    }
                }
            }
            return Optional.empty();
        }
    }

    /** Most random sets fail at once, so the procedure gets those that a short search cannot refute, and one other. */
    @Test
    void agreesWithASearchOverRealWords() {
        List<FoolingSet.Outcome> outcomes = new ArrayList<>();
        Property.holds(400, random -> {
            RandomLanguage language = random.nextBoolean() ? RandomLanguage.any(random) : RandomLanguage.counts(random);
            SymbolicLanguage symbolic = language.symbolic();
            for (int tries = 0, checked = 0; tries < 500 && checked < 3; tries++) {
                int start = random.nextInt(3);
                Claim claim = new Claim(
                        language,
                        RandomWord.of(random, 1 + random.nextInt(2), "i", "", -1),
                        RandomWord.of(random, 1 + random.nextInt(2), "i", "j", -1));
                if (tries == 0
                        || claim.firstFailure(start)
                                .filter(pair -> pair.get(1) <= start + 2)
                                .isEmpty()) {
                    FoolingSet.Outcome outcome = set(
                                    claim.family().text(), start, claim.suffix().text())
                            .check(symbolic, Budget.standard());
                    assertAgrees(outcome, claim, start);
                    outcomes.add(outcome);
                    checked++;
                }
            }
        });
        assertThat(outcomes).filteredOn(FoolingSet.Proved.class::isInstance).hasSizeGreaterThan(30);
        assertThat(outcomes)
                .filteredOn(outcome -> outcome instanceof FoolingSet.Failed failed && failed.j() > 3)
                .hasSizeGreaterThan(30);
    }

    private static void assertAgrees(FoolingSet.Outcome outcome, Claim claim, int start) {
        if (!(outcome instanceof FoolingSet.Failed failed)) {
            assertThat(outcome).isEqualTo(new FoolingSet.Proved());
            assertThat(claim.firstFailure(start)).isEmpty();
            return;
        }
        int i = (int) failed.i();
        int j = (int) failed.j();
        assertThat(claim.failsAt(i, j)).isTrue();
        assertThat(claim.firstFailure(start))
                .isEqualTo(Optional.of(List.of(failed.i(), failed.j())).filter(pair -> j <= start + SEARCHED));
        if (failed.reason() instanceof FoolingSet.SameSide same) {
            String second = same.second()
                    .then(same.suffix())
                    .word(AB, Budget.standard())
                    .text();
            assertThat(second)
                    .isEqualTo(claim.family().at(j, 0) + claim.suffix().at(i, j));
            assertThat(same.inLanguage()).isEqualTo(claim.language().contains().test(second));
        }
        failed.goodStart()
                .ifPresent(later -> assertThat(claim.firstFailure((int) later)).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "pattern('a^n b^n');                        a^i;          b^i;           proved",
                "pattern('a^n b^n');                        a^i;          a^{j-i} b^j;   proved",
                "pattern('a^n b^n');                        (a^i)^2;      (bb)^j;        proved",
                "pattern('a^n b^n', n < 1000);              a^i;          b^i;           1000 1001",
                "pattern('a^n b^n', n != 123456789);        a^i;          b^i;           123456789 123456790 from 123456790",
                "pattern('a^m b^n', m % 97 == n % 97);      a^i;          b^i;           0 97",
                "pattern('a^n b^n', n >= 3);                a^i;          b^i;           0 1 from 3",
                "pattern('a^n b^n');                        a^i;          b^{i-j};       0 1",
                "pattern('a^n b^n');                        a^{i-2};      b^{i-2};       0 1 from 2",
                "pattern('a^n b^n');                        a^{40-i};     b^{40-i};      0 41",
                "pattern('a^n b^n');                        a^i a^{i-1};  b^{2i-1};      0 1 from 1",
                "pattern('a^n b^n');                        a^{i^2};      b^{i^2};       not linear",
                "pattern('a^n b^n', n < 1000);              a^{i*i};      b^{i*i};       not linear",
                "pattern('a^n b^n');                        a^{i!};       b^{i!};        0 1",
                "pattern('a^n b^n');                        a^{2^i};      b^{i+1};       2 3",
                "pattern('a^n b^n');                        a^{2^{2^i}};  b^{2^{2^i}};   not linear",
                "count('a') == count('b');                  a^i;          (a^i b^i)^j b^i; not linear",
                "count('a') == count('b');                  a^{999999i};  b^{999999j};   too costly",
            })
    void findsTheSmallestFailureHoweverLarge(String language, String family, String suffix, String expected) {
        FoolingSet.Outcome outcome =
                set(family, 0, suffix).check(RandomLanguage.symbolic(language), Budget.of(20_000_000));
        String found = "proved";
        if (outcome instanceof FoolingSet.Failed failed) {
            found = failed.i() + " " + failed.j()
                    + (failed.goodStart().isPresent()
                            ? " from " + failed.goodStart().getAsLong()
                            : "");
        } else if (outcome instanceof FoolingSet.Undecided undecided) {
            found = undecided.linear() ? "too costly" : "not linear";
        }
        assertThat(found).isEqualTo(expected);
    }

    private static FoolingSet set(String family, long start, String suffix) {
        return new FoolingSet(WordExpression.parse(family, AB), start, WordExpression.parse(suffix, AB));
    }
}
