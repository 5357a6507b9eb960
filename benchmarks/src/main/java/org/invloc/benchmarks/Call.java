package org.invloc.benchmarks;

import java.util.Map;
import java.util.TreeMap;

/** One method of {@link SolveBenchmark} with its parameters, and the heap that it must fit in. */
record Call(String method, Map<String, String> parameters, String heap) {
    static Call of(String method, int size) {
        return new Call(method, Map.of("size", Integer.toString(size)), "2g");
    }

    Call with(String parameter, Object value) {
        Map<String, String> more = new TreeMap<>(parameters);
        more.put(parameter, value.toString());
        return new Call(method, more, heap);
    }

    Call inHeap(String size) {
        return new Call(method, parameters, size);
    }
}
