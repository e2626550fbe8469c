package dev.nerode.grading.exercise;

import java.util.Comparator;
import java.util.List;

/** An exercise or problem-set file that cannot be used, with every fault that was found in it. */
public final class UnsoundFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Fault> faults;

    public UnsoundFileException(List<Fault> faults) {
        super(faults.toString(), null, false, false);
        this.faults = faults.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Fault::line))
                .toList();
    }

    public List<Fault> faults() {
        return faults;
    }
}
