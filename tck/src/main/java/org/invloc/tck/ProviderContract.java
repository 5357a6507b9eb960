package org.invloc.tck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Provider;
import org.junit.jupiter.api.Test;

/**
 * What every provider must do. Extend one of the subclasses.
 *
 * @param <P> the kind of provider
 */
public abstract class ProviderContract<P extends Provider> {
    private static final int THREADS = 8;

    private final Class<?> service;

    ProviderContract(Class<?> service) {
        this.service = service;
    }

    /** Returns the provider under test. */
    protected abstract P provider();

    /** Returns the parameters to test with. By default they are a radius of 2.3; coordinates lie between 0 and 8. */
    protected Map<String, String> parameters() {
        return Map.of("radius", "2.3");
    }

    /** Uses the provider once, and returns something that is equal whenever the answers are. */
    abstract Object sampleAnswer(P provider);

    @Test
    final void describesItself() {
        P provider = provider();
        assertThat(provider.id()).as("the id").matches("[^\\s\\p{Lu}]+").isNotEqualTo("auto");
        assertThat(provider.description()).as("the description").isNotBlank().doesNotContain("\n");
        assertThat(provider.parameters()).extracting(Parameter::key).doesNotHaveDuplicates();
        assertThat(provider.availability().refusal())
                .as("why it is unavailable")
                .isEmpty();
    }

    @Test
    final void isFoundByServiceLoader() {
        Class<?> type = provider().getClass();
        assertThat(ServiceLoader.load(service, type.getClassLoader()).stream().anyMatch(found -> found.type() == type))
                .as("whether META-INF/services/%s names %s", service.getName(), type.getName())
                .isTrue();
    }

    @Test
    final void givesEveryThreadTheSerialAnswer() throws InterruptedException, ExecutionException {
        P provider = provider();
        Object serial = sampleAnswer(provider);
        Callable<Object> task = () -> sampleAnswer(provider);
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<Object> answer : pool.invokeAll(Collections.nCopies(THREADS, task))) {
                assertThat(answer.get()).isEqualTo(serial);
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
