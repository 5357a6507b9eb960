package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.invloc.internal.cli.Run;

/** Runs commands as a user types them. */
final class Shell {
    private Shell() {}

    /** Runs a shell command in a process of its own. */
    static Run run(Path folder, String command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("invloc", ".out");
        Path err = Files.createTempFile("invloc", ".err");
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .put(
                        "INVLOC_CACHE",
                        Path.of("cli/target/cache").toAbsolutePath().toString());
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
