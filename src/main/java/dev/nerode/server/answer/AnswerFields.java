package dev.nerode.server.answer;

import dev.nerode.format.model.Source;
import dev.nerode.format.model.TransitionTable;
import dev.nerode.format.read.InputFormat;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.task.EitherTask;
import dev.nerode.grading.task.Question;
import dev.nerode.grading.task.QuestionTask;
import dev.nerode.grading.task.Responses;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Secrets;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the answer form holds: a field for each way of answering, and which of them is chosen. */
public record AnswerFields(
        Exercise exercise,
        Tab tab,
        String regex,
        TableField table,
        String grammar,
        String pasted,
        String fileName,
        Responses responses) {

    public enum Tab {
        FIELDS("Your answer"),
        REGEX("Regex"),
        TABLE("Automaton"),
        GRAMMAR("Grammar"),
        FILE("File or text");

        private final String label;

        Tab(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * The form's fields, apart from the table's and the upload. {@code asked} names the questions that the page showed.
     */
    private record Inputs(
            String tab,
            String regex,
            String grammar,
            String pasted,
            @FormField(name = "field-", tidy = true) Map<String, List<String>> responses,
            String asked,
            boolean addState) {}

    public static AnswerFields blank(Exercise exercise) {
        return new AnswerFields(exercise, tabs(exercise).get(0), "", blankTable(exercise), "", "", "", Responses.NONE);
    }

    /** Puts an earlier answer back. One that has no field of its own here goes into the text field. */
    public static AnswerFields of(Exercise exercise, Answer answer) {
        AnswerFields blank = blank(exercise);
        String text = answer.source().text();
        if (exercise.task() instanceof QuestionTask task && !task.isDescription(answer.source())) {
            try {
                return new AnswerFields(exercise, Tab.FIELDS, "", blank.table, "", "", "", task.responses(text));
            } catch (UnreadableException e) {
                return blank;
            }
        }
        Tab own = switch (answer.source().kind()) {
            case REGEX -> Tab.REGEX;
            case GRID -> Tab.TABLE;
            case GRAMMAR -> Tab.GRAMMAR;
            default -> Tab.FILE;
        };
        Tab tab = tabs(exercise).contains(own) ? own : Tab.FILE;
        return new AnswerFields(
                exercise,
                tab,
                tab == Tab.REGEX ? text : "",
                tab == Tab.TABLE ? blank.table.holding(TransitionTable.fromJson(text)) : blank.table,
                tab == Tab.GRAMMAR ? text : "",
                tab == Tab.FILE ? text : "",
                answer.fileName(),
                Responses.NONE);
    }

    public static AnswerFields posted(Exercise exercise, Form form) {
        Inputs inputs = form.as(Inputs.class);
        TableField blank = blankTable(exercise);
        return new AnswerFields(
                exercise,
                tabWithId(exercise, inputs.tab()),
                inputs.regex(),
                blank.holding(blank.asShown(form)),
                inputs.grammar(),
                inputs.pasted(),
                "",
                responses(exercise, inputs.responses()));
    }

    /** Keeps only what the task now asks, since a later move in a game means nothing once the first one is illegal. */
    private static Responses responses(Exercise exercise, Map<String, List<String>> sent) {
        if (!(exercise.task() instanceof QuestionTask task)) {
            return Responses.NONE;
        }
        Map<String, String> typed = new LinkedHashMap<>();
        sent.forEach((name, all) -> typed.put(name, String.join(Question.BETWEEN_CHOICES, all)));
        Map<String, String> values = new LinkedHashMap<>();
        task.names().forEach(name -> values.put(name, ""));
        for (Question question : task.questions(new Responses(typed))) {
            String value = typed.getOrDefault(question.name(), "");
            values.put(question.name(), value.replaceAll("\\R", question.hasLines() ? "\n" : " "));
        }
        return new Responses(values);
    }

    /** What a task that is answered in fields asks now. */
    public List<Question> questions() {
        return exercise.task() instanceof QuestionTask task ? task.questions(responses) : List.of();
    }

    /** A game begins by saying who moves how. */
    public boolean isGame() {
        return questions().stream().limit(1).anyMatch(first -> !first.preface().isEmpty());
    }

    /** Whether the form must say how the empty word is written. */
    public boolean asksForWords() {
        return questions().stream().anyMatch(question -> question.kind() == Question.Kind.WORD);
    }

    /** Whether the question follows a move of Nerode's, and has no response yet. */
    public boolean awaitsNextMove(Question question) {
        return !question.name().equals(questions().get(0).name())
                && responses.get(question.name()).isEmpty();
    }

    /** Names the questions, so that the form can say which ones it showed. */
    public String asked() {
        return Secrets.digest(questions().toString());
    }

    /**
     * The form as it must be shown again before anything is graded: with more rows, or with a move of the engine's
     * that the student has not seen.
     */
    public Optional<AnswerFields> unfinished(Form form) {
        Inputs inputs = form.as(Inputs.class);
        if (inputs.addState()) {
            return Optional.of(
                    new AnswerFields(exercise, tab, regex, table.withMoreRows(), grammar, pasted, fileName, responses));
        }
        return Optional.of(this)
                .filter(fields -> tab == Tab.FIELDS && questions().size() > 1 && !asked().equals(inputs.asked()));
    }

    /**
     * The chosen answer; an uploaded file wins over pasted text. Throws {@link UnreadableException} if there is none to
     * keep.
     */
    public Answer answer(Form form) {
        Optional<Form.Upload> upload = tab == Tab.FILE ? form.file("file", Limit.UPLOAD_BYTES) : Optional.empty();
        if (upload.isPresent()) {
            return new Answer(Source.file(upload.get().text()), upload.get().name());
        }
        Source source = source(tab);
        if (source.text().isBlank()) {
            throw new UnreadableException(blankAnswerFault());
        }
        if (tab == Tab.TABLE) {
            table.lostColumn(table.asShown(form)).ifPresent(symbol -> {
                throw new UnreadableException(
                        "The exercise changed while this page was open, and now allows no arrows on "
                                + Text.quote(symbol)
                                + ". Those were taken out. Read it again, and look over your automaton before you send it.");
            });
            if (table.isUntouched()) {
                throw new UnreadableException(
                        "Draw the automaton or fill in the table first, and mark the states that accept.");
            }
        }
        Limit.UPLOAD_BYTES.check(source.text().length());
        return new Answer(source, "");
    }

    private String blankAnswerFault() {
        if (tab == Tab.FILE) {
            return "Choose a file, or paste its text.";
        }
        return tab == Tab.FIELDS && !asksForWords()
                ? "Give your answer first."
                : "Type your answer first. The empty word is written `ε`.";
    }

    Source source(Tab of) {
        return switch (of) {
            case FIELDS -> responses.toSource();
            case REGEX -> Source.regex(regex);
            case TABLE -> table.toSource();
            case GRAMMAR -> new Source(Source.Kind.GRAMMAR, grammar);
            case FILE -> Source.file(pasted);
        };
    }

    /** A page cannot put a file back into its input, so an upload stays as text. */
    public AnswerFields keeping(Answer answer) {
        return answer.fileName().isEmpty()
                ? this
                : new AnswerFields(
                        exercise, tab, regex, table, grammar, answer.source().text(), answer.fileName(), responses);
    }

    public List<Tab> tabs() {
        return tabs(exercise);
    }

    /** Present if the choice of a tab is itself a claim. */
    public Optional<EitherTask.Sides> sides() {
        return exercise.task() instanceof EitherTask task ? Optional.of(task.sides()) : Optional.empty();
    }

    public String label(Tab of) {
        return sides().filter(sides -> of == Tab.FIELDS)
                .map(EitherTask.Sides::fields)
                .orElse(of.label());
    }

    public boolean offers(String id) {
        return tabs().stream().anyMatch(offered -> offered.id().equals(id));
    }

    public String formats() {
        return InputFormat.ofAutomata();
    }

    public int mostBytes() {
        return Limit.UPLOAD_BYTES.maximum();
    }

    /** Empty while there is nothing to read. */
    public Optional<RegexReading> reading() {
        return regex.isBlank()
                ? Optional.empty()
                : Optional.of(RegexReading.of(regex, exercise.dialect(), exercise.alphabet()));
    }

    /** The exercise's first tab if it has none with that id. */
    static Tab tabWithId(Exercise exercise, String id) {
        List<Tab> tabs = tabs(exercise);
        return tabs.stream().filter(known -> known.id().equals(id)).findFirst().orElse(tabs.get(0));
    }

    private static List<Tab> tabs(Exercise exercise) {
        if (exercise.rules().forms().isEmpty()) {
            return List.of(Tab.FIELDS);
        }
        Stream<Tab> own = exercise.rules().forms().stream().map(form -> switch (form) {
            case REGEX -> Tab.REGEX;
            case DFA, NFA -> Tab.TABLE;
            case GRAMMAR -> Tab.GRAMMAR;
        });
        Stream<Tab> rest =
                exercise.task() instanceof EitherTask ? Stream.of(Tab.FILE, Tab.FIELDS) : Stream.of(Tab.FILE);
        return Stream.concat(own, rest).distinct().toList();
    }

    private static TableField blankTable(Exercise exercise) {
        return TableField.blank(
                        exercise.alphabet(),
                        exercise.rules().moves(),
                        exercise.rules().complete())
                .namedBy(StateNaming.of(exercise));
    }
}
