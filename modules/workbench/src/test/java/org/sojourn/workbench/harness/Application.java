package org.sojourn.workbench.harness;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.testing.Prerequisites;

/** The built workbench, started once inside the test JVM with class loaders of its own. */
final class Application {
    private static final Path TARGET = Prerequisites.repository("modules/workbench/target");
    private static final int START_SECONDS = 180;

    private static ClassLoader modules;
    private static Exception failure;

    private Application() {}

    /** Returns the loader that sees the classes of every module, once the main window is up. */
    static synchronized ClassLoader modules() {
        if (modules == null && failure == null) {
            try {
                modules = start();
            } catch (IOException | ReflectiveOperationException | InterruptedException e) {
                failure = e;
            }
        }
        if (modules == null) {
            throw new IllegalStateException("The workbench did not start; see its log under " + TARGET, failure);
        }
        return modules;
    }

    private static ClassLoader start() throws IOException, ReflectiveOperationException, InterruptedException {
        Path home = TARGET.resolve("sojourn");
        Path user = Files.createTempDirectory(TARGET, "user-");
        System.setProperty("netbeans.home", home.resolve("platform").toString());
        System.setProperty("netbeans.dirs", home.resolve("gephi") + File.pathSeparator + home.resolve("extra"));
        System.setProperty("netbeans.user", user.toString());
        // The platform's own security manager would keep the test runner from exiting.
        System.setProperty("TopSecurityManager.disable", "true");
        // Error dialogs would block later tests; InWorkbench fails the test that logs the error instead.
        System.setProperty("netbeans.exception.report.min.level", "99999");
        System.setProperty("netbeans.exception.alert.min.level", "99999");

        ClassLoader boot = new URLClassLoader(jars(home.resolve("platform/lib")), ClassLoader.getPlatformClassLoader());
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(boot);
        try {
            String[] arguments = {"--branding", "sojourn", "--nosplash", "--userdir", user.toString()};
            boot.loadClass("org.netbeans.Main")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) arguments);
            Class<?> lookup = boot.loadClass("org.openide.util.Lookup");
            Object services = lookup.getMethod("getDefault").invoke(null);
            ClassLoader all =
                    (ClassLoader) lookup.getMethod("lookup", Class.class).invoke(services, ClassLoader.class);
            awaitMainWindow(all);
            // Gephi deadlocks if a workspace is opened while its graph window is being set up; this waits for that.
            all.loadClass("org.gephi.visualization.VizController")
                    .getMethod("getInstance")
                    .invoke(null);
            return all;
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private static void awaitMainWindow(ClassLoader all)
            throws ReflectiveOperationException, InterruptedException, IOException {
        CountDownLatch ready = new CountDownLatch(1);
        Class<?> windows = all.loadClass("org.openide.windows.WindowManager");
        windows.getMethod("invokeWhenUIReady", Runnable.class)
                .invoke(windows.getMethod("getDefault").invoke(null), (Runnable) ready::countDown);
        if (!ready.await(START_SECONDS, TimeUnit.SECONDS)) {
            throw new IOException("No main window after " + START_SECONDS + " s");
        }
    }

    private static URL[] jars(Path folder) throws IOException {
        List<URL> jars = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(f -> f.toString().endsWith(".jar")).collect(Collectors.toList())) {
                jars.add(file.toUri().toURL());
            }
        }
        return jars.toArray(new URL[0]);
    }
}
