package org.sojourn.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writeFiles() throws IOException {
        shell = new Shell(folder)
                .file("edges.csv", "source,target,weight~a,b,1~b,c,2")
                .file("nodes.csv", "id,exit~a,0~b,1.5")
                .file("negative.csv", "source,target,weight~a,b,1~b,c,-2")
                .file("empty.csv", "source,target")
                .file("demands.csv", "source,target,rate~a,z,1")
                .file("routes.csv", "node,destination,next~a,c,c")
                .file("cut.gexf", "<gexf><graph>~<nodes>~<node id=")
                .file(
                        "heavy.gexf",
                        "<gexf><graph><edges>~<edge source='a' target='b' weight='heavy'/></edges></graph></gexf>")
                .file("entity.gexf", "<!DOCTYPE gexf [<!ENTITY e SYSTEM 'edges.csv'>]><gexf><graph>&e;</graph></gexf>")
                .file("cut.gephi", "PK\3\4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "analyze ./negative.csv|negative.csv line 3: \"weight\" is \"-2\"",
                "analyze ./edges.csv --nodes ./nodes.csv|nodes.csv line 3: \"exit\" is \"1.5\"",
                "analyze ./empty.csv|empty.csv is empty",
                "analyze ./gone.csv|gone.csv: there is no such file",
                "analyze ./|is a folder",
                "analyze ./cut.gexf|cut.gexf line",
                "analyze ./heavy.gexf|heavy.gexf line 2: \"Weight\" is \"heavy\"",
                "analyze ./entity.gexf|declares the entity",
                "analyze ./cut.gephi|cut.gephi",
                "analyze ./edges.csv ./nodes.csv|--nodes",
                "analyze ./edges.csv --demands ./demands.csv|demands.csv line 2: there is no node \"z\"",
                "analyze ./edges.csv --demands unifrom|uniform",
                "analyze ./edges.csv --routes ./routes.csv|routes.csv line 2: there is no link",
                "analyze ./edges.csv --routes ./routes.csv --routing ecmp|exclude each other",
                "analyze ./edges.csv --to z|no node \"z\"",
                "analyze ./edges.csv --column capacity=speed|no edge column \"speed\"",
                "analyze ./edges.csv --column colour=weight|no role \"colour\"",
                "analyze ./edges.csv --default capacity|ROLE=VALUE",
                "analyze ./edges.csv --default loss=2|between 0 and 1",
                "analyze ./edges.csv --sum km|no column \"km\"",
                "analyze ./edges.csv --scale -1|scale is \"-1\"",
                "analyze ./edges.csv --write pdf|\"pdf\"",
                "analyze ./edges.csv --rooting ecmp|--routing",
                "analyze ./edges.csv --budget 5|belongs to sojourn optimize capacity",
                "analyze|NETWORK",
                "optimize all ./edges.csv|optimize routing"
            })
    void endsWithAMessageAndWritesNothing(String line, String message) {
        assertEquals(2, shell.run(line + " --out ./results"), shell::err);
        assertTrue(shell.err().contains(message), shell.err());
        assertEquals(1, shell.err().lines().count(), shell.err());
        assertEquals("", shell.out());
        assertFalse(Files.exists(folder.resolve("results")));
    }

    @Test
    void neverWritesOverAnInput() throws IOException {
        shell.file("nodes.csv", "id~a");
        assertEquals(2, shell.run("analyze ./edges.csv --nodes ./nodes.csv --out ./"));
        assertTrue(shell.err().contains("nodes.csv is an input"), shell.err());
        assertEquals("id\na\n", Files.readString(folder.resolve("nodes.csv")));
        assertFalse(Files.exists(folder.resolve("summary.json")));
    }

    @Test
    void keepsANodeTableThatWasNotNamed() {
        assertEquals(2, shell.run("analyze ./edges.csv --out ./"));
        assertTrue(shell.err().contains("nodes.csv lies beside the inputs"), shell.err());
    }
}
