package org.sojourn.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    private final StringWriter err = new StringWriter();

    private String afterAStageAndAWarning(boolean onTerminal) {
        Console console = new Console(new PrintWriter(new StringWriter()), new PrintWriter(err), onTerminal);
        console.announce("Go");
        console.warn("a\033[2Jb");
        return err.toString().replace(System.lineSeparator(), "\n");
    }

    @Test
    void wipesItsProgressBeforeAMessage() {
        assertEquals("\rGo...\r     \ra [2Jb\n", afterAStageAndAWarning(true));
    }

    @Test
    void keepsProgressAndControlCodesOutOfALog() {
        assertEquals("a [2Jb\n", afterAStageAndAWarning(false));
    }
}
