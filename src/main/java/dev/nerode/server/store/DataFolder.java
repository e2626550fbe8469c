package dev.nerode.server.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The folder that holds the embedded database. One process at a time may use it, and no other user may read it. */
final class DataFolder implements AutoCloseable {
    /** Without a write delay, H2 hands each commit to the operating system before it acknowledges it. */
    private static final String SETTINGS =
            ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=20000;QUERY_CACHE_SIZE=64";

    /** An eighth of the heap, up to 128 MB. H2's own 16 MB does not hold the indexes of a large class. */
    private static final long CACHE_KB = Math.min(Runtime.getRuntime().maxMemory() / 8, 128L << 20) >> 10;

    private static final String DATABASE = "nerode.mv.db";
    private static final String LOCK = "nerode.lock";

    private final Path path;
    private final boolean openToOthers;
    private final FileChannel lock;

    private DataFolder(Path path, boolean openToOthers, FileChannel lock) {
        this.path = path;
        this.openToOthers = openToOthers;
        this.lock = lock;
    }

    static DataFolder lock(Path folder) {
        Path path = folder.toAbsolutePath().normalize();
        if (path.toString().contains(";") || path.toString().contains("$")) {
            throw new StartupException(
                    "The path of the data folder may not hold `;` or `$`. Choose another with --data.");
        }
        try {
            Files.createDirectories(path);
            PrivateFiles.create(path.resolve(LOCK));
            // H2 takes an empty file for a new database, and keeps its permissions.
            PrivateFiles.create(path.resolve(DATABASE));
            PrivateFiles.restrict(path);
            boolean openToOthers = PrivateFiles.isOpen(path);
            if (openToOthers && PrivateFiles.isOpen(path.resolve(DATABASE))) {
                System.err.println("nerode: Other users may be able to read " + path.resolve(DATABASE)
                        + ", which holds keys and password hashes. Nerode could not change its permissions.");
            }
            FileChannel channel = FileChannel.open(path.resolve(LOCK), StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw new StartupException("The data folder " + path
                        + " is in use by another Nerode. Stop that one, or choose another folder with --data.");
            }
            return new DataFolder(path, openToOthers, channel);
        } catch (IOException e) {
            throw new StartupException("The data folder " + path + " cannot be written to ("
                    + StartupException.rootCause(e) + "). Choose another with --data.");
        }
    }

    static boolean holdsDatabase(Path folder) {
        return folder.resolve(DATABASE).toFile().length() > 0 || isClosedToUs(folder);
    }

    /** Another user's private folder may hold a database, and opening it then says why that fails. */
    private static boolean isClosedToUs(Path folder) {
        return Files.isDirectory(folder) && !Files.isExecutable(folder);
    }

    /** H2's trace file quotes failed statements, and would be readable in a folder that others may enter. */
    String databaseUrl() {
        return "jdbc:h2:file:" + path.resolve("nerode") + SETTINGS + ";CACHE_SIZE=" + CACHE_KB
                + (openToOthers ? ";TRACE_LEVEL_FILE=0" : "");
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
