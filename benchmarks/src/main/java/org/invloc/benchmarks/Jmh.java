package org.invloc.benchmarks;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times calls with JMH, each in a JVM of its own, and each only once in a run. */
final class Jmh {
    private static final TimeValue WARM_UP = TimeValue.milliseconds(500);
    private static final TimeValue ITERATION = TimeValue.milliseconds(300);

    private final Scale scale;
    private final Map<Call, Double> measured = new HashMap<>();

    Jmh(Scale scale) {
        this.scale = scale;
    }

    /** Returns the median over the iterations of the mean time of a call, garbage collection included. */
    double seconds(Call call) {
        return measured.computeIfAbsent(call, this::measure);
    }

    private double measure(Call call) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(SolveBenchmark.class.getName() + "." + call.method()) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .jvmArgs("-Xms" + call.heap(), "-Xmx" + call.heap(), "-XX:+AlwaysPreTouch")
                .warmupIterations(scale.repeats())
                .warmupTime(WARM_UP)
                .measurementIterations(scale.repeats())
                .measurementTime(ITERATION)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        call.parameters().forEach(options::param);
        try {
            return new Runner(options.build())
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getPercentile(50);
        } catch (RunnerException e) {
            throw new IllegalStateException(call + " failed.", e);
        }
    }
}
