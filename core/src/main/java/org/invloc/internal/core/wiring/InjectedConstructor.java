package org.invloc.internal.core.wiring;

import com.google.inject.Binder;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.spi.Dependency;
import com.google.inject.spi.InjectionPoint;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;

/**
 * Calls a class's {@code @Inject} constructor with what Guice has bound for its parameters.
 *
 * <p>Left to itself, Guice would generate bytecode for that call. That slows start-up and, on JDK 25, prints a warning
 * about {@code sun.misc.Unsafe}. The only switch is a system property, which a library must leave to its host.
 */
final class InjectedConstructor<T> implements Provider<T> {
    private final Class<T> type;
    private final Constructor<?> constructor;
    private final List<Provider<?>> parameters = new ArrayList<>();

    private InjectedConstructor(Binder binder, Class<T> type) {
        this.type = type;
        InjectionPoint point = InjectionPoint.forConstructorOf(type);
        constructor = (Constructor<?>) point.getMember();
        constructor.setAccessible(true);
        for (Dependency<?> dependency : point.getDependencies()) {
            parameters.add(binder.getProvider(dependency));
        }
    }

    /** Binds a class to one instance, made by its constructor. A parameter without a binding fails the injector. */
    static <T> void bind(Binder binder, Class<T> type) {
        binder.bind(type).toProvider(new InjectedConstructor<>(binder, type)).in(Scopes.SINGLETON);
    }

    @Override
    public T get() {
        Object[] arguments = new Object[parameters.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = parameters.get(i).get();
        }
        try {
            return type.cast(constructor.newInstance(arguments));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Could not construct " + type.getName(), e);
        }
    }
}
