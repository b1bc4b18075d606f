package org.sojourn.workbench.harness;

import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.ReflectionSupport;
import org.sojourn.testing.Prerequisites;

/**
 * Runs a test class's {@code @Test}, {@code @ParameterizedTest}, {@code @BeforeEach} and {@code @AfterEach} methods
 * inside the real workbench, which is started once. Each test begins with no project and no dialog, and fails if the
 * application logs an uncaught exception.
 *
 * <p>The methods run on a twin of the test object that is linked to the application's classes. So their parameters
 * must be JDK types, {@code @TempDir} must be a parameter, and field initialisers must not touch Gephi.
 */
public final class InWorkbench implements BeforeEachCallback, AfterEachCallback, InvocationInterceptor {
    private static final List<Throwable> UNCAUGHT = new CopyOnWriteArrayList<>();
    private static ClassLoader twins;

    private Object twin;

    @Override
    public void beforeEach(ExtensionContext context) throws ClassNotFoundException {
        Prerequisites.display();
        if (twins == null) {
            twins = new TwinLoader(Application.modules());
            Logger.getLogger("").addHandler(new UncaughtExceptions());
        }
        UNCAUGHT.clear();
        twin = ReflectionSupport.newInstance(twinOf(context.getRequiredTestClass()));
    }

    @Override
    public void afterEach(ExtensionContext context) throws ReflectiveOperationException {
        if (twins == null) {
            return;
        }
        Class<?> workbench = twinOf(Workbench.class);
        if (context.getExecutionException().isPresent()) {
            String name = context.getRequiredTestMethod().getName();
            workbench.getMethod("screenshot", String.class).invoke(null, name);
        }
        workbench.getMethod("reset").invoke(null);
        if (!UNCAUGHT.isEmpty()) {
            throw new AssertionError("The application logged an exception", UNCAUGHT.get(0));
        }
    }

    @Override
    public void interceptBeforeEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws ReflectiveOperationException {
        runOnTwin(invocation, call);
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws ReflectiveOperationException {
        runOnTwin(invocation, call);
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws ReflectiveOperationException {
        runOnTwin(invocation, call);
    }

    @Override
    public void interceptAfterEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws ReflectiveOperationException {
        runOnTwin(invocation, call);
    }

    private void runOnTwin(Invocation<Void> invocation, ReflectiveInvocationContext<Method> call)
            throws ReflectiveOperationException {
        invocation.skip();
        if (twin != null) {
            Method original = call.getExecutable();
            Method method = twinOf(original.getDeclaringClass())
                    .getDeclaredMethod(original.getName(), original.getParameterTypes());
            ReflectionSupport.invokeMethod(method, twin, call.getArguments().toArray());
        }
    }

    private static Class<?> twinOf(Class<?> type) throws ClassNotFoundException {
        return twins.loadClass(type.getName());
    }

    private static final class UncaughtExceptions extends Handler {
        @Override
        public void publish(LogRecord entry) {
            if (entry.getThrown() != null && entry.getLevel().intValue() >= Level.SEVERE.intValue()) {
                UNCAUGHT.add(entry.getThrown());
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
