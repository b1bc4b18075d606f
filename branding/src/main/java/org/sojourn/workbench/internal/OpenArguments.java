package org.sojourn.workbench.internal;

import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gephi.visualization.VizController;
import org.netbeans.api.sendopts.CommandException;
import org.netbeans.spi.sendopts.Env;
import org.netbeans.spi.sendopts.Option;
import org.netbeans.spi.sendopts.OptionProcessor;
import org.openide.awt.Actions;
import org.openide.filesystems.FileUtil;
import org.openide.util.NbBundle;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.WindowManager;

/** Opens the files named on the command line as File &gt; Open would. */
@ServiceProvider(service = OptionProcessor.class)
public final class OpenArguments extends OptionProcessor {
    private static final Option FILES = Option.defaultArguments();
    private static final Option ENCODED_FILE = Option.requiredArgument(Option.NO_SHORT_NAME, "open-encoded");
    private static final int BAD_INPUT = 2;

    @Override
    protected Set<Option> getOptions() {
        return Set.of(FILES, ENCODED_FILE);
    }

    @Override
    protected void process(Env env, Map<Option, String[]> values) throws CommandException {
        List<String> names = new ArrayList<>(List.of(values.getOrDefault(FILES, new String[0])));
        for (String encoded : values.getOrDefault(ENCODED_FILE, new String[0])) {
            names.add(URLDecoder.decode(encoded, StandardCharsets.UTF_8));
        }
        for (String name : names) {
            File file = FileUtil.normalizeFile(
                    env.getCurrentDirectory().toPath().resolve(name).toFile());
            if (!file.isFile()) {
                throw new CommandException(BAD_INPUT, NbBundle.getMessage(OpenArguments.class, "Open.missing", name));
            }
            WindowManager.getDefault().invokeWhenUIReady(() -> openOnceSettled(file));
        }
    }

    /** Gephi deadlocks if a workspace is opened while its graph window is being set up, so this waits for that. */
    private static void openOnceSettled(File file) {
        RequestProcessor.getDefault().execute(() -> {
            VizController.getInstance();
            EventQueue.invokeLater(() -> open(file));
        });
    }

    private static void open(File file) {
        Actions.forID("File", "org.gephi.desktop.project.actions.OpenFile")
                .actionPerformed(new ActionEvent(file, ActionEvent.ACTION_PERFORMED, "open"));
    }
}
