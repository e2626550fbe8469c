package dev.nerode.theory.language;

import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A condition in plain English, as what follows "the words that" or, of a piece, "a prefix that". Code stands between
 * backticks.
 */
public final class English {
    static final English WORDS = new English(true);
    static final English PIECE = new English(false);

    private final boolean plural;

    private English(boolean plural) {
        this.plural = plural;
    }

    /** Such as "contain `aba` and do not end with `b`". */
    public static String of(Condition condition) {
        return WORDS.phrase(condition, true);
    }

    /** The form of a verb that agrees with the subject, and says that it does or does not apply. */
    String verb(String infinitive, boolean holds) {
        if (infinitive.equals("be")) {
            return (plural ? "are" : "is") + (holds ? "" : " not");
        } else if (!holds) {
            return (plural ? "do not " : "does not ") + infinitive;
        }
        return plural
                ? infinitive
                : switch (infinitive) {
                    case "have" -> "has";
                    case "do", "match" -> infinitive + "es";
                    default -> infinitive + "s";
                };
    }

    String their() {
        return plural ? "their" : "its";
    }

    String suchThat(String clause) {
        return verb("be", true) + " such that " + clause;
    }

    /** The forms that nest deepest are told apart here, so that a level of them takes little stack. */
    private String phrase(Condition condition, boolean holds) {
        if (condition instanceof Condition.Not not) {
            return phrase(not.operand(), !holds);
        } else if (condition instanceof Condition.Joined joined) {
            Optional<String> range = range(joined, holds);
            return range.isPresent() ? range.get() : joined(joined, holds);
        }
        String property = property(condition, holds);
        return property != null ? property : (holds ? "can be " : "cannot be ") + made(condition);
    }

    /** Null for an operation on languages. */
    private @Nullable String property(Condition condition, boolean holds) {
        if (condition instanceof Condition.Occurs occurs) {
            return placed(occurs.placement(), quoted(occurs.word()), holds);
        } else if (condition instanceof Condition.OccursAny occurs) {
            return placed(occurs.placement(), "a word that " + PIECE.inner(occurs.language(), true), holds);
        } else if (condition instanceof Condition.Comparison comparison) {
            return new NumberPhrases(this).comparison(comparison, holds);
        } else if (condition instanceof Condition.At at) {
            return verb("have", holds) + (at.equal() ? " " : " a symbol other than ") + quoted(at.symbol()) + " as "
                    + their() + " " + position(at.position());
        } else if (condition instanceof Condition.SameSymbols same) {
            return verb("have", holds) + " a " + position(same.first()) + " that "
                    + (same.equal() ? "is the same as " : "differs from ") + their() + " " + position(same.second());
        } else if (condition instanceof Condition.Words words) {
            return verb("be", holds) + " "
                    + (words.words().isEmpty()
                            ? "in the empty language"
                            : words.words().stream().map(English::quoted).collect(Collectors.joining(" or ")));
        } else if (condition instanceof Condition.OneOf oneOf) {
            return verb("be", holds) + " one of the symbols " + quoted(oneOf.symbols());
        } else if (condition instanceof Condition.Matches matches) {
            return verb("match", holds) + " " + quoted(matches.regex());
        } else if (condition instanceof Condition.Pattern pattern) {
            return verb("have", holds) + " the form " + quoted(pattern.pattern())
                    + (pattern.constraints() instanceof Condition.All
                            ? ""
                            : " with `" + NumberPhrases.constraints(pattern.constraints()) + "`");
        } else if (condition instanceof Condition.Quantified quantified) {
            return quantified(quantified, holds);
        } else if (condition instanceof Condition.Beside beside) {
            return beside(beside.after(), beside.operand(), holds);
        }
        return condition instanceof Condition.All ? verb("be", holds) + " over the alphabet" : null;
    }

    private String placed(Condition.Placement placement, String what, boolean holds) {
        return switch (placement) {
            case CONTAINS -> verb("contain", holds) + " " + what;
            case STARTS -> verb("start", holds) + " with " + what;
            case ENDS -> verb("end", holds) + " with " + what;
            case SUBWORD ->
                verb("contain", holds) + " the symbols of " + what + " in that order, not necessarily side by side";
        };
    }

    private String quantified(Condition.Quantified quantified, boolean holds) {
        Piece piece = quantified.piece();
        boolean every = quantified.quantifier() == Condition.Quantifier.EVERY;
        if (every && holds) {
            String body = PIECE.inner(quantified.body(), true);
            String clause = PIECE.suchThat("");
            return suchThat(
                    body.startsWith(clause)
                            ? "for every " + piece(piece, false) + ", " + body.substring(clause.length())
                            : "every " + piece(piece, false) + " " + body);
        }
        boolean exists = (quantified.quantifier() == Condition.Quantifier.SOME) == holds;
        return verb("have", true)
                + (exists ? " at least one " : " no ")
                + piece(piece, false)
                + (piece.where().isPresent() ? " and that " : " that ")
                + PIECE.inner(quantified.body(), !every);
    }

    /** Such as "run of `a` that has an even length", or "runs of `a` that have an even length". */
    static String piece(Piece piece, boolean several) {
        String s = several ? "s" : "";
        String noun = switch (piece.kind()) {
            case PREFIX -> several ? "prefixes" : "prefix";
            case SUFFIX -> several ? "suffixes" : "suffix";
            case FACTOR -> "factor" + s;
            case SYMBOL -> "symbol" + s;
            case RUN -> "run" + s;
            case OCCURRENCE -> "occurrence" + s;
        };
        return noun
                + piece.word().map(word -> " of " + quoted(word)).orElse("")
                + piece.where()
                        .map(where -> " that " + (several ? WORDS : PIECE).inner(where, true))
                        .orElse("");
    }

