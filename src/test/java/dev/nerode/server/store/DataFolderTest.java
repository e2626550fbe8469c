package dev.nerode.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class DataFolderTest {
    @TempDir
    Path folder;

    private static String rights(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }

    private Path readable(String name) throws IOException {
        return Files.setPosixFilePermissions(
                Files.createFile(folder.resolve(name)), PosixFilePermissions.fromString("rw-r--r--"));
    }

    /** The failure is one that H2 writes to its trace file, if it keeps one. */
    private static void use(Path path) throws SQLException {
        try (DataFolder data = DataFolder.lock(path);
                Connection connection = DriverManager.getConnection(data.databaseUrl())) {
            connection.createStatement().execute("create table t (n int)");
            assertThatThrownBy(() -> connection.createStatement().execute("select nothing"))
                    .isInstanceOf(SQLException.class);
        }
    }

    @Test
    void aNewFolderIsPrivate() throws Exception {
        Path data = folder.resolve("new/data");
        DataFolder.lock(data).close();
        assertThat(DataFolder.holdsDatabase(data)).isFalse();
        use(data);
        assertThat(DataFolder.holdsDatabase(data)).isTrue();
        assertThat(rights(data)).isEqualTo("rwx------");
        assertThat(rights(data.resolve("nerode.mv.db"))).isEqualTo("rw-------");
        assertThat(data.resolve("nerode.trace.db")).exists();
    }

    @Test
    void anOldFolderBecomesPrivateAndFilesThatAreNotOursStayAsTheyAre() throws Exception {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        Files.createDirectory(folder.resolve("lost+found"));
        Path[] ours = {readable("nerode.lock"), readable("nerode.mv.db"), readable("nerode.trace.db.old")};
        Path jar = readable("nerode.jar");
        Files.createSymbolicLink(folder.resolve("nerode.mv.db.link"), jar);
        use(folder);
        assertThat(rights(folder)).isEqualTo("rwx------");
        assertThat(ours).allSatisfy(file -> assertThat(rights(file)).isEqualTo("rw-------"));
        assertThat(rights(jar)).isEqualTo("rw-r--r--");
    }

    @Test
    void aFolderWithOtherFoldersStaysOpen() throws Exception {
        Files.createDirectory(folder.resolve("www"));
        assertOnlyOurFilesBecomePrivate(0755);
    }

    @Test
    void aStickyFolderStaysOpen() throws Exception {
        assertOnlyOurFilesBecomePrivate(01777);
    }

    @Test
    void aFolderWithAnotherUsersFileStaysOpen() throws Exception {
        assumeTrue(Files.getAttribute(folder, "unix:uid").equals(0), "Only root may give a file away.");
        Files.setAttribute(readable("theirs.txt"), "unix:uid", 12345);
        assertOnlyOurFilesBecomePrivate(0775);
    }

    private void assertOnlyOurFilesBecomePrivate(int mode) throws Exception {
        Files.setAttribute(folder, "unix:mode", mode);
        use(folder);
        assertThat((Integer) Files.getAttribute(folder, "unix:mode") & 07777).isEqualTo(mode);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.filter(file -> file.getFileName().toString().startsWith("nerode")))
                    .hasSize(2)
                    .allSatisfy(file -> assertThat(rights(file)).isEqualTo("rw-------"));
        }
    }

    @Test
    void aFileSystemWithoutPosixPermissionsIsUsedAsItIs() throws Exception {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("disk.zip"), Map.of("create", "true"))) {
            Path file = zip.getPath("/nerode.mv.db");
            PrivateFiles.create(file);
            PrivateFiles.restrict(file.getParent());
            assertThat(file).exists();
            assertThat(PrivateFiles.isOpen(file)).isFalse();
        }
    }

    @Test
    void aFolderThatCannotBeMadeSaysWhy() throws Exception {
        Path file = readable("a-file");
        assertThatThrownBy(() -> DataFolder.lock(file)).hasMessageContaining("FileAlreadyExistsException");
    }
}
