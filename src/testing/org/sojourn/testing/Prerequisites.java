package org.sojourn.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;

/** What some tests need from outside the repository. They skip without it, unless the build requires it. */
public final class Prerequisites {
    private Prerequisites() {}

    /** Returns a file or folder of the repository, such as {@code src/samples}. */
    public static Path repository(String relativePath) {
        return Path.of(System.getProperty("sojourn.root", "../.."))
                .toAbsolutePath()
                .resolve(relativePath)
                .normalize();
    }

    /** Returns a file or folder under {@code ../shared}, such as {@code networks/zoo}. */
    public static Path shared(String relativePath) {
        Path shared = repository("../shared");
        require(Files.isDirectory(shared), "This test needs the reference data in " + shared);
        return shared.resolve(relativePath);
    }

    /** Lets the test go on only where windows can be opened. */
    public static void display() {
        require(!GraphicsEnvironment.isHeadless(), "This test needs a display: run it under xvfb-run");
    }

    private static void require(boolean present, String message) {
        if (Boolean.getBoolean("sojourn.requireAll")) {
            assertTrue(present, message);
        }
        assumeTrue(present, message);
    }
}