    private String beside(boolean after, Condition operand, boolean holds) {
        if (operand instanceof Condition.Not not) {
            return beside(after, not.operand(), !holds);
        }
        if (operand instanceof Condition.Occurs occurs) {
            String followed = after ? "followed" : "preceded";
            if (occurs.placement() == (after ? Condition.Placement.STARTS : Condition.Placement.ENDS)) {
                return verb("be", holds) + " directly " + followed + " by " + quoted(occurs.word());
            } else if (occurs.placement() == Condition.Placement.CONTAINS) {
                return verb("be", holds) + " " + followed + " anywhere by " + quoted(occurs.word());
            }
        }
        return suchThat("the whole part " + (after ? "after " : "before ") + (plural ? "them " : "it ")
                + PIECE.inner(operand, holds));
    }

    /** A loop and no stream, since conditions nest deeply and each level takes stack. */
    private String joined(Condition.Joined joined, boolean holds) {
        Condition.Connective connective = joined.connective();
        int last = joined.operands().size() - 1;
        List<String> parts = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            // An implication is a disjunction whose premises are negated, and negation swaps "and" with "or".
            boolean partHolds = switch (connective) {
                case AND, OR -> holds;
                case IMPLIES -> holds == (i == last);
                case IFF -> holds || i == 0;
                case XOR -> true;
            };
            parts.add(inner(joined.operands().get(i), partHolds));
        }
        return switch (connective) {
            case IFF -> String.join(" if and only if " + (plural ? "they " : "it "), parts);
            case XOR ->
                last == 1 && holds
                        ? "either " + String.join(" or ", parts) + ", but not both"
                        : verb("do", true) + " an " + (holds ? "odd" : "even") + " number of these: "
                                + String.join(" or ", parts);
            case AND, OR, IMPLIES ->
                String.join((connective == Condition.Connective.AND) == holds ? " and " : " or ", parts);
        };
    }

    /** In parentheses, unless it is clear where the phrase ends. */
    private String inner(Condition condition, boolean holds) {
        String phrase = phrase(condition, holds);
        return isSimple(condition) || range(condition, holds).isPresent() ? phrase : "(" + phrase + ")";
    }

    private Optional<String> range(Condition condition, boolean holds) {
        return holds ? new NumberPhrases(this).range(condition) : Optional.empty();
    }

    private static boolean isSimple(Condition condition) {
        if (condition instanceof Condition.Not not) {
            return isSimple(not.operand());
        } else if (condition instanceof Condition.Beside beside) {
            return isSimple(beside.operand());
        }
        return condition instanceof Condition.Occurs
                || condition instanceof Condition.Comparison
                || condition instanceof Condition.At
                || condition instanceof Condition.SameSymbols
                || condition instanceof Condition.OneOf
                || condition instanceof Condition.Matches
                || condition instanceof Condition.Pattern
                || (condition instanceof Condition.Words words && words.words().size() < 2);
    }

    private static String made(Condition condition) {
        if (condition instanceof Condition.Unary unary) {
            String words = words(unary.operand());
            return switch (unary.operation()) {
                case STAR -> "cut into any number of " + words;
                case PLUS -> "cut into one or more " + words;
                case REVERSE -> "read backwards as one of the " + words;
                case PREFIXES -> "found at the start of " + words;
                case SUFFIXES -> "found at the end of " + words;
                case FACTORS -> "found inside " + words;
                case SUBWORDS -> "made by deleting symbols from " + words;
                case ROTATIONS -> "made by moving a prefix to the end in one of the " + words;
                case HALF -> "found as the first half of " + words;
                case SQRT -> "written twice to give one of the " + words;
            };
        } else if (condition instanceof Condition.Binary binary) {
            String left = words(binary.left());
            String right = words(binary.right());
            return switch (binary.operation()) {
                case CONCAT -> "cut into one of the " + left + " followed by one of the " + right;
                case LEFT_QUOTIENT -> "put after one of the " + left + " to give one of the " + right;
                case RIGHT_QUOTIENT -> "put before one of the " + right + " to give one of the " + left;
                case LEFT_RESIDUAL -> "put after each of the " + left + " and always give one of the " + right;
                case RIGHT_RESIDUAL -> "put before each of the " + right + " and always give one of the " + left;
                case SHUFFLE -> "made by interleaving one of the " + left + " with one of the " + right;
            };
        } else if (condition instanceof Condition.Power power) {
            return "cut into " + power.exponent() + " " + words(power.base());
        } else if (condition instanceof Condition.Edited edited) {
            return "made by " + (edited.insertion() ? "inserting" : "deleting") + " one "
                    + edited.symbol().map(English::quoted).orElse("symbol")
                    + (edited.insertion() ? " into " : " from ") + "one of the " + words(edited.operand());
        }
        Condition.Mapped mapped = (Condition.Mapped) condition;
        return (mapped.inverse() ? "turned into " : "made from ")
                + words(mapped.operand())
                + mapped.replacements().stream()
                        .map(replacement -> quoted(replacement.symbol()) + " by " + quoted(replacement.image()))
                        .collect(Collectors.joining(" and ", " by replacing ", ""));
    }

    private static String words(Condition condition) {
        return "words that " + WORDS.inner(condition, true);
    }

    static String position(int position) {
        int distance = Math.abs(position);
        String symbol = distance <= Text.ORDINALS.size()
                ? Text.ORDINALS.get(distance - 1) + " symbol"
                : "symbol number " + distance;
        return position == -1 ? "last symbol" : position < 0 ? symbol + " from the end" : symbol;
    }

    static String quoted(Literal literal) {
        return "`" + (literal.text().isEmpty() ? "ε" : literal.text().replace('`', 'ˋ')) + "`";
    }
}
