package org.invloc.internal.formats.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.invloc.api.InvalidInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    private Path old;

    @BeforeEach
    void writeOldFile() throws IOException {
        old = Files.writeString(folder.resolve("out.csv"), "old");
    }

    private static AbstractThrowableAssert<?, ?> assertRefused(Runnable opening) {
        return assertThatThrownBy(opening::run).isInstanceOf(InvalidInputException.class);
    }

    private void replaceOldFile() throws IOException {
        try (OutputFile file = OutputFile.open(old, List.of())) {
            file.stream().write(NEW);
            file.commit();
        }
    }

    private void assertOnlyTheOldFileIsLeft() {
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void closingWithoutACommitChangesNothing() throws IOException {
        try (OutputFile file = OutputFile.open(old, List.of())) {
            file.stream().write(NEW);
        }

        assertOnlyTheOldFileIsLeft();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCommitWritesThroughALinkAndKeepsThePermissions() throws IOException {
        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), old.getFileName());

        try (OutputFile file = OutputFile.open(link, List.of(Path.of("-")))) {
            file.stream().write(NEW);
            file.commit();
        }

        assertThat(old).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
                .isEqualTo("rw-r-----");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.csv", "link.csv");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInputIsRefusedUnderEachOfItsNames() throws IOException {
        Path soft = Files.createSymbolicLink(folder.resolve("soft.csv"), old);
        Path hard = Files.createLink(folder.resolve("hard.csv"), old);

        for (Path name : List.of(folder.resolve("./out.csv"), soft, hard)) {
            assertRefused(() -> OutputFile.open(name, List.of(old))).hasMessageContaining("overwrite the input");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void rootKeepsTheOwnerAndTheGroup() throws IOException {
        assumeTrue(Files.getAttribute(old, "unix:uid").equals(0), "Only root may give a file away.");
        Files.setAttribute(old, "unix:uid", 4321);
        Files.setAttribute(old, "unix:gid", 8765);

        replaceOldFile();

        assertThat(old).hasContent("new");
        assertThat(Files.readAttributes(old, "unix:uid,gid"))
                .containsEntry("uid", 4321)
                .containsEntry("gid", 8765);
    }

    @Test
    void anInterruptedThreadWritesItsAnswerAndStaysInterrupted() throws IOException {
        Thread.currentThread().interrupt();
        try {
            replaceOldFile();
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }

        assertThat(old).hasContent("new");
    }

    @Test
    void aPlaceThatCannotBeWrittenIsRefusedAtOnce() {
        assertRefused(() -> OutputFile.open(folder.resolve("absent/out.csv"), List.of()))
                .hasMessageContaining("folder does not exist");
        assertRefused(() -> OutputFile.open(folder, List.of())).hasMessageContaining("is a folder");
        assertRefused(() -> OutputFile.open(folder.resolve("n".repeat(300)), List.of()))
                .hasMessageContaining("cannot be written");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalLeavesNoLitter() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process writer = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), SlowWriter.class.getName(), old.toString())
                .start();
        assertThat(writer.getInputStream().read()).isEqualTo('!');

        writer.destroy();
        writer.waitFor();

        assertOnlyTheOldFileIsLeft();
    }

    static final class SlowWriter {
        public static void main(String[] arguments) throws IOException, InterruptedException {
            OutputFile.open(Path.of(arguments[0]), List.of()).stream().write(NEW);
            System.out.println("!");
            Thread.sleep(60_000);
        }
    }
}
