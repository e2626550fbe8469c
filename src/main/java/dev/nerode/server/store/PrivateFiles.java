package dev.nerode.server.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Keeps other local users out of the data folder, which holds keys and password hashes. Where there are no POSIX
 * permissions, as on Windows, it changes nothing, and files have the access list that they inherit.
 */
final class PrivateFiles {
    /** The lock, and H2's database and trace with the copies that it makes of them. */
    private static final Pattern OURS = Pattern.compile("nerode\\.(lock|(mv|trace)\\.db(\\..+)?)");

    private static final Set<PosixFilePermission> OWNER = PosixFilePermissions.fromString("rwx------");
    private static final int STICKY_BIT = 01000;

    private PrivateFiles() {}

    /** Creates an empty file if there is none. It is private from the start, so nobody else can have it open. */
    static void create(Path file) throws IOException {
        try {
            if (hasPermissions(file)) {
                Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            } else {
                Files.createFile(file);
            }
        } catch (FileAlreadyExistsException e) {
            // It keeps its content, and restrict sees to its permissions.
        }
    }

    /**
     * Takes the group's and others' rights from Nerode's files, and from the folder unless it also serves others. What
     * this user may not change, such as a mounted volume's root, stays as it is.
     */
    static void restrict(Path folder) throws IOException {
        if (!hasPermissions(folder)) {
            return;
        }
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.toList();
        }
        for (Path entry : entries) {
            if (OURS.matcher(entry.getFileName().toString()).matches() && Files.isRegularFile(entry, NOFOLLOW_LINKS)) {
                leaveToOwner(entry);
            }
        }
        if (!isShared(folder, entries)) {
            leaveToOwner(folder);
        }
    }

    /** Whether anyone but its owner has a right to it. */
    static boolean isOpen(Path path) throws IOException {
        return hasPermissions(path) && !OWNER.containsAll(Files.getPosixFilePermissions(path));
    }

    /** Closing a folder such as /tmp, /srv or one with other users' files would lock those users out. */
    private static boolean isShared(Path folder, List<Path> entries) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("unix")
                && ((Integer) Files.getAttribute(folder, "unix:mode") & STICKY_BIT) != 0) {
            return true;
        }
        UserPrincipal owner = Files.getOwner(folder);
        for (Path entry : entries) {
            PosixFileAttributes about = Files.readAttributes(entry, PosixFileAttributes.class, NOFOLLOW_LINKS);
            if (!entry.endsWith("lost+found")
                    && (about.isDirectory() || !about.owner().equals(owner))) {
                return true;
            }
        }
        return false;
    }

    private static void leaveToOwner(Path path) {
        try {
            Set<PosixFilePermission> rights = new HashSet<>(Files.getPosixFilePermissions(path));
            if (rights.retainAll(OWNER)) {
                Files.setPosixFilePermissions(path, rights);
            }
        } catch (IOException e) {
            // Only the owner may change them, and some mounts let nobody. The caller asks isOpen what came of it.
        }
    }

    private static boolean hasPermissions(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
