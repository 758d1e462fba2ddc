package io.github.tsmlcheck.hosts;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.tsmlcheck.testing.Xml;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Gives each test a workspace of its own. */
@Execution(ExecutionMode.CONCURRENT)
abstract class HostTestBase {
    /** What the example discharge-with-faults.xml gives. */
    static final List<String> THREE_FAULTS =
            List.of("unit-of-measure.not-ucum", "iso8601-time.space-separator", "time-zone.point");

    Workspace workspace;

    @BeforeEach
    void unzip(@TempDir Path temporary) throws IOException {
        assumeFalse(OS.WINDOWS.isCurrentOs(), "The manual's commands are for a POSIX shell");
        workspace = new Workspace(temporary);
    }

    List<String> idsIn(String report) {
        return Xml.strings(Xml.parse(workspace.resolve(report)), "/svrl:schematron-output/svrl:failed-assert/@id");
    }
}
