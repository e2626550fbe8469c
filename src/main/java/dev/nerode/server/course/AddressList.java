package dev.nerode.server.course;

import dev.nerode.format.lms.Person;
import dev.nerode.server.mail.MailAddress;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * People as they are pasted from a mail program or a spreadsheet: bare addresses, {@code Name <address>}, or rows with
 * a name and an address. Where text might be a mistyped address, or might belong to either of two people, the line is
 * a fault and nothing is guessed.
 */
record AddressList(List<Entry> entries, List<Fault> faults) {
    private static final int MOST_PEOPLE = 200;
    private static final int LONGEST = 100_000;

    /** A word with an at sign, and the brackets around it. It starts only where a word does, so a search is linear. */
    private static final Pattern ADDRESS = Pattern.compile(
            "[<(\\[]? ?(?<![^\\s,;<>()\\[\\]\"])(?i:mailto:)?([^\\s,;<>()\\[\\]\"@]*+@[^\\s,;<>()\\[\\]\"]*+)(?: ?[>)\\]])?");

    private static final Pattern HEADING = Pattern.compile("(?i)(?=.*\\b(e-?mail|address)\\b)[\\p{L}\\s,;\"-]*+");
    private static final Pattern BROKEN_ADDRESS = Pattern.compile("[<>]|(?<!\\p{Lu})\\.\\p{Ll}{2}");
    private static final Pattern LETTER = Pattern.compile("\\p{L}");

    record Entry(int line, Person person) {}

    record Fault(int line, String reason) {}

    /** Someone who is listed twice counts once. Refuses with 422 a text that is empty or too long. */
    static AddressList read(String text) {
        if (text.length() > LONGEST) {
            throw Refusal.invalid("The list may have at most " + LONGEST + " characters.");
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        List<Fault> faults = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = Text.tidy(lines.get(i));
            boolean first = entries.isEmpty() && faults.isEmpty();
            if (line.matches("[\\s,;]*+") || (first && HEADING.matcher(line).matches())) {
                continue;
            }
            try {
                for (Person person : peopleOn(line)) {
                    entries.merge(
                            person.email(),
                            new Entry(i + 1, person),
                            (earlier, later) ->
                                    new Entry(earlier.line(), earlier.person().mergedWith(later.person())));
                }
            } catch (Refusal fault) {
                faults.add(new Fault(i + 1, fault.detail()));
            }
        }
        if (entries.size() > MOST_PEOPLE || (entries.isEmpty() && faults.isEmpty())) {
            throw Refusal.invalid("The list needs from 1 to " + MOST_PEOPLE + " addresses.");
        }
        return new AddressList(List.copyOf(entries.values()), List.copyOf(faults));
    }

    /** One line of text for each fault, in the order of the list. */
    static String describe(List<Fault> faults) {
        return faults.stream()
                .sorted(Comparator.comparingInt(Fault::line))
                .limit(MOST_PEOPLE)
                .map(fault -> "Line " + fault.line() + ": " + fault.reason())
                .collect(Collectors.joining("\n"));
    }

    private static List<Person> peopleOn(String line) {
        List<MatchResult> found = ADDRESS.matcher(line).results().toList();
        if (found.isEmpty()) {
            throw Refusal.invalid(Text.quote(line) + " has no e-mail address.");
        }
        List<String> addresses = found.stream()
                .map(match -> MailAddress.typed(unquoted(match.group(1))))
                .toList();
        List<String> names = new ArrayList<>();
        int end = 0;
        for (MatchResult match : found) {
            names.add(name(line.substring(end, match.start())));
            end = match.end();
        }
        String rest = line.substring(end);
        boolean row = line.contains("\t");
        if (found.size() == 1 && names.get(0).isEmpty()) {
            names.set(0, name(rest));
        } else if (!row && LETTER.matcher(rest).find()) {
            throw Refusal.invalid(Text.quote(name(rest)) + " has no e-mail address after it.");
        } else if (row
                && Set.copyOf(addresses).size() > 1
                && (LETTER.matcher(rest).find() || names.stream().anyMatch(name -> !name.isEmpty()))) {
            throw Refusal.invalid("This row has more than one address. Keep the one to write to.");
        }
        return IntStream.range(0, found.size())
                .mapToObj(i -> person(names.get(i), addresses.get(i)))
                .toList();
    }

    /** Some mail programs put an address between apostrophes. */
    private static String unquoted(String address) {
        return address.replaceFirst("^'(.*)'$", "$1");
    }

    /** The cells that have letters, joined. A comma and a space, as in "Doe, Jane", are part of the name. */
    private static String name(String text) {
        String name = Arrays.stream(text.split("[\t;]|,(?! )", -1))
                .map(cell -> cell.replace("\"", "").replaceAll("^[ ,]++|(?<![ ,:])[ ,:]++$", ""))
                .filter(cell -> LETTER.matcher(cell).find())
                .collect(Collectors.joining(" "));
        if (BROKEN_ADDRESS.matcher(name).find()) {
            throw Refusal.invalid(Text.quote(name) + " is neither a name nor an e-mail address.");
        }
        return name;
    }

    private static Person person(String name, String address) {
        Person person = new Person(name, address, "", "", "");
        person.fault().ifPresent(fault -> {
            throw Refusal.invalid(fault);
        });
        return person;
    }
}
