package dev.nerode.format.lms;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells who sent each file of an LMS's bulk download. One Canvas name can be ambiguous, so all are read together. */
public final class BulkDownload {
    /**
     * Matches {@code Ada Ng_123_assignsubmission_file_}, as a folder or before the file's name. The outermost counts.
     */
    private static final Pattern MOODLE =
            Pattern.compile("(?s)(?:^|/)([^/]*?)_(\\d+)_assignsubmission_([a-z]+)_?/?(.*)");

    private static final int LONGEST_PATH = 1000;

    /** A part of a path that reads as a Canvas name, with what stands before and after it. */
    private record Part(String folder, List<CanvasName> readings, String inside) {
        boolean isUnpacked() {
            return !inside.isEmpty()
                    && !readings.get(0).file().toLowerCase(Locale.ROOT).endsWith(".zip");
        }
    }

    private final Map<String, Set<String>> ownersByFolder = new HashMap<>();

    private BulkDownload() {}

    /** The sender of each path, in the same order. An archive stands in a path as a folder does. */
    public static List<Sender> senders(List<String> paths) {
        return new BulkDownload()
                .read(paths.stream()
                        .map(path -> Normalizer.normalize(path.replace('\\', '/'), Normalizer.Form.NFC))
                        .toList());
    }

    private List<Sender> read(List<String> paths) {
        List<List<Part>> candidates = paths.stream().map(BulkDownload::parts).toList();
        candidates.stream()
                .flatMap(List::stream)
                .forEach(part -> ownersByFolder
                        .computeIfAbsent(part.folder(), folder -> new HashSet<>())
                        .add(part.readings().get(0).owner()));
        List<Optional<Part>> parts =
                candidates.stream().map(this::namedByCanvas).toList();
        CanvasStudents students = new CanvasStudents(
                parts.stream().flatMap(Optional::stream).map(Part::readings).toList());
        List<Sender> senders = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            String path = paths.get(i);
            senders.add(parts.get(i)
                    .map(part -> canvas(part, students))
                    .or(() -> moodle(path))
                    .orElseGet(
                            () -> new Sender("", "", false, path.substring(path.lastIndexOf('/') + 1), false, false)));
        }
        return senders;
    }

    /** Moodle's mark is unmistakable, so a path that has it holds no Canvas name. */
    private static List<Part> parts(String path) {
        if (path.length() > LONGEST_PATH || moodle(path).isPresent()) {
            return List.of();
        }
        List<Part> parts = new ArrayList<>();
        int start = 0;
        for (String name : path.split("/", -1)) {
            List<CanvasName> readings = CanvasName.readings(name);
            if (!readings.isEmpty()) {
                parts.add(new Part(path.substring(0, start), readings, path.substring(start + name.length())));
            }
            start += name.length() + 1;
        }
        return parts;
    }

    /**
     * The instructor's folder and a file in a student's archive may both look like Canvas's names. The real one is in
     * the folder that names the most students, or else outermost. Canvas makes no folders, so a folder counts only
     * beside other students' work.
     */
    private Optional<Part> namedByCanvas(List<Part> parts) {
        return parts.stream()
                .filter(part -> !part.isUnpacked() || ownersBeside(part) > 1)
                .reduce((outer, inner) -> ownersBeside(inner) > ownersBeside(outer) ? inner : outer);
    }

    private int ownersBeside(Part part) {
        return requireNonNull(ownersByFolder.get(part.folder())).size();
    }

    private static Sender canvas(Part part, CanvasStudents students) {
        CanvasName name = students.choose(part.readings());
        return new Sender(
                name.student(),
                name.id(),
                name.late(),
                name.file() + part.inside(),
                name.isPage(),
                !students.isCertain(name));
    }

    private static Optional<Sender> moodle(String path) {
        Matcher match = MOODLE.matcher(path);
        if (path.length() > LONGEST_PATH || !match.find()) {
            return Optional.empty();
        }
        boolean typed = match.group(3).equals("onlinetext") && path.endsWith(".html");
        return Optional.of(new Sender(match.group(1), match.group(2), false, match.group(4), typed, false));
    }
}
