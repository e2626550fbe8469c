package dev.nerode.format.read.tool;

import dev.nerode.format.model.Notation;
import dev.nerode.theory.input.UnreadableException;
import java.util.regex.Pattern;

/** The XML that Automata Tutor sends to its own server, which is only recognised: the site saves no such file. */
public final class AutomataTutorFile {
    private static final Pattern STATE_SET = Pattern.compile("<(?:\\w{1,40}+:)?stateSet[\\s/>]");

    private AutomataTutorFile() {}

    public static boolean recognises(String text) {
        return JflapReader.recognises(text) && STATE_SET.matcher(text).find() && !text.contains("<structure");
    }

    @SuppressWarnings("DoNotCallSuggester") // It has the shape of every reader, and refusing is its job.
    public static Notation read(String text) {
        throw new UnreadableException("This is XML from Automata Tutor, which Nerode does not read. Send the automaton"
                + " as a transition table or a JFLAP file.");
    }
}
