package org.sojourn.workbench.harness;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.stream.Stream;

/** Loads the tests a second time, linked to the running workbench's modules and to the runner's test libraries. */
final class TwinLoader extends URLClassLoader {
    TwinLoader(ClassLoader modules) {
        super(new URL[] {TwinLoader.class.getProtectionDomain().getCodeSource().getLocation()}, modules);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        boolean testLibrary =
                Stream.of("org.junit.", "org.opentest4j.", "org.assertj.").anyMatch(name::startsWith);
        return testLibrary ? TwinLoader.class.getClassLoader().loadClass(name) : super.loadClass(name, resolve);
    }
}
