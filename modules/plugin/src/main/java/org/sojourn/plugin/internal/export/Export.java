package org.sojourn.plugin.internal.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.formats.internal.write.Content;
import org.sojourn.formats.internal.write.OutputFolder;
import org.sojourn.formats.internal.write.ResultFiles;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.plugin.internal.task.Tasks;
import org.sojourn.plugin.internal.ui.FileChoosers;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.report.internal.look.Look;
import org.sojourn.report.internal.map.NetworkPicture;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.result.Result;

/** Writes a run's tables, report and picture into a folder, as the command line does. */
final class Export {
    private static final Texts TEXTS = Texts.of(Export.class);

    private Export() {}

    /** Asks for the folder, and again before replacing anything in it. */
    static void ask(Run run, Optional<Look> look) {
        FileChoosers.folder(TEXTS.get("export.title")).ifPresent(folder -> start(run, look, folder));
    }

    private static void start(Run run, Optional<Look> look, Path folder) {
        Tasks.run(TEXTS.get("export.task"), progress -> files(run, look, progress), files -> {
            String present = files.keySet().stream()
                    .filter(name -> Files.exists(folder.resolve(name)))
                    .collect(Collectors.joining(", "));
            if (present.isEmpty() || Messages.confirm(TEXTS.get("export.replace", folder, present))) {
                Tasks.run(TEXTS.get("export.task"), progress -> write(files, folder), Messages::status);
            }
        });
    }

    /** The picture takes the look on the map, if the result's own columns can give it. */
    static Map<String, Content> files(Run run, Optional<Look> look, Progress progress) {
        Outcome outcome = run.outcome();
        Result result = outcome.result();
        Map<String, Content> files = outcome.proposal()
                .map(ResultFiles::of)
                .or(() -> outcome.failures().map(ResultFiles::of))
                .orElseGet(() -> ResultFiles.of(result));
        byte[] page = Reports.of(run, progress).standalone().getBytes(StandardCharsets.UTF_8);
        files.put("report.html", out -> out.write(page));
        if (NetworkPicture.suits(result.network())) {
            Look drawn = look.filter(Look.available(result.nodes(), result.links())::contains)
                    .orElseGet(() -> Look.mostTelling(outcome));
            byte[] picture = NetworkPicture.png(outcome, drawn, Reports.positions(run), progress);
            files.put("network.png", out -> out.write(picture));
        }
        return files;
    }

    static String write(Map<String, Content> files, Path folder) {
        new OutputFolder(folder, List.of()).write(files);
        return TEXTS.get("export.done", String.join(", ", files.keySet()), folder);
    }
}
